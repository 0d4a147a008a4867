import { randomBytes } from "node:crypto";
import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { onInterrupt } from "../interrupts";

/** Where text, or the bytes of a workbook, end up. */
export interface Sink {
  /** Whether someone reads along, and so should not wait for a full buffer. */
  live?: boolean;
  write(text: string | Uint8Array): void | Promise<void>;
  /** Does all that can still fail for want of space. */
  finish?(): void | Promise<void>;
  /** Puts the result in its place. */
  publish?(): void;
  /** Lets go of everything, and of the text too if it was not published. */
  release?(): void | Promise<void>;
}

/** Waits for each write, so that a slow reader slows the run and nothing piles up. */
export function streamSink(stream: Writable, beforeWrite?: () => void): Sink {
  return {
    live: true,
    write(text) {
      beforeWrite?.();
      return new Promise((resolve, reject) =>
        stream.write(text, (error) => (error ? reject(error) : resolve())),
      );
    },
  };
}

/** A device or a named pipe, which cannot be replaced and so is written as it is. */
export function deviceSink(path: string): Sink {
  let handle: FileHandle | undefined;
  return {
    live: true,
    async write(text) {
      handle ??= await open(path, "w");
      await handle.writeFile(text);
    },
    release: () => handle?.close(),
  };
}

/** Writes a draft beside `path` and renames it over the `existing` file, whose permissions it keeps. */
export function replacingSink(path: string, existing: BigIntStats | undefined): Sink {
  // The draft is made at the first write, but a locked folder must show before any work is spent.
  accessSync(dirname(path), constants.W_OK | constants.X_OK);
  const draft = join(dirname(path), `.pathcast-${randomBytes(6).toString("hex")}.tmp`);
  let descriptor: number | undefined;
  let stopWatching: (() => void) | undefined;

  function openDraft(): number {
    if (descriptor !== undefined) return descriptor;
    stopWatching ??= onInterrupt(release);
    descriptor = openSync(draft, "wx", existing ? 0o600 : 0o666);
    if (existing) copyAccess(descriptor, existing);
    return descriptor;
  }
  function closeDraft(): void {
    const opened = descriptor;
    descriptor = undefined;
    if (opened !== undefined) closeSync(opened);
  }
  function release(): void {
    closeDraft();
    rmSync(draft, { force: true });
    stopWatching?.();
  }

  return {
    write: (text) => writeFileSync(openDraft(), text),
    finish() {
      fsyncSync(openDraft());
      closeDraft();
    },
    publish: () => renameSync(draft, path),
    release,
  };
}

function copyAccess(descriptor: number, stats: BigIntStats): void {
  const [mode, uid, gid] = [stats.mode, stats.uid, stats.gid].map(Number);
  try {
    fchmodSync(descriptor, mode & 0o777);
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have no permissions at all.
  }
}
