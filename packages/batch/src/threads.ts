import { availableParallelism } from "node:os";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { PathcastError } from "@pathcast/core";
import { checkInteger } from "@pathcast/core/kit";
import type { ComputeHooks } from "./compute";
import type { Executor } from "./executor";

const MAX_THREADS = 1024;
/** Enough that no thread idles while the oldest request is still being computed. */
const REQUESTS_PER_THREAD = 8;

export function checkThreads(threads: number | undefined): number {
  return checkInteger("threads", threads ?? availableParallelism(), { min: 1, max: MAX_THREADS });
}

/** Computes in up to `threads` worker threads, which start as they are needed. */
export async function threadExecutor(threads: number, onFit?: ComputeHooks["onFit"]): Promise<Executor> {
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
      const fits = onFit && listenForFits(onFit);
      try {
        const transferList = fits ? [fits.port] : [];
        return { reply: await pool.run({ request, port: fits?.port }, { filename, transferList }) };
      } catch (cause) {
        const { message } = cause as Error;
        throw new PathcastError("WORKER_FAILED", `A worker thread failed: ${message}`, { cause });
      } finally {
        fits?.close();
      }
    },
    close: () => pool.destroy(),
  };
}

/** A port on which a thread tells of its fits. */
function listenForFits(onFit: NonNullable<ComputeHooks["onFit"]>) {
  const { port1: own, port2: port } = new MessageChannel();
  own.on("message", onFit);
  return {
    port,
    close() {
      // The reply comes by another port, and may overtake the last fits.
      for (let late = receiveMessageOnPort(own); late; late = receiveMessageOnPort(own)) onFit(late.message);
      own.close();
    },
  };
}
