import type { MinimalModel, PredictOptions, RegularSeries, Series } from "@pathcast/core";
import type { SearchMetric } from "./metric-types";
import type { FitProgress } from "./results";
import type { SplitOptions } from "./splits";

/** What a fit is given in a search or a backtest: its own copy of the training rows, and nothing after them. */
export interface TrainingSeries extends Omit<RegularSeries, "times"> {
  /** The ISO 8601 time of each row, if the series has times. */
  readonly times?: readonly string[];
  /** The same in every fit of one search. */
  fold: NonNullable<Series["fold"]>;
}

/** Any model that can be tuned or backtested: one of Pathcast's fits, or a function of your own. */
export type TunableFit<Options, Fitted extends MinimalModel = MinimalModel> = (
  series: TrainingSeries,
  options: Options,
) => Fitted;

/** How paths are drawn wherever a score needs them. Every fold and every model gets the same seed. */
export type SamplingOptions = Pick<PredictOptions, "samples" | "seed" | "postprocess">;

/** Watching and stopping a run of many fits. */
export interface ProgressOptions {
  /** Called after each fit. */
  onProgress?: (progress: FitProgress) => void;
  /**
   * An `AbortSignal`, or any object like one, read before each fit: once it is aborted, the call throws a
   * `CANCELLED` error. The call is synchronous, so abort from `onProgress` or through shared memory.
   */
  signal?: { readonly aborted: boolean; readonly reason?: unknown };
}

/** The folds and metrics of `crossValidate` and of the searches. */
export interface ValidationOptions
  extends Pick<SplitOptions, "minTrainPeriods" | "step" | "gap" | "useMostRecentSplits">,
    SamplingOptions,
    ProgressOptions {
  /** The rows to forecast. By default 60 minutes, 24 hours, 30 days, 12 weeks, months or undated rows, else 2. */
  horizon?: number;
  /** Whether every fold trains from row 0, or on exactly `minTrainPeriods` rows. Default true. */
  expanding?: boolean;
  /** The most folds. Default 3, which null also means. In a search of one candidate, 0 skips them. */
  maxSplits?: number | null;
  /** The metric behind `score`. Default `"mape"`, which needs test values other than 0. */
  selectionMetric?: SearchMetric;
  /** The metrics to report beside it. Default: the 17 point metrics from `"corr"` to `"outsideTolerance5p"`. */
  reportMetrics?: readonly SearchMetric[];
  /** The period of MASE's scale. By default a `period` option that all candidates share, else the times', else 1. */
  scalePeriod?: number;
}

/** The options of `crossValidate`. */
export interface CrossValidateOptions<Options> extends ValidationOptions {
  /** What the fit is given, as it is: an array here is not an axis. */
  options?: Options;
}

/** The options of `gridSearch` and `randomSearch`, given the type of their grid. */
export interface SearchOptions<Grid> extends ValidationOptions {
  /** The settings to try. */
  grid?: Grid;
  /**
   * Each entry makes one grid: `grid` with the named options replaced whole, or removed by `undefined`.
   * `grid` itself is then searched only if an entry is `{}`.
   */
  overrides?: Grid | readonly Grid[];
  /** The most candidates to try, drawn by `seed`. Default: all (so is -1), or 10 if there is a distribution. */
  budget?: number;
  /** The last rows, kept from the folds to test the winner on. Default `horizon`; 0 keeps none. */
  testHorizon?: number;
  /** The folds' horizon, if not `horizon`. In a search of one candidate, 0 skips the folds. */
  foldHorizon?: number;
  /** The folds' gap, if not `gap`. */
  foldGap?: number;
}

export const VALIDATION_OPTIONS = [
  "horizon",
  "gap",
  "minTrainPeriods",
  "expanding",
  "step",
  "maxSplits",
  "useMostRecentSplits",
  "selectionMetric",
  "reportMetrics",
  "scalePeriod",
  "samples",
  "seed",
  "postprocess",
  "onProgress",
  "signal",
] as const;
