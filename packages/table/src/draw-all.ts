import type { Anomaly } from "@pathcast/auto";
import type { FittedModel } from "@pathcast/core";
import type { DatasetEntry } from "@pathcast/io/rows";
import type { EntryItem } from "./entries";
import type { ForecastOptions } from "./options";
import { type SeriesFailure, toFailure } from "./tasks/failure";
import { type Drawn, drawSeries, type ForecastTask } from "./tasks/forecast";
import { asDefault } from "./tasks/model";

/** A series of a table, with its model and its paths. */
export interface DrawnSeries {
  item: EntryItem;
  entry: DatasetEntry;
  model: FittedModel;
  drawn: Drawn;
  anomalies(): readonly Anomaly[];
  error?: undefined;
}

/** What became of one series. */
export type DrawOutcome = DrawnSeries | { item: EntryItem; error: SeriesFailure };

/** Does on the calling thread what a batch does on many. `fit` keeps its models, so a second call only draws. */
export function drawAll(
  items: readonly EntryItem[],
  task: ForecastTask,
  fit: (item: EntryItem) => FittedModel,
  onProgress?: ForecastOptions["onProgress"],
): DrawOutcome[] {
  return items.map((item, index) => {
    const outcome = drawOne(item, task, fit);
    onProgress?.({ done: index + 1, total: items.length });
    return outcome;
  });
}

function drawOne(item: EntryItem, task: ForecastTask, fit: (item: EntryItem) => FittedModel): DrawOutcome {
  const { context: entry, error } = item;
  if (!entry) return { item, error: error ?? toFailure("The series has no rows.") };
  try {
    const model = fit(item);
    return {
      item,
      entry,
      model,
      drawn: drawSeries(model, item, task),
      anomalies: () => asDefault(model, "anomalies").anomalies(),
    };
  } catch (thrown) {
    return { item, error: toFailure(thrown) };
  }
}
