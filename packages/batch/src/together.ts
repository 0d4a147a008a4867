import { setImmediate } from "node:timers/promises";
import {
  type BacktestTask,
  type BatchItem,
  type BatchPlan,
  type ForecastTask,
  followWith,
  type PieceReply,
  planBacktest,
  planForecast,
  prepareTask,
  workedOf,
} from "@pathcast/table/kit";
import { resultsApart } from "./apart";
import { chunksOf } from "./chunks";
import { supplyHolidays } from "./holidays";
import type { BatchOptions, BatchProgress, BatchResult } from "./types";

/** A grouped or pooled task. Its plan's pieces go wherever a batch's series do. */
export async function* resultsTogether(
  task: ForecastTask | BacktestTask,
  source: Iterable<BatchItem> | AsyncIterable<BatchItem>,
  options: BatchOptions,
): AsyncGenerator<BatchResult<unknown>, void, undefined> {
  const { signal, onProgress, onNotice } = options;
  signal?.throwIfAborted();
  const supply = supplyHolidays(task, onNotice);
  prepareTask(supply.task).checkOptions();
  await supply.check();
  const items: BatchItem[] = [];
  for await (const item of source) {
    signal?.throwIfAborted();
    items.push(item);
  }
  if (items.length === 0) return;
  const plan: BatchPlan<unknown> =
    task.kind === "forecast" ? planForecast(task, items) : planBacktest(task, items);
  const progress: BatchProgress = { done: 0, failed: 0, reused: 0 };

  async function* work(pieces: readonly BatchItem[], pieceTask: ForecastTask) {
    const earlier = progress.reused;
    const countReused = ({ reused }: BatchProgress) => {
      progress.reused = earlier + reused;
    };
    const own = { ...supply, task: supplyHolidays(pieceTask).task };
    const replies = resultsApart<PieceReply, BatchItem>(own, chunksOf(own, pieces, true), {
      ...options,
      onProgress: countReused,
    });
    for await (const { value, error } of replies) yield workedOf(error ? { error } : value);
  }

  const results = followWith(plan, {
    work,
    pause: () => setImmediate().then(() => signal?.throwIfAborted()),
    onNotice,
    onProgress: (fits) => onProgress?.({ ...Object.assign(progress, { fits }) }),
  });
  for await (const result of results) {
    signal?.throwIfAborted();
    progress.done++;
    if (result.error) progress.failed++;
    onProgress?.({ ...progress });
    yield { id: result.item.id, ...result };
  }
}
