import { calendarTimes, type FittedModel, type PointForecastOptions } from "@pathcast/core";
import {
  checkNumber,
  checkOptions,
  createModel,
  type ModelState,
  openState,
  readFuture,
} from "@pathcast/core/kit";
import { decompose, type SilverkiteComponents } from "./components";
import { regressionInterval } from "./interval";
import { simulate, type TrainedWithErrors } from "./paths/simulate";
import { predictRows } from "./prediction";

/** A row at which the trend bends. */
export interface SilverkiteChangepoint {
  /** The last row of the old slope and the first of the new. */
  row: number;
  /** That row's time in ISO 8601, if the series has times. */
  time?: string;
  /** The new slope less the old, in the series' units per row. */
  slopeChange: number;
}

/** A fitted Silverkite model. Its `fitted` values are the regression's, which has seen all the training rows. */
export interface SilverkiteModel extends FittedModel {
  /** Where the trend bends, earliest first. */
  readonly changepoints: readonly SilverkiteChangepoint[];
  /** The name of each column but the intercept, and its effect per unit. Trend columns count years. */
  readonly coefficients: readonly { name: string; value: number }[];
  /** The ridge penalty that cross-validation chose, or 0 for least squares. */
  readonly penalty: number;
  /** The parts that add up to `fitted`. */
  readonly components: SilverkiteComponents;
  /** The parts that add up to `pointForecast`. */
  forecastComponents(options: PointForecastOptions): SilverkiteComponents;
  /**
   * Greykite's normal interval around `pointForecast`, for a `coverage` such as 0.95. It assumes
   * independent errors and a settled trend; `predict(…).interval(…)` assumes neither.
   */
  regressionInterval(options: PointForecastOptions & { coverage: number }): {
    lower: Float64Array;
    upper: Float64Array;
  };
}

export interface SilverkiteState extends ModelState, TrainedWithErrors {}

const KIND = "silverkite";
const FORMAT_VERSION = 1;

/** Restores a saved Silverkite model. */
export function loadSilverkite(saved: unknown): SilverkiteModel {
  return buildSilverkite(openState(saved, KIND, FORMAT_VERSION));
}

export function buildSilverkite(state: SilverkiteState, prediction = predictRows(state)): SilverkiteModel {
  const { series, structure, regression } = state;
  const { predicted: fitted, design } = prediction;
  let components: SilverkiteComponents | undefined;
  return createModel(
    {
      kind: KIND,
      formatVersion: FORMAT_VERSION,
      state,
      fitted: fitted.slice(),
      pointForecast: (future) => predictRows(state, future).predicted,
      simulate: (simulation) => simulate(state, fitted, simulation),
      rebuild: (grown) => buildSilverkite(grown),
    },
    {
      changepoints: structure.changepoints.map((row, index) => ({
        row,
        ...(series.calendar && { time: calendarTimes(series.calendar, row, row + 1)[0] }),
        slopeChange: state.slopeChanges[index],
      })),
      coefficients: design.columns.map(({ name }, column) => ({
        name,
        value: regression.coefficients[column],
      })),
      penalty: regression.penalty,
      get components() {
        components ??= decompose(state);
        return components;
      },
      forecastComponents(options: PointForecastOptions) {
        checkOptions("forecastComponents", options, ["horizon", "regressors"]);
        return decompose(state, readFuture(series, options));
      },
      regressionInterval(options: PointForecastOptions & { coverage: number }) {
        checkOptions("regressionInterval", options, ["horizon", "regressors", "coverage"]);
        const coverage = checkNumber("coverage", options.coverage, { above: 0, below: 1 });
        return regressionInterval(state, fitted, readFuture(series, options), coverage);
      },
    },
  );
}
