import { setImmediate, setTimeout } from "node:timers/promises";
import { type ComputeHooks, compute } from "./compute";

/** The reply to a request. */
export interface Answer {
  reply: string;
  /** Whether it was computed before this run asked. */
  reused?: boolean;
}

/** A place where requests are computed: the calling thread, a pool of threads, or a queue. */
export interface Executor {
  /** How many requests may be out at once, the answered ones that wait their turn included. */
  capacity(): number;
  run(request: string): Promise<Answer>;
  /** Drops what is still out. `resumable` asks to keep the finished work for another run. */
  close(resumable: boolean): Promise<void>;
}

/** Computes on the calling thread, and lets timers and signal handlers run between two series. */
export function inlineExecutor(onFit: ComputeHooks["onFit"], signal?: AbortSignal): Executor {
  const beforeItem = () => setImmediate(undefined, { signal });
  return {
    capacity: () => 1,
    async run(request) {
      const reply = await compute(request, { beforeItem, onFit });
      // A timer that came due during the last series may be the one that aborts.
      if (signal) await setTimeout(0);
      return { reply };
    },
    close: async () => {},
  };
}
