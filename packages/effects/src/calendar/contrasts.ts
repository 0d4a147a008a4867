import { runningMean, runningMedian, SortedWindow, spreadOf, subtract } from "../robust";
import { LEAST_SCORE } from "../thresholds";
import type { Timeline } from "./timeline";

/** How each slot stands out from those around it. */
export interface Contrasts {
  /** NaN where a slot is missing or has too few neighbours. */
  deviations: Float64Array;
  /** The standard deviation of an ordinary slot's deviation, thereabouts and on that weekday. */
  noise: Float64Array;
  /** The share of the ordinary slots that lie far out. */
  outlierShare: number;
}

/** The weeks on either side that a slot is compared with. */
const WEEKS = 3;
/** The days on either side whose common deviation is the level's, not the day's. */
const LEVEL_REACH = 14;
/** The slots on either side that tell how noisy a stretch is. */
const NOISE_REACH = 30;
/** The mean of a standard normal's size once it is cut off at 2. */
const CLIPPED_MEAN_SIZE = 0.781;
const LEAST_OUTLIER_SHARE = 0.004;
/** The weeks before and after a slot lie on two sides of a step if they are this many standard deviations apart. */
const STEP = 6;

/** Compares each slot with the same weekday in the weeks around it, leaving out those that are `special`. */
export function contrastsOf({ levels, width }: Timeline, special?: Uint8Array): Contrasts | undefined {
  const ordinary = (values: Float64Array) =>
    special ? values.map((value, slot) => (special[slot] ? Number.NaN : value)) : values;
  const stride = 7 / width;
  const usable = ordinary(levels);
  const window = new SortedWindow(2 * WEEKS + 2);
  let deviations: Float64Array = new Float64Array(levels.length);
  for (let slot = 0; slot < levels.length; slot++) {
    window.count = 0;
    for (let away = stride; away <= stride * (window.count < WEEKS ? 2 * WEEKS : WEEKS); away += stride) {
      if (slot >= away) window.add(usable[slot - away]);
      if (slot + away < levels.length) window.add(usable[slot + away]);
    }
    deviations[slot] = levels[slot] - window.median(2);
  }
  respectSteps(deviations, levels, usable, stride);
  if (width === 1) deviations = subtract(deviations, runningMedian(ordinary(deviations), LEVEL_REACH));

  const typical = ordinary(deviations);
  // Without any noise, the special slots are all that there is to measure by.
  const overall = spreadOf(typical) || spreadOf(deviations);
  if (!(overall > 1e-9 * Math.abs(levels.find(Number.isFinite) ?? 0))) return undefined;
  const sizes = typical.map((deviation) => Math.min(2, Math.abs(deviation) / overall) / CLIPPED_MEAN_SIZE);
  const nearby = runningMean(sizes, NOISE_REACH);
  const byWeekday = Array.from({ length: stride }, (_, phase) => {
    let [total, count] = [8, 8];
    for (let slot = phase; slot < sizes.length; slot += stride) {
      if (Number.isNaN(sizes[slot])) continue;
      total += sizes[slot];
      count++;
    }
    return total / count;
  });
  const noise = nearby.map(
    (size, slot) => overall * Math.max(0.8, size || 1) * Math.max(0.8, byWeekday[slot % stride]),
  );
  let [far, seen] = [0, 0];
  for (let slot = 0; slot < typical.length; slot++) {
    if (Number.isNaN(typical[slot])) continue;
    seen++;
    if (Math.abs(typical[slot]) > LEAST_SCORE * noise[slot]) far++;
  }
  return { deviations, noise, outlierShare: LEAST_OUTLIER_SHARE + far / seen };
}

/**
 * Beside a step, such as the start of a summer break, the median of both sides is like neither. A slot
 * that is like one side is then compared with that side alone.
 */
function respectSteps(
  deviations: Float64Array,
  levels: Float64Array,
  usable: Float64Array,
  stride: number,
): void {
  const spread = spreadOf(deviations);
  const window = new SortedWindow(WEEKS);
  function sideOf(slot: number, direction: number): number {
    window.count = 0;
    for (let weeks = 1; weeks <= 3 * WEEKS && window.count < WEEKS; weeks++)
      window.add(usable[slot + direction * weeks * stride] ?? Number.NaN);
    return window.median(WEEKS);
  }
  for (let slot = 0; slot < levels.length; slot++) {
    if (!(Math.abs(deviations[slot]) > 2 * spread)) continue;
    const [fromBefore, fromAfter] = [-1, 1].map((direction) => levels[slot] - sideOf(slot, direction));
    const nearer = Math.abs(fromBefore) < Math.abs(fromAfter) ? fromBefore : fromAfter;
    const step = Math.abs(fromBefore - fromAfter);
    if (step > STEP * spread && Math.abs(nearer) < step / 4) deviations[slot] = nearer;
  }
}
