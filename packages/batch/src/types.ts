import type { BatchItem, SeriesFailure } from "@pathcast/table/kit";
import type { FitProgress } from "@pathcast/tuning";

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
  /** How far the search or backtest of the next series has come. Known only for a single series, or with `threads: 1`. With `groups` or `pool`, the fits of the whole run. */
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
  /** Stops the batch, which then throws the signal's reason. With `threads: 1`, the series in hand is finished first. */
  signal?: AbortSignal;
  /** Called before each result is handed over, and after each fit that `fits` can tell of. */
  onProgress?: (progress: BatchProgress) => void;
  /** Called with a sentence for the user when the queue waits or recovers, or a calendar lacks a holiday. It never holds the password. */
  onNotice?: (message: string) => void;
}
