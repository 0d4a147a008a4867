// The scale on which a series is judged: its values, their roots or logs, or the rises of a running total.
import { mean, observed } from "@pathcast/core/kit";
import { chooseGain, QUICK_GAINS } from "./local-level";
import { trendAndSeasons } from "./robust-seasons";
import { less } from "./smooth";

/** Counts that get this low are judged as they are, with an allowance for their skew. */
const LEAST_BENT_COUNT = 20;
/** Logs may pass over this share of zeros, which then stand at this share of the least other value. */
const MOST_ZEROS = 0.25;
const ZERO_SHARE = 1e-3;
/** Logs make a large spike look smaller, so their errors must be smaller by this share. */
const LOG_MARGIN = 0.05;
/** A running total rises this many times for each reset. */
const RISES_PER_RESET = 10;
/** The scale is chosen on this many of the latest rows. */
const TRIAL_ROWS = 30_000;

interface Transform {
  power: number;
  toLevel(value: number): number;
  toValue(level: number): number;
}

const PLAIN: Transform = { power: 1, toLevel: (value) => value, toValue: (level) => level };

export interface Scale {
  levels: Float64Array;
  /** Their trend and seasons, at a first look. */
  parts: Float64Array[];
  toValue(level: number): number;
  /** For a running total, the value that each row rises from. */
  origins?: Float64Array;
}

export function chooseScale(values: Float64Array, periods: readonly number[], isCount: boolean): Scale {
  const origins = isRunningTotal(observed(values)) ? values.map((_, row) => values[row - 1]) : undefined;
  const judged = origins ? less(values, [origins]) : values;
  const { toLevel, toValue } = chooseTransform(judged, periods, isCount);
  const levels = judged.map(toLevel);
  return { levels, parts: trendAndSeasons(levels, periods), toValue, origins };
}

/** Of the values, their square roots and their logs (Box–Cox), the likeliest. */
export function chooseTransform(
  values: Float64Array,
  periods: readonly number[],
  isCount = false,
): Transform {
  const seen = observed(values);
  const others = seen.filter((value) => value !== 0);
  const least = others.reduce((low, value) => Math.min(low, value), Infinity);
  if (least <= (isCount ? LEAST_BENT_COUNT : 0) || others.length < (1 - MOST_ZEROS) * seen.length)
    return PLAIN;
  const roots: Transform = {
    power: 0.5,
    toLevel: (value) => 2 * Math.sqrt(value),
    toValue: (level) => Math.max(0, level / 2) ** 2,
  };
  const logs: Transform = {
    power: 0,
    toLevel: (value) => Math.log(Math.max(value, ZERO_SHARE * least)),
    toValue: Math.exp,
  };
  // Zeros have no say.
  const own = values.subarray(-TRIAL_ROWS).map((value) => value || Number.NaN);
  const logJacobian = mean(own.map(Math.log));
  const fits = [PLAIN, roots, logs].map((transform) => {
    const levels = own.map(transform.toLevel);
    const { misfit } = chooseGain(less(levels, trendAndSeasons(levels, periods)), QUICK_GAINS);
    return { transform, loss: Math.log(misfit) + (1 - transform.power) * (logJacobian + LOG_MARGIN) };
  });
  return fits.reduce((best, fit) => (fit.loss < best.loss ? fit : best)).transform;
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
