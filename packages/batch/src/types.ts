import type { ErrorCode, Regressors, SavedModel, Series, Values } from "@pathcast/core";
import type { FitProgress } from "@pathcast/tuning";

/** One series of a batch. */
export interface BatchItem {
  /** The series' name. With the task's seed, it alone decides the series' random stream. */
  id: string;
  /** Its rows. Beside `saved`, only the rows that came after those the model has seen. */
  series?: Values | Series;
  /** For a forecast: a model's `toJSON()`, to start from instead of fitting. */
  saved?: SavedModel;
  /** For a forecast: this series' horizon, in place of the task's. */
  horizon?: number;
  /** For a forecast: the future values of the series' regressors. */
  regressors?: Regressors;
  /** For a forecast or a search: whether to return this series' model, in place of the task's `save`. */
  save?: boolean;
  /** Marks a series that has already failed, say while it was read, so that it is reported in its place. */
  error?: SeriesFailure;
  /** Anything of your own. It never leaves the calling thread, and comes back in the result's `item`. */
  context?: unknown;
}

/** Why one series has no result. */
export interface SeriesFailure {
  /** The `code` of the `PathcastError`, or `"FIT_FAILED"` for any other error. */
  code: ErrorCode;
  /** What was wrong. It does not repeat the series' id. */
  message: string;
}

/** What became of one series: it has a `value` or an `error`. */
export type BatchResult<Value, Item extends BatchItem = BatchItem> = {
  /** The series' name. */
  id: string;
  /** The very object that was given. */
  item: Item;
} & Outcome<Value>;

/** A value, or the reason that there is none. */
export type Outcome<Value> =
  { value: Value; error?: undefined } | { value?: undefined; error: SeriesFailure };

/** How far a batch has come. */
export interface BatchProgress {
  /** How many results have been handed over, failures included. */
  done: number;
  /** How many of those are failures. */
  failed: number;
  /** How many of those were found in Redis, left by an earlier run that did not finish. */
  reused: number;
  /** How far the search or backtest of the next series has come. Known only if the calling thread computes it. */
  fits?: FitProgress;
}

/** Where a batch runs. No option changes its results. */
export interface BatchOptions {
  /** How many threads compute: by default one for each core. With 1, the calling thread does. Unused with `redis`. */
  threads?: number;
  /** A `redis://` or `rediss://` URL: the work goes to the workers that were started with the same one. */
  redis?: string;
  /** How long a run that is under way waits for Redis, or for a worker, to come back. 60 by default. */
  patienceSeconds?: number;
  /** Stops the batch, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** Called before each result is handed over, and after each fit that `fits` can tell of. */
  onProgress?: (progress: BatchProgress) => void;
  /** Called with a sentence for the user when the queue waits or recovers. It never holds the password. */
  onNotice?: (message: string) => void;
}
