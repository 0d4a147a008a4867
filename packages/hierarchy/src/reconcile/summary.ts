import type { Forecast } from "@pathcast/core";
import { normalSpread } from "@pathcast/core/kit";

/**
 * What is kept of a forecast's shape. In standard deviations from its mean, a path at step h is
 * `onLast[h]` × its last step + `onSum[h]` × the sum of its steps so far + `fresh[h]` × new noise.
 * Paths rebuilt that way have the same variance of each running total as the forecast's own.
 */
export interface Summary {
  mean: Float64Array;
  deviation: Float64Array;
  /** The standard deviation of normal samples that lie as far from the mean on average. Heavy tails raise it less. */
  spread: Float64Array;
  onLast: Float64Array;
  onSum: Float64Array;
  fresh: Float64Array;
}

/** A spread below this share of the mean is a rounding error. */
const NO_SPREAD = 1e-13;

export function summarize(forecast: Forecast): Summary {
  const { horizon, samples, paths } = forecast;
  const mean = forecast.mean();
  const [deviation, spread, onLast, onSum, fresh] = Array.from(
    { length: 5 },
    () => new Float64Array(horizon),
  );
  const last = new Float64Array(samples);
  const sum = new Float64Array(samples);
  for (let step = 0; step < horizon; step++) {
    const values = paths.subarray(step * samples, (step + 1) * samples);
    let largest = 0;
    for (let path = 0; path < samples; path++)
      largest = Math.max(largest, Math.abs(values[path] - mean[step]));
    if (largest <= NO_SPREAD * Math.abs(mean[step])) continue;
    let squares = 0;
    for (let path = 0; path < samples; path++) squares += ((values[path] - mean[step]) / largest) ** 2;
    deviation[step] = largest * Math.sqrt(squares / samples);
    spread[step] = normalSpread(values, mean[step]);

    let withLast = 0;
    let withSum = 0;
    let lastWithSum = 0;
    let sumSquared = 0;
    for (let path = 0; path < samples; path++) {
      const score = (values[path] - mean[step]) / deviation[step];
      withLast += (score * last[path]) / samples;
      withSum += (score * sum[path]) / samples;
      lastWithSum += (last[path] * sum[path]) / samples;
      sumSquared += (sum[path] * sum[path]) / samples;
      last[path] = score;
      sum[path] += score;
    }
    // Least squares on the two, of which the last step has variance 1. At first they are the same.
    const sumAlone = sumSquared - lastWithSum ** 2;
    onSum[step] = sumAlone > 1e-6 * sumSquared ? (withSum - withLast * lastWithSum) / sumAlone : 0;
    onLast[step] = withLast - onSum[step] * lastWithSum;
    fresh[step] = Math.sqrt(Math.max(0, 1 - onLast[step] * withLast - onSum[step] * withSum));
  }
  return { mean, deviation, spread, onLast, onSum, fresh };
}
