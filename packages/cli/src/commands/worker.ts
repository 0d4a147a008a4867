import { startWorker } from "@pathcast/batch";
import { counted } from "@pathcast/core/kit";
import type { WorkerFlags } from "../flags/declared";
import { EXIT, type Invocation } from "../invocation";

export async function worker({ redis, threads }: WorkerFlags, { messages }: Invocation): Promise<number> {
  const running = await startWorker({ redis, threads, onNotice: (notice) => messages.note(notice) });
  const stopped = firstSignal();
  messages.note(
    `Waiting for work from ${running.address} with ${counted(running.threads, "thread")}. Ctrl-C stops.`,
  );
  await stopped;
  messages.note("Finishing the jobs in hand. Ctrl-C again stops at once, and other workers redo them.");
  await running.close();
  return EXIT.success;
}

/** The next signal after this one has its default action again. */
function firstSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}
