import { calendarTimes } from "../calendar/calendar";
import { checkOptions } from "../checks";
import { Forecast } from "../forecast";
import { appendRows } from "../series/append";
import type { RegularSeries } from "../series/types";
import type { FittedModel, PredictOptions } from "./contract";
import { saveState } from "./saved";
import { checkFiniteForecast, type Future, readFuture, type Simulation, startSimulation } from "./simulation";

/** All that a model is rebuilt from, and so all that is saved. A model adds its parameters. */
export interface ModelState {
  series: RegularSeries;
  warnings: readonly string[];
}

/** What is particular to one model. */
export interface ModelParts<State extends ModelState, Self, Extra = unknown> {
  kind: string;
  /** Raise it whenever the shape of `state` changes, and migrate the older shapes when loading. */
  formatVersion: number;
  state: State;
  fitted: Float64Array;
  /** 1,000 if absent. */
  defaultSamples?: number;
  /** The names of the model's own options of `predict`. */
  predictOptions?: readonly (keyof Extra & string)[];
  pointForecast(future: Future): Float64Array;
  simulate(simulation: Simulation, options: PredictOptions & Extra): void;
  /** Builds the model again from a state whose series has grown. */
  rebuild(state: State): Self;
}

/**
 * Makes a frozen model from its parts, and does what every model does alike: checking options,
 * postprocessing, dates, `update` and `toJSON`. `details` become its further properties; getters stay lazy.
 */
export function createModel<State extends ModelState, Details extends object, Extra = unknown>(
  parts: ModelParts<State, FittedModel<Extra>, Extra>,
  details: Details,
): FittedModel<Extra> & Details {
  const { kind, state, fitted } = parts;
  const { series } = state;
  const rows = series.values.length;
  const model: FittedModel<Extra> = {
    kind,
    series,
    fitted,
    residuals: series.values.map((value, row) => value - fitted[row]),
    warnings: Object.freeze([...state.warnings]),

    pointForecast(options) {
      checkOptions("pointForecast", options, ["horizon", "regressors"]);
      const point = parts.pointForecast(readFuture(series, options));
      checkFiniteForecast(kind, point);
      return point;
    },

    predict(options) {
      const own = parts.predictOptions ?? [];
      checkOptions("predict", options, ["horizon", "samples", "seed", "regressors", "postprocess", ...own]);
      const simulation = startSimulation(kind, series, options, parts.defaultSamples ?? 1000);
      parts.simulate(simulation, options);
      const { paths, horizon } = simulation;
      const times = series.calendar && calendarTimes(series.calendar, rows, rows + horizon);
      return new Forecast({ paths, horizon, times });
    },

    update(more) {
      const grown = appendRows(series, more);
      const warnings = [...new Set([...state.warnings, ...grown.warnings])];
      return parts.rebuild({ ...state, series: grown.series, warnings });
    },

    toJSON: () => saveState(kind, parts.formatVersion, state),
  };
  Object.defineProperties(model, Object.getOwnPropertyDescriptors(details));
  return Object.freeze(model) as FittedModel<Extra> & Details;
}
