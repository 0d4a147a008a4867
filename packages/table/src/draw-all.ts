import type { FittedModel } from "@pathcast/core";
import type { DatasetEntry } from "@pathcast/io/rows";
import type { EntryItem } from "./entries";
import type { ForecastOptions } from "./options";
import { type SeriesFailure, toFailure } from "./tasks/failure";
import { type Drawn, drawSeries, type ForecastTask, fitSeries } from "./tasks/forecast";

/** A series of a table, with its model and its paths. */
export interface DrawnSeries {
  item: EntryItem;
  entry: DatasetEntry;
  model: FittedModel;
  drawn: Drawn;
  error?: undefined;
}

/** What became of one series. */
export type DrawOutcome = DrawnSeries | { item: EntryItem; error: SeriesFailure };

/**
 * Does on the calling thread what a batch does on many. A model that is not yet in `models` is fitted and
 * put there, so that a second call, for a longer horizon, only draws.
 */
export function drawAll(
  items: readonly EntryItem[],
  task: ForecastTask,
  models: Map<EntryItem, FittedModel>,
  onProgress?: ForecastOptions["onProgress"],
): DrawOutcome[] {
  return items.map((item, index) => {
    const outcome = drawOne(item, task, models);
    onProgress?.({ done: index + 1, total: items.length });
    return outcome;
  });
}

function drawOne(item: EntryItem, task: ForecastTask, models: Map<EntryItem, FittedModel>): DrawOutcome {
  const { context: entry, error } = item;
  if (!entry) return { item, error: error ?? toFailure("The series has no rows.") };
  try {
    const model = models.get(item) ?? fitSeries(item, task);
    models.set(item, model);
    return { item, entry, model, drawn: drawSeries(model, item, task) };
  } catch (thrown) {
    return { item, error: toFailure(thrown) };
  }
}
