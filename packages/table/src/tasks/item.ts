import type { Holiday } from "@pathcast/auto";
import { PathcastError, type Regressors, type SavedModel, type Series, type Values } from "@pathcast/core";
import { checkOptions, invalidOption, isArrayLike } from "@pathcast/core/kit";
import type { FitProgress } from "@pathcast/tuning";
import type { CheckedEvent } from "../events/event";
import type { SeriesFailure } from "./failure";
import type { Origin } from "./origin";

/** One series of a batch. */
export interface BatchItem {
  /** The series' name. With the task's seed, it alone decides the series' random stream. */
  id: string;
  /** Its rows. Beside `saved`, only the rows that came after those the model has seen. */
  series?: Values | Series;
  /** For a forecast: a model's `toJSON()`, to start from instead of fitting. */
  saved?: SavedModel;
  /** Beside the whole `series`: a model's `toJSON()`, which is used if it was fitted to that series' first rows. */
  fit?: SavedModel;
  /** For a forecast: this series' horizon, in place of the task's. */
  horizon?: number;
  /** For a forecast: how many rows its table has after its last value. With no horizon, it reaches the last of them. */
  futureRows?: number;
  /** For a forecast: this series' first time to forecast, in place of the task's `from`. Not with `groups`. */
  from?: Origin;
  /** For a forecast: the future values of the series' regressors. */
  regressors?: Regressors;
  /** For a forecast: other future values of all its regressors. The result is for those, with its `change`. */
  whatIf?: Regressors;
  /** For a forecast: this series' events, each with its `to`. With `groups`, those that have the same event share its total. */
  events?: readonly CheckedEvent[];
  /** For the default model: what the values cannot leave, such as 0 and 1 for a share. */
  bounds?: { min?: number; max?: number };
  /** For the default model: this series' holidays, in place of the task's. */
  holidays?: readonly Holiday[];
  /** For a forecast: no path of this series goes below this, in place of the task's `min`. */
  min?: number;
  /** For a forecast: no path of this series goes above this, in place of the task's `max`. */
  max?: number;
  /** For `groups` and `pool`: its value in each id column, such as `{ state: "Ohio", shop: "Akron" }`. */
  keys?: Readonly<Record<string, string>>;
  /** If it has no times: row i is at `start + i * step`. Otherwise rows count from 1, and grouped or pooled series end together. */
  rowNumbers?: { start: number; step: number };
  /** For a forecast or a search: whether to return this series' model, in place of the task's `save`. */
  save?: boolean;
  /** Marks a series that has already failed, say while it was read, so that it is reported in its place. */
  error?: SeriesFailure;
  /** Anything of your own. It never leaves the calling thread, and comes back in the result's `item`. */
  context?: unknown;
}

/** A task whose own fields have been checked. */
export interface PreparedTask<Value> {
  /** Refuses the options that it passes on to models, searches and backtests, if no series could suit them. */
  checkOptions(): void;
  /** Does it for one series. */
  perform(item: BatchItem, onFit?: (progress: FitProgress) => void): Value;
}

/** Refuses an item that could not even be named in a failure, or that has a misspelt field. */
export function checkItem(item: BatchItem): BatchItem {
  const known = [
    "id",
    "series",
    "saved",
    "fit",
    "horizon",
    "futureRows",
    "from",
    "regressors",
    "whatIf",
    "events",
    "bounds",
    "holidays",
    "min",
    "max",
    "keys",
    "rowNumbers",
    "save",
    "error",
    "context",
  ] as const;
  checkOptions("An item of a batch", item, known);
  if (typeof item.id !== "string") throw invalidOption("An item's id", "a string", item.id);
  return item;
}

export function seriesOf({ series }: BatchItem): Values | Series {
  if (series !== undefined) return series;
  throw new PathcastError("INVALID_SERIES", "The item has no `series`. Give it an array of numbers.");
}

/** The rows that came with an item, however malformed it is. */
export function rowsOf({ series }: BatchItem): number {
  const values = isArrayLike(series) ? series : series?.values;
  return isArrayLike(values) ? values.length : 0;
}
