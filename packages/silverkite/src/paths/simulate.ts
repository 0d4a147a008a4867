import type { Simulation } from "@pathcast/core/kit";
import { rowsThroughLastValue } from "@pathcast/core/kit";
import { addScaled } from "../algebra/vectors";
import { weightsByLag } from "../design/lags";
import { predictRows, type Trained } from "../prediction";
import type { Noise } from "./noise";
import { noisePaths } from "./noise-paths";
import { trendPaths } from "./trend-paths";

/** A regression, and what its paths add to it. */
export interface TrainedWithErrors extends Trained {
  noise: Noise;
  /** The change of slope per row at each changepoint. */
  slopeChanges: Float64Array;
}

/** Each path is the point forecast, plus noise, plus an error of the trend, plus what lags pass on. */
export function simulate(model: TrainedWithErrors, fitted: Float64Array, simulation: Simulation): void {
  const { series, trainingRows, structure, regression } = model;
  const { horizon, samples, random, step, record } = simulation;
  const { predicted } = predictRows(model, simulation);

  const known = rowsThroughLastValue(series.values);
  const residuals = series.values.subarray(0, known).map((value, row) => value - fitted[row]);
  const { degreesOfFreedom, coefficients } = regression;
  const inflation = Math.sqrt(
    (trainingRows + degreesOfFreedom) / Math.max(1, trainingRows - degreesOfFreedom),
  );
  const noise = noisePaths(model.noise, residuals, inflation, samples, random);
  const { changepoints, growth, lags } = structure;
  const { spread, longRunSpread } = noise;
  const history = { rows: trainingRows, grows: growth !== null, changepoints, spread, longRunSpread };
  const addTrend = trendPaths({ ...history, slopeChanges: model.slopeChanges }, samples, random);

  // Rows that lie between the evidence and step 0 pass too.
  const skipped = new Float64Array(samples);
  for (let row = known; row < series.values.length; row++) noise.addNext(skipped);
  for (let row = trainingRows; row < series.values.length; row++) addTrend(skipped);

  const weights = weightsByLag(lags, coefficients.subarray(coefficients.length - lags.length), horizon);
  const fedBack = Array.from(weights.keys()).filter((lag) => weights[lag] !== 0);
  for (let index = 0; index < horizon; index++) {
    const drawn = step(index);
    noise.addNext(drawn);
    addTrend(drawn);
    let centre = predicted[index];
    for (const lag of fedBack) {
      if (lag > index) break;
      addScaled(drawn, weights[lag], step(index - lag));
      centre -= weights[lag] * predicted[index - lag];
    }
    for (let path = 0; path < samples; path++) drawn[path] += centre;
    record(index);
  }
}
