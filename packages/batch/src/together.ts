import { setImmediate } from "node:timers/promises";
import {
  type BacktestTask,
  type BatchItem,
  type BatchPlan,
  type ForecastTask,
  type ItemResult,
  jobResultOf,
  planBacktest,
  planForecast,
  prepareTask,
  type SeriesForecast,
} from "@pathcast/table/kit";
import { supplyHolidays } from "./holidays";
import type { BatchOptions, BatchProgress, BatchResult } from "./types";

/** Runs a batch of series that do not depend on one another. */
type RunApart = (
  task: ForecastTask,
  items: Iterable<BatchItem>,
  options: BatchOptions,
) => AsyncIterable<BatchResult<SeriesForecast>>;

/** A grouped or pooled task. Its fits go wherever a batch's do, and the calling thread combines their paths. */
export async function* resultsTogether(
  task: ForecastTask | BacktestTask,
  source: Iterable<BatchItem> | AsyncIterable<BatchItem>,
  options: BatchOptions,
  runApart: RunApart,
): AsyncGenerator<BatchResult<unknown>, void, undefined> {
  const { signal, onProgress, onNotice } = options;
  signal?.throwIfAborted();
  const supply = supplyHolidays(task);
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

  function* handOver(results: Iterable<ItemResult<unknown>>): Generator<BatchResult<unknown>> {
    for (const result of results) {
      signal?.throwIfAborted();
      progress.done++;
      if (result.error) progress.failed++;
      onProgress?.({ ...progress });
      yield { id: result.item.id, ...result };
    }
  }

  let roundsDone = 0;
  for (const { round, take } of plan.rounds) {
    if (roundsDone === 0) for (const note of round.notes) onNotice?.(note);
    const { jobs } = round;
    const [earlier, total] = [progress.fits?.done ?? 0, jobs.length * (plan.size - roundsDone++)];
    const reusedEarlier = progress.reused;
    const onJob = ({ done, reused }: BatchProgress) => {
      progress.reused = reusedEarlier + reused;
      progress.fits = { done: earlier + done, total: earlier + total };
      onProgress?.({ ...progress });
    };
    const jobItems = jobs.map((job) => round.itemOf(job));
    for await (const result of runApart(round.jobTask, jobItems, { ...options, onProgress: onJob })) {
      yield* handOver(round.accept(jobResultOf(result)).flatMap(take));
    }
    for (const _ of round.settle()) {
      await setImmediate();
      signal?.throwIfAborted();
    }
    for (const settled of round.finish()) yield* handOver(take(settled));
  }
  yield* handOver(plan.rest());
}
