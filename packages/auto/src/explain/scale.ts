// The scale on which a series is judged: its values, their logs, or the rises of a running total.
import { mean, observed } from "@pathcast/core/kit";
import { chooseGain, QUICK_GAINS } from "./local-level";
import { trendAndSeasons } from "./robust-seasons";
import { less } from "./smooth";

/** Counts that get this low have too long a lower tail on logs. */
const LEAST_LOGGED_COUNT = 20;
/** Logs may pass over this share of zeros, which then stand at this share of the least other value. */
const MOST_ZEROS = 0.25;
const ZERO_SHARE = 1e-3;
/** Logs make a large spike look smaller, so their errors must be smaller by this share. */
const LOG_MARGIN = 0.05;
/** A running total rises this many times for each reset. */
const RISES_PER_RESET = 10;

export interface Scale {
  levels: Float64Array;
  /** Their trend and seasons, at a first look. */
  parts: Float64Array[];
  toValue(level: number): number;
  /** For a running total, the value that each row rises from. */
  origins?: Float64Array;
}

export function chooseScale(values: Float64Array, periods: readonly number[], isCount: boolean): Scale {
  const scaleOf = (levels: Float64Array, toValue: Scale["toValue"]) => ({
    levels,
    parts: trendAndSeasons(levels, periods),
    toValue,
  });
  const seen = observed(values);
  if (isRunningTotal(seen)) {
    const origins = values.map((_, row) => values[row - 1]);
    return { ...scaleOf(less(values, [origins]), (rise) => rise), origins };
  }
  const plain = scaleOf(values, (level) => level);
  const others = seen.filter((value) => value !== 0);
  const least = others.reduce((low, value) => Math.min(low, value), Infinity);
  if (least <= (isCount ? LEAST_LOGGED_COUNT : 0) || others.length < (1 - MOST_ZEROS) * seen.length)
    return plain;
  const logged = scaleOf(
    values.map((value) => Math.log(Math.max(value, ZERO_SHARE * least))),
    Math.exp,
  );
  // Zeros have no say. The mean of the logs is their Jacobian, which makes the two misfits comparable.
  const misfit = ({ levels, parts }: Scale) => {
    const adjusted = less(levels, parts).map((level, row) => (values[row] === 0 ? Number.NaN : level));
    return Math.log(chooseGain(adjusted, QUICK_GAINS).misfit);
  };
  return misfit(logged) + mean(others.map(Math.log)) < misfit(plain) - LOG_MARGIN ? logged : plain;
}

/** Whether the values only rise, but for rare resets. A fall that follows a spike, or is undone at once, is no reset. */
function isRunningTotal(seen: Float64Array): boolean {
  let [rises, resets] = [0, 0];
  for (let row = 1; row < seen.length; row++) {
    if (seen[row] > seen[row - 1]) rises++;
    if (seen[row] >= seen[row - 1]) continue;
    if (!(Math.max(seen[row], seen[row + 1] ?? 0) < seen[row - 2])) return false;
    resets++;
  }
  return rises >= RISES_PER_RESET * (resets + 1);
}
