import type { FittedModel, Series, Values } from "@pathcast/core";
import {
  checkOptions,
  createModel,
  type ModelState,
  mean,
  observed,
  openState,
  prepareUnivariate,
  randomNormal,
  resolvePeriod,
} from "@pathcast/core/kit";

/** The options of `fitNaive`. */
export interface NaiveOptions {
  /** The rows in a season; 1 repeats the last value. By default from the series' times, else 1. */
  period?: number;
}

/** A fitted naive model. */
export interface NaiveModel extends FittedModel {
  /** The period in use: 1 if the series is shorter than the one asked for. */
  readonly period: number;
}

interface NaiveState extends ModelState {
  period: number;
  /** The root mean square of the changes over one period. */
  sigma: number;
}

const KIND = "naive";
const FORMAT_VERSION = 1;

/**
 * The baseline: each row repeats the one a period before it, plus normal noise. Where that row is
 * missing it goes back further periods, and failing that takes the latest value.
 */
export function fitNaive(input: Values | Series, options: NaiveOptions = {}): NaiveModel {
  checkOptions("fitNaive", options, ["period"]);
  const { series, warnings } = prepareUnivariate(input, KIND);
  const { values } = series;
  const errorsAt = (lag: number) => {
    const repeated = repeatSeason(values, lag, 0);
    return observed(values.map((value, row) => value - repeated[row]));
  };
  let period = resolvePeriod(options.period, series);
  if (period > values.length) {
    warnings.push(
      `${values.length} rows are less than the period of ${period}, so the last value is repeated.`,
    );
    period = 1;
  }
  let errors = errorsAt(period);
  if (errors.length === 0) errors = errorsAt(1);
  if (errors.length === 0) warnings.push("One value shows no variation, so every path repeats it.");
  const sigma = Math.sqrt(mean(errors.map((error) => error * error))) || 0;
  return buildNaive({ series, warnings, period, sigma });
}

/** Restores a saved naive model. */
export function loadNaive(saved: unknown): NaiveModel {
  return buildNaive(openState(saved, KIND, FORMAT_VERSION));
}

/** The prediction for each row of `values` and for `horizon` more; NaN in the first period. */
function repeatSeason(values: Float64Array, period: number, horizon: number): Float64Array {
  const repeated = new Float64Array(values.length + horizon).fill(Number.NaN);
  const season = new Float64Array(period).fill(Number.NaN);
  let latest = Number.NaN;
  for (let row = 0; row < repeated.length; row++) {
    const phase = row % period;
    if (row >= period) repeated[row] = Number.isNaN(season[phase]) ? latest : season[phase];
    if (row >= values.length || Number.isNaN(values[row])) continue;
    latest = values[row];
    season[phase] = latest;
  }
  return repeated;
}

function buildNaive(state: NaiveState): NaiveModel {
  const { series, period, sigma } = state;
  const ahead = (horizon: number) => repeatSeason(series.values, period, horizon).slice(series.values.length);
  return createModel(
    {
      kind: KIND,
      formatVersion: FORMAT_VERSION,
      state,
      fitted: repeatSeason(series.values, period, 0),
      pointForecast: ({ horizon }) => ahead(horizon),
      simulate({ horizon, samples, random, step, record }) {
        const first = ahead(Math.min(horizon, period));
        for (let index = 0; index < horizon; index++) {
          const drawn = step(index);
          if (index < period) drawn.fill(first[index]);
          else drawn.set(step(index - period));
          for (let path = 0; path < samples; path++) drawn[path] += sigma * randomNormal(random);
          record(index);
        }
      },
      rebuild: buildNaive,
    },
    { period },
  );
}
