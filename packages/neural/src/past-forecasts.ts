import { kernelOf, type NeuralModel, seasonsOf } from "./model";
import { deviationAt, lookAhead, medianAt } from "./outlook";

/** A forecast that the network would have made earlier. */
export interface PastOutlook {
  medians: Float64Array;
  /** For each step, the standard deviation of a normal variable with the same 80% interval. */
  deviations: Float64Array;
}

/**
 * For each origin, a row of the model's series, the forecast of that row and the following ones from
 * the rows before it. Each has `horizon` values, or fewer where the series ends, and is NaN if no
 * value precedes it. Only every `stride`-th step is worked out, and the others are NaN.
 */
export function pastOutlooks(
  model: NeuralModel,
  origins: readonly number[],
  horizon: number,
  stride = 1,
): PastOutlook[] {
  const { values } = model.series;
  const first = values.findIndex(Number.isFinite);
  return origins.map((origin) => {
    const steps = Math.max(0, Math.min(horizon, values.length - origin));
    const medians = new Float64Array(steps).fill(Number.NaN);
    const deviations = medians.slice();
    if (origin <= first) return { medians, deviations };
    const outlook = lookAhead(values.subarray(0, origin), seasonsOf(model), kernelOf(model));
    for (let step = origin % stride; step < steps; step += stride) {
      medians[step] = medianAt(outlook, step);
      deviations[step] = deviationAt(outlook, step);
    }
    return { medians, deviations };
  });
}

/** The point forecasts of `pastOutlooks`. */
export function pastForecasts(
  model: NeuralModel,
  origins: readonly number[],
  horizon: number,
  stride = 1,
): Float64Array[] {
  return pastOutlooks(model, origins, horizon, stride).map(({ medians }) => medians);
}
