import { kernelOf, type NeuralModel, seasonsOf } from "./model";
import { lookAhead, medianAt } from "./outlook";

/**
 * For each origin, a row of the model's series, the point forecast of that row and the following
 * ones from the rows before it. Each has `horizon` values, or fewer where the series ends, and is NaN
 * if no value precedes it. Only every `stride`-th step is worked out, and the others are NaN.
 */
export function pastForecasts(
  model: NeuralModel,
  origins: readonly number[],
  horizon: number,
  stride = 1,
): Float64Array[] {
  const { values } = model.series;
  const first = values.findIndex(Number.isFinite);
  return origins.map((origin) => {
    const steps = Math.max(0, Math.min(horizon, values.length - origin));
    const forecast = new Float64Array(steps).fill(Number.NaN);
    if (origin <= first) return forecast;
    const outlook = lookAhead(values.subarray(0, origin), seasonsOf(model), kernelOf(model));
    for (let step = origin % stride; step < steps; step += stride) forecast[step] = medianAt(outlook, step);
    return forecast;
  });
}
