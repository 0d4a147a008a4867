// The work of a batch whose series do not depend on one another, streamed through an executor.
import { setImmediate } from "node:timers/promises";
import { type BatchItem, prepareTask } from "@pathcast/table/kit";
import { chooseExecutor } from "./choose-executor";
import type { Chunk } from "./chunks";
import type { Reply } from "./compute";
import type { Executor } from "./executor";
import type { HolidaySupply } from "./holidays";
import { answersInOrder } from "./in-order";
import type { BatchOptions, BatchResult, Outcome } from "./types";
import { fromWire } from "./wire";

export async function* resultsApart<Value, Item extends BatchItem>(
  { task, check: checkHolidays }: HolidaySupply,
  chunks: AsyncGenerator<Chunk<Item>>,
  options: BatchOptions,
): AsyncGenerator<BatchResult<Value, Item>, void, undefined> {
  const { signal, onProgress } = options;
  const progress = { done: 0, failed: 0, reused: 0 };
  const readAhead: Chunk<Item>[] = [];
  let executor: Executor | undefined;
  let resumable = true;
  try {
    signal?.throwIfAborted();
    prepareTask(task).checkOptions();
    await checkHolidays();
    executor = await chooseExecutor(task, chunks, readAhead, options, (fits) =>
      onProgress?.({ ...progress, fits }),
    );
    for await (const { items, answer } of answersInOrder(concat(readAhead, chunks), executor, signal)) {
      for (const [index, outcome] of (fromWire(answer.reply) as Reply).entries()) {
        signal?.throwIfAborted();
        progress.done++;
        if (outcome.error) progress.failed++;
        if (answer.reused) progress.reused++;
        onProgress?.({ ...progress });
        yield { id: items[index].id, item: items[index], ...(outcome as Outcome<Value>) };
      }
    }
    resumable = false;
  } finally {
    await executor?.close(resumable);
    // A source that is stuck in a read closes only when that read ends, and must not hold up the caller.
    await Promise.race([chunks.return(undefined), setImmediate()]);
  }
}

async function* concat<Element>(first: Element[], rest: AsyncIterable<Element>): AsyncGenerator<Element> {
  yield* first.splice(0);
  yield* rest;
}
