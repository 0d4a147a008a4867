import type { MinimalModel } from "@pathcast/core";
import type { ProgressOptions, SamplingOptions, TrainingSeries } from "@pathcast/tuning";

/** A model of your own in a backtest. */
export interface CustomBacktestModel {
  /** Its label in the results. */
  name: string;
  /** Fits it to one fold's training rows. Without a `predict` method, only its point forecasts are scored. */
  fit(series: TrainingSeries, options: object): MinimalModel;
  /** What `fit` is given. Default `{}`. */
  options?: object;
}

/** The options of `backtest`. */
export interface BacktestOptions<Model = CustomBacktestModel> extends SamplingOptions, ProgressOptions {
  /** What to compare. The naive baseline is added if it is not among them. */
  models?: readonly Model[];
  /** The steps in each forecast. By default that of `defaultHorizon`, but at most a third of the rows. */
  horizon?: number;
  /** The rows in a season, for the scale of MASE and for each named model without its own. By default from the times. */
  period?: number;
  /** The most folds. The latest are kept. Default 3. */
  maxSplits?: number;
  /** The rows from one origin to the next. Default `horizon`, or less if that makes room for `maxSplits` folds. */
  step?: number;
  /** The unused rows between training and test. Default 0. */
  gap?: number;
  /** The shortest training window. By default two horizons and more than two periods, or less on a short series. */
  minTrainPeriods?: number;
  /** Whether every fold trains from the first value, or on exactly `minTrainPeriods` rows. Default true. */
  expanding?: boolean;
  /** The central intervals whose coverage is reported. Default `[0.8, 0.95]`. */
  levels?: readonly number[];
}
