import { setImmediate } from "node:timers/promises";
import { checkFunction, checkNumber, checkOptions, invalidOption } from "@pathcast/core/kit";
import {
  type BatchItem,
  type BatchTask,
  type BatchValue,
  isTogether,
  prepareTask,
} from "@pathcast/table/kit";
import { chooseExecutor } from "./choose-executor";
import { type Chunk, chunksOf } from "./chunks";
import type { Reply } from "./compute";
import type { Executor } from "./executor";
import { type HolidaySupply, supplyHolidays } from "./holidays";
import { answersInOrder } from "./in-order";
import { parseRedisUrl } from "./queue/address";
import { checkThreads } from "./threads";
import { resultsTogether } from "./together";
import type { BatchOptions, BatchResult, Outcome } from "./types";
import { fromWire, toWire } from "./wire";

/**
 * Does a grouped task. The totals come first, from the widest, each with an item that is made for it
 * from its `id`, `keys` and summed `series`. Then come the members, in the order of their keys.
 */
export function runBatch<Task extends BatchTask & { groups: string }, Item extends BatchItem>(
  task: Task,
  items: Iterable<Item> | AsyncIterable<Item>,
  options?: BatchOptions,
): AsyncGenerator<BatchResult<BatchValue<Task>, Item | BatchItem>, void, undefined>;
/**
 * Does a task for each of many series, on every core or, given `redis`, on many machines. Results
 * come in input order, and `items` is read only a little ahead of them, so memory stays flat. With `groups`
 * or `pool`, all the items are read first, and each needs `keys`.
 *
 * A series that fails gives a result with an `error`, and the others go on. The loop throws a
 * `PathcastError` only when no series can succeed: for a bad task, or a queue that does not answer.
 * @example
 * const items = [{ id: "tea", series: sales }];
 * for await (const { id, value, error } of runBatch({ kind: "forecast", horizon: 12 }, items)) {
 *   console.log(id, error ? error.message : value.mean);
 * }
 */
export function runBatch<Task extends BatchTask, Item extends BatchItem>(
  task: Task,
  items: Iterable<Item> | AsyncIterable<Item>,
  options?: BatchOptions,
): AsyncGenerator<BatchResult<BatchValue<Task>, Item>, void, undefined>;
export function runBatch(
  task: BatchTask,
  items: Iterable<BatchItem> | AsyncIterable<BatchItem>,
  options: BatchOptions = {},
): AsyncGenerator<BatchResult<unknown>, void, undefined> {
  prepareTask(task);
  checkBatchOptions(options);
  if (typeof items !== "object" || !items || !(Symbol.iterator in items || Symbol.asyncIterator in items)) {
    throw invalidOption("items", "an array, an iterable or an async iterable of { id, series }", items);
  }
  if ((task.kind === "forecast" || task.kind === "backtest") && isTogether(task)) {
    return resultsTogether(task, items, options, runBatch);
  }
  const supply = supplyHolidays(task);
  const chunks = chunksOf(toWire(supply.task, "task"), items, supply.holidaysOf, pathNumbers(task));
  return results(supply, chunks, options);
}

/** How many numbers of paths come back for an item. */
function pathNumbers(task: BatchTask): (item: BatchItem) => number {
  if (task.kind !== "forecast" || !task.paths) return () => 0;
  return ({ horizon = task.horizon ?? 1 }) => horizon * (task.samples ?? 1000) || 0;
}

function checkBatchOptions(options: BatchOptions): void {
  const known = ["threads", "redis", "patienceSeconds", "signal", "onProgress", "onNotice"] as const;
  const { threads, patienceSeconds, signal, onProgress, onNotice } = checkOptions("runBatch", options, known);
  checkThreads(threads);
  if (options.redis !== undefined) parseRedisUrl(options.redis);
  if (patienceSeconds !== undefined) checkNumber("patienceSeconds", patienceSeconds, { above: 0 });
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw invalidOption("signal", "an AbortSignal", signal);
  }
  if (onProgress !== undefined) checkFunction("onProgress", onProgress);
  if (onNotice !== undefined) checkFunction("onNotice", onNotice);
}

async function* results<Value, Item extends BatchItem>(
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
