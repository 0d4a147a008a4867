import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { PathcastError } from "@pathcast/core";
import { AS_BIGINT } from "../stat-options";
import type { CommandStreams } from "../streams";
import { Output } from "./output";
import { deviceSink, replacingSink, type Sink, streamSink } from "./sinks";
import { ClosedPipe, writeFailure } from "./system-errors";

/** All the destinations of a run. They are checked when opened, and no file changes before `commit`. */
export class Outputs {
  private readonly opened: Output[] = [];
  private readonly files: string[] = [];
  private readonly flagByTarget = new Map<string, string>();

  /** `beforeStdout` clears the way when stdout is the terminal. */
  constructor(
    private readonly streams: CommandStreams,
    private readonly beforeStdout: () => void,
  ) {}

  /** `path` is "-" for stdout. `inputs` are the files, "-" for stdin, that it must not replace. */
  open(flag: string, path: string, inputs: readonly (string | undefined)[]): Output {
    const label = path === "-" ? "to stdout" : `${flag} ${JSON.stringify(path)}`;
    try {
      const output = new Output(label, this.chooseSink(flag, path, inputs), () => this.stopIfUnread());
      this.opened.push(output);
      return output;
    } catch (error) {
      throw writeFailure(label, error);
    }
  }

  /** Hands on the text so far, so that in a terminal it stands above the notes that follow. */
  async flush(): Promise<void> {
    for (const output of this.opened) await output.flush();
  }

  /** Gives the files' paths. All are written in full before any is renamed, so a full disk leaves all the old ones. */
  async commit(notes: readonly string[] = []): Promise<string[]> {
    for (const output of this.opened) await output.finish(notes);
    for (const output of this.opened) await output.publish();
    return this.files;
  }

  async release(): Promise<void> {
    for (const output of this.opened) await output.release();
  }

  /** `--report` is still owed when `head` has had enough of stdout. */
  private stopIfUnread(): void {
    if (this.opened.every((output) => output.closed)) throw new ClosedPipe();
  }

  private chooseSink(flag: string, path: string, inputs: readonly (string | undefined)[]): Sink {
    const { stdout } = this.streams;
    if (path === "") throw refusal(`${flag} needs the name of a file; got an empty one.`);
    const existing = path === "-" ? undefined : statSync(path, { ...AS_BIGINT, throwIfNoEntry: false });
    if (existing?.isDirectory() || path.endsWith(sep) || path.endsWith("/")) {
      throw refusal(`${flag} needs the name of a file, but ${JSON.stringify(path)} is a folder.`);
    }
    const readFrom = inputs.map((input) =>
      input === "-" ? statsOfStream(this.streams.stdin) : statsOfInput(input),
    );
    if (existing?.isFile() && readFrom.some((stats) => sameFile(existing, stats))) {
      throw refusal(`${flag} ${JSON.stringify(path)} is a file that this run reads. Choose another name.`);
    }
    // Replacing the file behind /dev/stdout would undo the shell's `>>`.
    if (
      path === "-" ||
      (existing && !existing.isCharacterDevice() && sameFile(existing, statsOfStream(stdout)))
    ) {
      this.claim("-", flag);
      return streamSink(stdout, stdout.isTTY ? this.beforeStdout : undefined);
    }
    if (existing) accessSync(path, constants.W_OK);
    if (existing && !existing.isFile()) return deviceSink(path);
    const target = followLinks(path);
    this.claim(target, flag);
    this.files.push(path);
    return replacingSink(target, existing);
  }

  private claim(target: string, flag: string): void {
    const other = this.flagByTarget.get(target);
    if (other) {
      const place = target === "-" ? "stdout" : JSON.stringify(target);
      throw refusal(`${other} and ${flag} would both write to ${place}. Give each a file of its own.`);
    }
    this.flagByTarget.set(target, flag);
  }
}

function refusal(message: string): PathcastError {
  return new PathcastError("UNWRITABLE_FILE", message);
}

/** The file that a write to `path` would reach. It need not exist yet, but its folder must. */
function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const file = join(folder, basename(path));
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  const link = readlinkSync(file);
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}

function sameFile(one: BigIntStats, other: BigIntStats | undefined): boolean {
  return one.dev === other?.dev && one.ino === other.ino;
}

function statsOfStream(stream: object): BigIntStats | undefined {
  return "fd" in stream && typeof stream.fd === "number" ? fstatSync(stream.fd, AS_BIGINT) : undefined;
}

function statsOfInput(path: string | undefined): BigIntStats | undefined {
  try {
    return path === undefined ? undefined : statSync(path, AS_BIGINT);
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}
