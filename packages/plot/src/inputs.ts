// The fields that charts read. Pathcast's models and results have them, and so may your own.
import type { Regressors, Series, Values } from "@pathcast/core";

/** How the rows of a series without dates are numbered: row i is `start + i * step`. */
export interface RowNumbers {
  /** The number of the first row; 0 by default. */
  start?: number;
  /** 1 by default. */
  step?: number;
}

/** Any model that keeps its history. */
export interface ModelWithHistory {
  /** The rows that it has seen. */
  readonly series: Values | Series;
}

/** What `plotFit` reads. */
export interface ModelWithFit extends ModelWithHistory {
  /** A prediction for each row; NaN where there is none. */
  readonly fitted: ArrayLike<number>;
  /** The rows that the model set aside, or a method that finds them, as the default model has. */
  readonly anomalies?: ArrayLike<number> | (() => readonly AnomalySummary[]);
}

/** What is read of a row that lies far from what a model expected. */
export interface AnomalySummary {
  /** Its position in the series, from 0. */
  row: number;
  /** What the model expected there. */
  expected: number;
}

/** What is read of one part of an explanation, such as the level or a season. */
export interface PartSummary {
  /** Such as `"level"`, `"weekly"` or a regressor's name. */
  name: string;
  /** Such as `"season"` or `"regressor"`. It decides how the name is worded. */
  kind?: string;
  /** A value for each row of the series. */
  history: ArrayLike<number>;
  /** A value for each step ahead. */
  future?: ArrayLike<number>;
}

/** What `plotComponents` reads of a model that explains itself, as the default does. */
export interface ModelWithExplanation extends ModelWithHistory {
  /** Its parts, over the history and `horizon` steps more. */
  explain(options: { horizon?: number; regressors?: Regressors }): { parts: readonly PartSummary[] };
}

/** What `plotComponents` reads of an explanation that was made elsewhere, such as in a worker. */
export interface SeriesWithParts extends ModelWithHistory {
  /** The parts that add up to the series and its forecast. */
  readonly parts: readonly PartSummary[];
}

/** What `plotComponents` reads of a model with states, such as tulip. Each has a value per row. */
export interface ModelWithStates extends ModelWithHistory {
  /** The level after each row. */
  readonly level: ArrayLike<number>;
  /** The change of the level per row. */
  readonly trend?: ArrayLike<number>;
  /** The seasonal term or factor. */
  readonly season?: ArrayLike<number>;
}

/** What `plotComponents` reads of a model that is a sum of parts, such as Silverkite. */
export interface ModelWithComponents extends ModelWithHistory {
  /** Each part by name, with a value per row. If `seasons` holds several parts, they replace `seasonality`. */
  readonly components: object;
}

/** What `plotWeights` reads. */
export interface ModelWithWeights extends ModelWithHistory {
  /** One per row, oldest first, with a sum of 1. */
  readonly weights: ArrayLike<number>;
}

/** What `plotNeighbours` reads. */
export interface ModelWithNeighbours extends ModelWithHistory {
  /** For each step, the rows that its forecast averages, and how similar each is to that step. */
  neighbours(options: {
    horizon: number;
    regressors?: Regressors;
  }): readonly { rows: ArrayLike<number>; similarities: ArrayLike<number> }[];
}

/** What is read of one candidate of a search. */
export interface CandidateSummary {
  /** What the fit was given. */
  options: object;
  /** From 1. */
  rank: number;
  /** The mean over the folds; NaN or null if there is none. */
  score: number | null;
  /** The score on each fold. */
  foldScores: Values;
  /** Whether the folds hardly tell it from the winner. */
  withinOneStandardError?: boolean;
  /** Why it failed, if it did. */
  error?: string;
}

/** What is read of the result of `gridSearch` or `randomSearch`. */
export interface SearchSummary {
  /** Every setting that was tried. */
  candidates: readonly CandidateSummary[];
  /** An index into `candidates`. */
  winner: number;
  /** The name of the metric behind the scores. */
  selectionMetric?: string;
  /** Which scores are the good ones, by metric name. */
  better?: Readonly<Record<string, "lower" | "higher" | { nearest: number }>>;
  /** The winner's scores on the reserved window, by metric name. */
  backtest?: Readonly<Record<string, number | null>>;
  /** What the search had to assume or change. */
  warnings?: readonly string[];
}

/** What is read of one model in a backtest. An undefined score is NaN or null. */
export interface BacktestModelSummary {
  /** The model's name or label. */
  name: string;
  /** From 1. */
  rank?: number;
  /** The mean absolute scaled error. */
  mase?: number | null;
  /** The mean absolute error. */
  mae?: number | null;
  /** The scaled quantile loss. */
  scaledQuantileLoss?: number | null;
  /** The continuous ranked probability score. */
  crps?: number | null;
  /** For each of the backtest's `levels`, the share of actual values inside that interval. */
  coverage: Values;
  /** The errors of each step ahead. */
  byStep: { mae: Values; mase?: Values };
  /** Why the model failed, if it did. */
  error?: string;
  /** In a pooled backtest, the number of series on which it failed. */
  failed?: number;
  /** The model's own warnings. */
  warnings?: readonly string[];
}

/** What is read of the result of `backtest`, or of a pool of them. */
export interface BacktestSummary {
  /** The models that were compared. */
  models: readonly BacktestModelSummary[];
  /** The levels of the intervals whose coverage was measured. */
  levels: readonly number[];
  /** The folds; only their number is read. */
  splits?: readonly unknown[];
  /** In a pooled backtest, the number of series. */
  series?: number;
  /** In a pooled backtest, the number of series whose MASE is undefined. */
  undefinedMase?: number;
  /** What the backtest had to assume or change. */
  warnings?: readonly string[];
}
