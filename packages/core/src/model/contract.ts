import type { Forecast } from "../forecast";
import type { Postprocessor } from "../postprocessors";
import type { Seed } from "../random";
import type { Regressors, RegularSeries, Series, Values } from "../series/types";

/** The options of a model's `pointForecast`. */
export interface PointForecastOptions {
  /** How many rows to forecast. Step 0 is the row after the last one given, even if that one is missing. */
  horizon: number;
  /** The future values of the regressors that the model was fitted with. */
  regressors?: Regressors;
}

/** The options of a model's `predict`. */
export interface PredictOptions extends PointForecastOptions {
  /** How many paths to draw: 1,000 unless the model says otherwise. */
  samples?: number;
  /** The default is fixed, so results repeat. */
  seed?: Seed;
  /** Changes each step's samples before the next step is drawn, as `clamp` does. */
  postprocess?: Postprocessor;
}

/** A model as plain JSON. `loadModel` restores it, in this release and every later one. */
export interface SavedModel {
  kind: string;
  formatVersion: number;
  [field: string]: unknown;
}

/** The least that a model of your own needs for tuning, backtests and ensembles. */
export interface MinimalModel {
  pointForecast(options: PointForecastOptions): ArrayLike<number>;
  /** Needed to be scored on its distribution. */
  predict?(options: PredictOptions): Forecast;
  /** Needed for scores on the training rows. */
  readonly fitted?: ArrayLike<number>;
}

/** A fitted model. It never changes: `update` gives a new one. */
export interface Model extends MinimalModel {
  readonly kind: string;
  /** Each row's prediction from the rows before it; NaN where there is none. */
  readonly fitted: Float64Array;
  /** The values minus `fitted`. */
  readonly residuals: Float64Array;
  /** What the model had to assume, fill in or simplify. Libraries never print. */
  readonly warnings: readonly string[];
  /** One value per step, without noise. */
  pointForecast(options: PointForecastOptions): Float64Array;
  /** Draws sample paths. */
  predict(options: PredictOptions): Forecast;
  /** The same parameters, carried over new rows. */
  update(more: Values | Series): Model;
  toJSON(): SavedModel;
}

/** A model that keeps its history, as all of Pathcast's do. `Extra` is its own options of `predict`. */
export interface FittedModel<Extra = unknown> extends Model {
  /** The rows that it has seen. */
  readonly series: RegularSeries;
  predict(options: PredictOptions & Extra): Forecast;
  update(more: Values | Series): this;
}

/** A model is a plain function from a series and options to a fitted model. */
export type Fit<Options, Result extends MinimalModel = Model> = (
  series: Values | Series,
  options?: Options,
) => Result;
