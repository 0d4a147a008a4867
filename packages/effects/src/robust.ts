// Medians of a few numbers at a time, which the searches need by the thousand.
import { dot, MAD_SCALE, quantileInPlace } from "@pathcast/core/kit";

/** Up to `capacity` numbers, kept in order. NaN is ignored. */
export class SortedWindow {
  count = 0;
  readonly values: Float64Array;

  constructor(capacity: number) {
    this.values = new Float64Array(capacity);
  }

  add(value: number): void {
    if (Number.isNaN(value)) return;
    let at = this.count++;
    for (; at > 0 && this.values[at - 1] > value; at--) this.values[at] = this.values[at - 1];
    this.values[at] = value;
  }

  remove(value: number): void {
    if (Number.isNaN(value)) return;
    let at = 0;
    while (this.values[at] !== value) at++;
    for (this.count--; at < this.count; at++) this.values[at] = this.values[at + 1];
  }

  /** NaN with fewer than `least` numbers. */
  median(least = 1): number {
    if (this.count < least) return Number.NaN;
    return (this.values[(this.count - 1) >> 1] + this.values[this.count >> 1]) / 2;
  }
}

/** The median of each value and the `reach` on either side of it. */
export function runningMedian(values: Float64Array, reach: number): Float64Array {
  const window = new SortedWindow(2 * reach + 2);
  const medians = new Float64Array(values.length);
  for (let ahead = 0; ahead < values.length + reach; ahead++) {
    if (ahead < values.length) window.add(values[ahead]);
    if (ahead > 2 * reach) window.remove(values[ahead - 2 * reach - 1]);
    if (ahead >= reach) medians[ahead - reach] = window.median();
  }
  return medians;
}

/** The mean of each value and the `reach` on either side of it, leaving out NaN. */
export function runningMean(values: Float64Array, reach: number): Float64Array {
  const means = new Float64Array(values.length);
  let total = 0;
  let count = 0;
  for (let ahead = 0; ahead < values.length + reach; ahead++) {
    const behind = ahead - 2 * reach - 1;
    if (ahead < values.length && !Number.isNaN(values[ahead])) {
      total += values[ahead];
      count++;
    }
    if (behind >= 0 && !Number.isNaN(values[behind])) {
      total -= values[behind];
      count--;
    }
    if (ahead >= reach) means[ahead - reach] = count > 0 ? total / count : Number.NaN;
  }
  return means;
}

/** The standard deviation of deviations from 0, which a few large ones hardly raise. It is 0 only if all are. */
export function spreadOf(deviations: Float64Array): number {
  const sizes = new Float64Array(deviations.length);
  let count = 0;
  let total = 0;
  for (let index = 0; index < deviations.length; index++) {
    if (Number.isNaN(deviations[index])) continue;
    sizes[count] = Math.abs(deviations[index]);
    total += sizes[count++];
  }
  return Math.max(MAD_SCALE * quantileInPlace(sizes, 0.5, count), total / count / 2);
}

/** In standard deviations: a value further out counts as if it were there. */
export const OUTLIER_LIMIT = 1.5;

/** Deviations from 0 with the outliers drawn in, at twice the limit at which a weighted fit starts to doubt them. */
export function tamed(deviations: Float64Array): Float64Array {
  const limit = 2 * OUTLIER_LIMIT * spreadOf(deviations);
  return deviations.map((deviation) => clip(deviation, -limit, limit));
}

export function clip(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function subtract(values: Float64Array, others: Float64Array): Float64Array {
  const differences = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) differences[index] = values[index] - others[index];
  return differences;
}

/** The indices of the values that are not NaN. */
export function observedRows(values: Float64Array): Int32Array {
  const rows = new Int32Array(values.length);
  let count = 0;
  for (let row = 0; row < values.length; row++) if (!Number.isNaN(values[row])) rows[count++] = row;
  return rows.subarray(0, count);
}

/** The autocorrelation at lag 1 of deviations from 0. */
export function persistenceOf(deviations: Float64Array): number {
  return dot(deviations.subarray(1), deviations) / dot(deviations, deviations) || 0;
}
