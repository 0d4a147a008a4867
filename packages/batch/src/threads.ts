import { availableParallelism } from "node:os";
import { PathcastError } from "@pathcast/core";
import { checkInteger } from "@pathcast/core/kit";
import type { Executor } from "./executor";

const MAX_THREADS = 1024;
/** Enough that no thread idles while the oldest request is still being computed. */
const REQUESTS_PER_THREAD = 8;

export function checkThreads(threads: number | undefined): number {
  return checkInteger("threads", threads ?? availableParallelism(), { min: 1, max: MAX_THREADS });
}

/** Computes in up to `threads` worker threads, which start as they are needed. */
export async function threadExecutor(threads: number): Promise<Executor> {
  const { Tinypool } = await import("tinypool");
  const pool = new Tinypool({
    // The same path holds from `src` and from a bundle in `dist`.
    filename: new URL("../dist/thread.js", import.meta.url).href,
    minThreads: 1,
    maxThreads: threads,
    // An idle thread would otherwise end at once, and its successor compile everything again.
    idleTimeout: 600_000,
    // Flags such as --input-type and --eval are for the main script, and stop a thread from starting.
    execArgv: [],
  });
  return {
    capacity: () => threads * REQUESTS_PER_THREAD,
    async run(request) {
      try {
        return { reply: await pool.run(request) };
      } catch (cause) {
        throw new PathcastError("WORKER_FAILED", `A worker thread stopped: ${cause}`, { cause });
      }
    },
    close: () => pool.destroy(),
  };
}
