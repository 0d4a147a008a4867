// Each statistic skips NaN, leaves its input alone, and gives NaN when too few values remain.
import { quantileInPlace } from "./select";

/** Scales a median absolute deviation to the standard deviation of normal data. */
export const MAD_SCALE = 1.4826;

/** A copy of the values that are not NaN. */
export function observed(values: ArrayLike<number>): Float64Array {
  const kept = new Float64Array(values.length);
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    if (!Number.isNaN(values[index])) kept[count++] = values[index];
  }
  return count === kept.length ? kept : kept.subarray(0, count);
}

/** Summed around the first value, so that a constant gives itself and a large offset costs no digits. */
export function mean(values: ArrayLike<number>): number {
  let origin = 0;
  let total = 0;
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (Number.isNaN(value)) continue;
    if (count++ === 0 && Number.isFinite(value)) origin = value;
    total += value - origin;
  }
  return origin + total / count;
}

/** The sample variance, with divisor n − 1. */
export function variance(values: ArrayLike<number>): number {
  const centre = mean(values);
  let squares = 0;
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    if (Number.isNaN(values[index])) continue;
    squares += (values[index] - centre) ** 2;
    count++;
  }
  return count < 2 ? Number.NaN : squares / (count - 1);
}

/** The square root of `variance`. */
export function standardDeviation(values: ArrayLike<number>): number {
  return Math.sqrt(variance(values));
}

/** R's type 7: linear interpolation at position (n − 1)·p of the sorted values. */
export function quantile(values: ArrayLike<number>, probability: number): number {
  return quantileInPlace(observed(values), probability);
}

/** The middle value, leaving out NaN. */
export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}

/** 1.4826 × the median absolute deviation from the median. */
export function mad(values: ArrayLike<number>): number {
  const deviations = observed(values);
  const centre = quantileInPlace(deviations, 0.5);
  for (let index = 0; index < deviations.length; index++) {
    deviations[index] = Math.abs(deviations[index] - centre);
  }
  return MAD_SCALE * quantileInPlace(deviations, 0.5);
}

/** The standard deviation that normal samples with this mean distance from `centre` would have. */
export function normalSpread(samples: Float64Array, centre: number): number {
  let total = 0;
  for (let path = 0; path < samples.length; path++) total += Math.abs(samples[path] - centre);
  return (Math.sqrt(Math.PI / 2) * total) / samples.length;
}

/** The largest absolute value, or 0 for none: the scale for relative tolerances. */
export function largestMagnitude(values: ArrayLike<number>): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) {
    if (Math.abs(values[index]) > largest) largest = Math.abs(values[index]);
  }
  return largest;
}

/** A copy with each NaN on the line between its neighbours, or equal to the nearest value at an end. */
export function fillMissing(values: ArrayLike<number>): Float64Array {
  const filled = Float64Array.from(values);
  let previous = -1;
  for (let row = 0; row < filled.length; row++) {
    if (Number.isNaN(filled[row])) continue;
    const start = previous < 0 ? filled[row] : filled[previous];
    for (let gap = previous + 1; gap < row; gap++) {
      filled[gap] = start + ((filled[row] - start) * (gap - previous)) / (row - previous);
    }
    previous = row;
  }
  return previous < 0 ? filled : filled.fill(filled[previous], previous + 1);
}
