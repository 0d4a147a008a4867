import type { MinimalModel, Model } from "@pathcast/core";

/** One fold: the rows to fit on and the rows to score, each as [from, to). */
export interface Split {
  /** The rows that the model sees. */
  train: [from: number, to: number];
  /** The rows that its forecast is scored on. */
  test: [from: number, to: number];
}

/** Which scores of a metric are the good ones: the lower, the higher, or those nearest to a number. */
export type MetricDirection = "lower" | "higher" | { nearest: number };

/** One metric over the folds. An undefined score is NaN, and one NaN fold makes the mean and spread NaN. */
export interface FoldScores {
  /** The unweighted mean over the folds. */
  mean: number;
  /** The population standard deviation over the folds. */
  spread: number;
  /** One score per fold, oldest first. */
  folds: number[];
}

/** One metric's scores for one setting. */
export interface MetricScores {
  /** Of the forecasts. */
  test: FoldScores;
  /** Of the fitted values: NaN if the model has none, or if the metric needs sample paths. */
  train: FoldScores;
}

/** How one setting did over the folds. */
export interface ValidationScores {
  /** The mean of `foldScores`. */
  score: number;
  /** The population standard deviation of `foldScores`. */
  spread: number;
  /** The selection metric on each fold's test rows, oldest first; NaN where the fit failed. */
  foldScores: number[];
  /** Every reported metric, by name. */
  metrics: Record<string, MetricScores>;
  /** The message of the first failure, if the setting failed on any fold. */
  error?: string;
}

/** How a setting was scored. */
export interface ValidationSetup {
  /** The name of the metric behind `score`. */
  selectionMetric: string;
  /** The direction of every reported metric, by name. */
  better: Record<string, MetricDirection>;
  /** The folds, oldest first. Rows inserted for absent times count in the indices. */
  splits: Split[];
  /** What had to be assumed or changed, and which fits failed. */
  warnings: string[];
}

/** What `crossValidate` returns. */
export interface ValidationResult extends ValidationScores, ValidationSetup {}

/** One setting that a search tried. */
export interface SearchCandidate<Options = Record<string, unknown>> extends ValidationScores {
  /** What the fit was given. */
  options: Options;
  /** By `score`, from 1. Ties share the lowest rank, and candidates without a score come last. */
  rank: number;
  /** Whether `score` is within one standard error of the winner's, so that the folds hardly tell them apart. */
  withinOneStandardError: boolean;
}

/** The time that one candidate took on each fold, in seconds. */
export interface CandidateTimes {
  /** To fit. */
  fit: number[];
  /** To forecast and score. */
  score: number[];
}

/** A search's result without its model: plain data, as long as the options are. */
export interface SearchReport<Options = Record<string, unknown>> extends ValidationSetup {
  /** In the order of the grid, not of rank. */
  candidates: SearchCandidate<Options>[];
  /** An index into `candidates`. */
  winner: number;
  /** The winner on the reserved window, by metric name. Absent if `testHorizon` is 0 or that fit failed. */
  backtest?: Record<string, number>;
  /** The rows behind `backtest`. */
  backtestSplit?: Split;
  /** The refitted winner's next `gap` + `horizon` rows. Absent if it lacks future values of regressors. */
  pointForecast?: number[];
  /** One entry per candidate. This is the only part of a result that differs between runs. */
  seconds: CandidateTimes[];
}

/** What `gridSearch` and `randomSearch` return. */
export interface SearchResult<Options = Record<string, unknown>, Fitted extends MinimalModel = Model>
  extends SearchReport<Options> {
  /** The winner, refitted on every row up to the last value. */
  model: Fitted;
}

/** What `onProgress` is told after each fit. */
export interface FitProgress {
  /** The fits that are over, failed ones included. */
  done: number;
  /** The fits that there will be in all. */
  total: number;
}
