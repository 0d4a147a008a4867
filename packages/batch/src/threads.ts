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
  // The same path holds from `src` and from a bundle in `dist`. It is given with each request rather
  // than to the pool, where a script that cannot load would have threads restarted without end.
  const filename = new URL("../dist/thread.js", import.meta.url).href;
  const pool = new Tinypool({
    minThreads: 1,
    maxThreads: threads,
    // An idle thread would otherwise end at once, and its successor compile everything again.
    idleTimeout: 600_000,
    // Flags such as --input-type and --eval are for the main script, and stop a thread from starting.
    execArgv: [],
    // V8 would let each thread's nursery grow to 48 MB, which makes a fit no faster.
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  // A thread that fails while it holds no request, say because the system allows no more, costs nothing.
  pool.on("error", () => {});
  return {
    capacity: () => threads * REQUESTS_PER_THREAD,
    async run(request) {
      try {
        return { reply: await pool.run(request, { filename }) };
      } catch (cause) {
        const { message } = cause as Error;
        throw new PathcastError("WORKER_FAILED", `A worker thread failed: ${message}`, { cause });
      }
    },
    close: () => pool.destroy(),
  };
}
