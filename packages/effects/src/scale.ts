import { mean } from "@pathcast/core/kit";

/** The scale on which effects add up: the log of y + `shift` if `proportional`, else y itself. */
export interface Scale {
  proportional: boolean;
  shift: number;
}

/** A series that comes near 0 is raised to this share of its mean, or to its smallest step, before its log is taken. */
export const LEAST_LEVEL = 0.03;

/** Proportional unless a value is clearly negative. Taking other effects out of a 0 may leave a little less. */
export function scaleOf(values: Float64Array): Scale {
  let least = Infinity;
  let leastPositive = Infinity;
  for (let row = 0; row < values.length; row++) {
    if (values[row] < least) least = values[row];
    if (values[row] > 0 && values[row] < leastPositive) leastPositive = values[row];
  }
  const average = mean(values);
  if (least < -LEAST_LEVEL * average || !(average > 0)) return { proportional: false, shift: 0 };
  const isSmallCounts =
    least === 0 && leastPositive < average / 2 && values.every((value) => !(value % leastPositive));
  return {
    proportional: true,
    shift: Math.max(0, LEAST_LEVEL * average - least, isSmallCounts ? leastPositive : 0),
  };
}

export function levelsOf(values: Float64Array, { proportional, shift }: Scale): Float64Array {
  const levels = values.slice();
  for (let row = 0; proportional && row < levels.length; row++) levels[row] = Math.log(levels[row] + shift);
  return levels;
}
