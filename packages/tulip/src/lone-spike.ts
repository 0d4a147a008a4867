import { median, observed } from "@pathcast/core/kit";

/** A lone spike is over this many times as far from the median as every other value. */
const SPIKE_RATIO = 10;
/** Among fewer values, one may stand that far out by chance. */
const MIN_VALUES = 6;

/**
 * The row of the one value that dwarfs all the rest, if there is one. The usual defences miss it in two
 * places: among the first rows, which have too few errors before them to be tested, and in a phase of the
 * season with only two values, whose median is their mean.
 */
export function findLoneSpike(values: Float64Array): number | undefined {
  if (observed(values).length < MIN_VALUES) return undefined;
  const centre = median(values);
  let spike = 0;
  let furthest = 0;
  let runnerUp = 0;
  for (let row = 0; row < values.length; row++) {
    const distance = Math.abs(values[row] - centre);
    if (distance > furthest) {
      runnerUp = furthest;
      furthest = distance;
      spike = row;
    } else if (distance > runnerUp) runnerUp = distance;
  }
  return furthest > SPIKE_RATIO * runnerUp ? spike : undefined;
}
