import { kernelOf, type NeuralModel, seasonsOf } from "./model";
import { lookAhead, medians } from "./outlook";

/**
 * For each origin, a row of the model's series, the point forecast of that row and the following
 * ones from the rows before it. Each has `horizon` values, or fewer where the series ends, and is NaN
 * if no value precedes it.
 */
export function pastForecasts(
  model: NeuralModel,
  origins: readonly number[],
  horizon: number,
): Float64Array[] {
  const { values } = model.series;
  const first = values.findIndex(Number.isFinite);
  return origins.map((origin) => {
    const steps = Math.max(0, Math.min(horizon, values.length - origin));
    if (origin <= first) return new Float64Array(steps).fill(Number.NaN);
    return medians(lookAhead(values.subarray(0, origin), seasonsOf(model), steps, kernelOf(model)));
  });
}
