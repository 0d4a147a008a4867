import { checkFunction, checkNumber, checkOptions, invalidOption } from "@pathcast/core/kit";
import {
  type BatchItem,
  type BatchTask,
  type BatchValue,
  isTogether,
  prepareTask,
} from "@pathcast/table/kit";
import { resultsApart } from "./apart";
import { chunksOf } from "./chunks";
import { supplyHolidays } from "./holidays";
import { parseRedisUrl } from "./queue/address";
import { checkThreads } from "./threads";
import { resultsTogether } from "./together";
import type { BatchOptions, BatchResult } from "./types";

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
    return resultsTogether(task, items, options);
  }
  const supply = supplyHolidays(task, options.onNotice);
  return resultsApart(supply, chunksOf(supply, items), options);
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
