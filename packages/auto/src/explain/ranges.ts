import { fillMissing, largestMagnitude, observed, quantile } from "@pathcast/core/kit";
import { measureNoise, NORMAL_LIMIT } from "./noise";
import type { Scale } from "./scale";
import { less } from "./smooth";
import type { Anomaly } from "./types";

/** The standard deviation that rounding to whole numbers brings, 1 / √12. */
const ROUNDING = 0.29;
/** A series is intermittent if most rows are 0, and it has left 0 this many times. */
const LEAST_BURSTS = 5;
/** Its values are ordinary up to this many times the upper quartile of those above 0, or the last of so many largest. */
const BURST_MULTIPLE = 4;
const LARGEST_BURSTS = 20;

/** What is known of a series, beside its values without the effects. */
export interface Context {
  periods: readonly number[];
  /** Whether the series is counts: whole numbers, none negative. */
  isCount: boolean;
  /** The factor by which the sensitivity widens each range. */
  width: number;
  withEffects(values: Float64Array): Float64Array;
}

export type Range = Pick<Anomaly, "expected" | "lower" | "upper">;

/** The values that would be ordinary at a row that is expected at `level` on the scale. `isNormal` ignores heavy tails. */
export type RangeAt = (row: number, level: number, isNormal?: boolean) => Range;

export const isOutside = (value: number, { lower, upper }: Range) => value < lower || value > upper;

/** Learns the ranges from each row's error, or NaN, and from how much larger than usual that may be. */
export function learnRanges(
  scale: Scale,
  errors: Float64Array,
  doubts: Float64Array,
  context: Context,
): RangeAt {
  const { levels, origins, toValue } = scale;
  const { isCount, width, periods } = context;
  const centres = context.withEffects(fillMissing(less(levels, [errors])).map(toValue));
  const noise = measureNoise(
    errors.map((error, row) => error / doubts[row]),
    centres,
    periods[0] ?? 1,
  );
  const values = observed(levels.map(toValue));
  const least = Math.max(
    1e-9 * largestMagnitude(origins ?? values),
    isCount ? width * ROUNDING * NORMAL_LIMIT : 0,
  );
  const burst = usualBurst(values);

  return (row, level, isNormal) => {
    const size = width * noise.scales[row] * doubts[row];
    const centre = toValue(level);
    let fall = Math.max(least, centre - toValue(level - (isNormal ? noise.normal : noise.below) * size));
    let rise = Math.max(least, toValue(level + (isNormal ? noise.normal : noise.above) * size) - centre);
    // Small counts are skewed. By Cornish and Fisher's expansion a Poisson count's limit rises by z² / 6.
    if (isCount) rise += Math.min(rise ** 2 / Math.max(centre, Number.MIN_VALUE), NORMAL_LIMIT ** 2) / 6;
    if (burst > 0) {
      fall = Math.max(fall, centre + least);
      rise = width * BURST_MULTIPLE * Math.max(burst, centre) - centre;
    }
    const expected = centre + (origins?.[row] ?? 0);
    return { expected, lower: expected - fall, upper: expected + rise };
  };
}

/** How high an intermittent series usually goes, or 0 for any other. */
function usualBurst(values: Float64Array): number {
  const bursts = values.filter((value, row) => value > 0 && values[row - 1] === 0).length;
  if (bursts < LEAST_BURSTS || values.filter((value) => value === 0).length <= values.length / 2) return 0;
  const above = values.filter((value) => value > 0);
  return quantile(above, Math.max(0.75, 1 - LARGEST_BURSTS / above.length));
}
