// A factor cannot turn a day without sales into one with, and leaves fractions. So small counts are thinned and thickened.
import type { Random } from "@pathcast/core";
import { mean, randomPoisson } from "@pathcast/core/kit";
import { runningMean } from "./robust";

/** Above this, a count is as good as a measurement. */
const LARGEST_COUNT = 50;
/** On either side, which makes a week of days. */
const NEIGHBOURS = 3;

/** Divides counts by exp(size) in place. What rounding leaves over goes to the next row, so the total stays right. */
export function divideCounts(counts: Float64Array, sizes: Float64Array): void {
  let carried = 0;
  for (let row = 0; row < counts.length; row++) {
    if (sizes[row] === 0 || !(counts[row] > 0)) continue;
    const exact = counts[row] * Math.exp(-sizes[row]) + carried;
    counts[row] = Math.max(0, Math.round(exact));
    carried = exact - counts[row];
  }
}

/** Each step's mean count, averaged with its neighbours': a promotion would multiply the error of one step's. */
export function ratesOf(paths: Float64Array, samples: number): Float64Array {
  const means = new Float64Array(paths.length / samples).map((_, step) =>
    Math.max(0, mean(paths.subarray(step * samples, (step + 1) * samples))),
  );
  return runningMean(means, NEIGHBOURS);
}

/** Changes one step's samples by the shares in `changes`, which the paths take in turn: sales are lost by chance, or new ones drawn. */
export function changeCounts(
  samples: Float64Array,
  changes: Float64Array,
  rate: number,
  random: Random,
): void {
  for (let path = 0; path < samples.length; path++) {
    const change = changes[path % changes.length];
    const count = samples[path];
    if (change > 0) samples[path] += randomPoisson(random, change * rate);
    else if (count > LARGEST_COUNT || !Number.isInteger(count)) samples[path] *= 1 + change;
    else for (let unit = 0; unit < count; unit++) samples[path] -= Number(random() < -change);
  }
}
