import { type BatchItem, type BatchTask, rowsOf } from "@pathcast/table/kit";
import type { Chunk } from "./chunks";
import type { ComputeHooks } from "./compute";
import { type Executor, inlineExecutor } from "./executor";
import { queueExecutor } from "./queue/executor";
import { checkThreads, threadExecutor } from "./threads";
import type { BatchOptions } from "./types";

/** Up to this much, forecasting on the spot takes about as long as starting a thread would. */
const SMALL_JOB = { items: 16, rows: 4000 };

/** Decides where a batch runs. The chunks that it had to read to decide are left in `readAhead`. */
export async function chooseExecutor<Item extends BatchItem>(
  task: BatchTask,
  chunks: AsyncGenerator<Chunk<Item>>,
  readAhead: Chunk<Item>[],
  options: BatchOptions,
  onFit: ComputeHooks["onFit"],
): Promise<Executor> {
  if (options.redis !== undefined) return queueExecutor(options);
  const threads = checkThreads(options.threads);
  const { signal } = options;
  // A fit on the calling thread keeps a signal from being heard, so only a caller who asks for that gets it.
  if (signal ? options.threads === 1 : threads === 1) return inlineExecutor(onFit, signal);
  if (!(await unlessAborted(isSmallJob(task, chunks, readAhead), signal))) return threadExecutor(threads);
  return signal ? threadExecutor(1, onFit) : inlineExecutor(onFit);
}

function unlessAborted<Value>(promise: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}

/** Moves chunks into `readAhead` until the input ends or proves too large to do on the spot. */
async function isSmallJob<Item extends BatchItem>(
  task: BatchTask,
  chunks: AsyncGenerator<Chunk<Item>>,
  readAhead: Chunk<Item>[],
): Promise<boolean> {
  const mostItems = task.kind === "forecast" || task.kind === "anomalies" ? SMALL_JOB.items : 1;
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    readAhead.push(next.value);
    const items = readAhead.flatMap((chunk) => chunk.items);
    const rows = items.reduce((total, item) => total + rowsOf(item), 0);
    if (items.length > 1 && (items.length > mostItems || rows > SMALL_JOB.rows)) return false;
  }
  return true;
}
