import type { Split } from "@pathcast/tuning";

/** The scores of one model. A score that is undefined is NaN. */
export interface BacktestScores {
  /** The model's name, or the label that it was given. */
  name: string;
  /** From 1: fewer failures first, then the lower MASE, or the lower MAE where MASE is undefined. */
  rank: number;
  /** `mae` over that of the seasonal naive forecast on the training rows. */
  mase: number;
  /** The mean absolute error of each step's median, or of the point forecast if the model draws no paths. */
  mae: number;
  /** Twice the mean pinball loss of the deciles, on the scale of MASE. */
  scaledQuantileLoss: number;
  /** The continuous ranked probability score, in the units of the series. */
  crps: number;
  /** For each of `levels`, the share of actual values inside that central interval, from 0 to 1. */
  coverage: number[];
  /** The same scores for each step ahead. */
  byStep: {
    /** One per step. */
    mase: number[];
    /** One per step. */
    mae: number[];
    /** `coverage[i][step]` is for `levels[i]`. */
    coverage: number[][];
  };
}

/** How one model did on one series. */
export interface BacktestEntry extends BacktestScores {
  /** Why the model failed, if it did. Its scores are then NaN. */
  error?: string;
  /** The model's own warnings, over all the folds. */
  warnings: string[];
}

/** What `backtest` returns: plain data. */
export interface BacktestResult {
  /** In the order asked for, with the naive baseline last if it had to be added. */
  models: BacktestEntry[];
  /** The steps in each fold's forecast. */
  horizon: number;
  /** The period of the MASE scale. */
  period: number;
  /** The levels of the intervals whose coverage is reported. */
  levels: number[];
  /** The folds, oldest first. Rows inserted for absent times count in the indices. */
  splits: Split[];
  /** What had to be assumed or changed, and which models failed. */
  warnings: string[];
}

/** How one model did on many series. Each score is the mean over the series on which it is defined. */
export interface PooledBacktestEntry extends BacktestScores {
  /** The series that it forecast. */
  series: number;
  /** The series on which it failed. */
  failed: number;
  /** Of `series`, those left out of the scaled scores because their MASE is undefined. */
  undefinedMase: number;
}

/** The backtests of many series, combined: plain data. */
export interface PooledBacktest {
  /** In the order in which they were first seen. */
  models: PooledBacktestEntry[];
  /** The longest horizon of any series. */
  horizon: number;
  /** The levels of the intervals whose coverage is reported. */
  levels: number[];
  /** The backtests that were added. */
  series: number;
  /** Of those, the series whose MASE is undefined, such as a constant one. */
  undefinedMase: number;
}
