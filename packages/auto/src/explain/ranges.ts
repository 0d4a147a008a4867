import { largestMagnitude, mean, median, observed, quantile } from "@pathcast/core/kit";
import type { Smoothed, Smoother } from "@pathcast/structural/kit";
import { measureNoise } from "./noise";
import type { Anomaly } from "./types";

/** What is known of a stretch of rows, beside its values without the effects. */
export interface Context {
  /** Whether the series is counts: whole numbers, none negative. */
  isCount: boolean;
  /** The shortest season's rows, or 1. */
  period: number;
  /** Whether a row is part of a one-off shock. */
  isShock(row: number): boolean;
  /** Puts the effects back into values of the stretch. */
  withEffects(values: Float64Array): Float64Array;
}

/** The values that would be ordinary at a row whose level is expected at `level`, with an error of that deviation. */
export type RangeAt = (row: number, level: number, deviation: number) => Range;

export type Range = Pick<Anomaly, "expected" | "lower" | "upper">;

export const isOutside = (value: number, { lower, upper }: Range) => value < lower || value > upper;

/** The standard deviation that rounding to whole numbers brings, 1 / √12. */
const ROUNDING = 0.29;
/** A series without noise still gets a range of this share of its usual step, since the smoother is not exact. */
const LEAST_SHARE_OF_STEP = 0.01;
/** Where most rows are 0, a value is ordinary up to this many times the upper quartile of the others, if so many are known. */
const SPARSE_MULTIPLE = 4;
const LEAST_NON_ZEROS = 5;

/** Learns the ranges from the errors of the rows that `values` has. */
export function learnRanges(
  values: Float64Array,
  { levels, spikes }: Smoothed,
  { toValue }: Smoother,
  context: Context,
): RangeAt {
  const usual = median(spikes.deviations);
  // The ends, and shifts, are told less surely than a spike in the middle.
  const doubt = (deviation: number) => Math.max(1, deviation / usual);
  const errors = spikes.sizes.map((size, row) =>
    Number.isNaN(values[row]) ? Number.NaN : size / doubt(spikes.deviations[row]),
  );
  const centres = levels.map((level, row) => toValue(level - spikes.sizes[row]));
  const { scales, normal, ...tails } = measureNoise(errors, context.withEffects(centres), context.period);

  const seen = observed(values);
  const step = median(seen.subarray(1).map((value, row) => Math.abs(value - seen[row]))) || 0;
  const least = Math.max(
    LEAST_SHARE_OF_STEP * step,
    1e-9 * largestMagnitude(seen),
    context.isCount ? ROUNDING * tails.above : 0,
  );
  const nonZeros = seen.filter((value) => value > 0);
  const isSparse = nonZeros.length >= LEAST_NON_ZEROS && mean(seen.map((value) => Number(value === 0))) > 0.5;
  const leastUpper = isSparse ? SPARSE_MULTIPLE * quantile(nonZeros, 0.75) : -Infinity;

  return (row, level, deviation) => {
    // A row that the fit has set aside on other evidence gets no benefit of the doubt from heavy tails.
    const { below, above } = context.isShock(row) ? { below: normal, above: normal } : tails;
    const scale = scales[row] * doubt(deviation);
    const expected = toValue(level);
    const fall = Math.max(least, expected - toValue(level - below * scale));
    let rise = Math.max(least, toValue(level + above * scale) - expected);
    // Small counts are skewed. By Cornish and Fisher's expansion a Poisson count's limit rises by z² / 6.
    if (context.isCount) rise += Math.min(rise ** 2 / Math.max(expected, Number.MIN_VALUE), 16) / 6;
    return { expected, lower: expected - fall, upper: Math.max(leastUpper, expected + rise) };
  };
}
