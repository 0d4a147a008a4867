import type { Precision } from "./precision";

/** How many standard deviations from what all other rows suggest make a spike, and a shift of level. */
const SPIKE_LIMIT = 3;
const SHIFT_LIMIT = 2.5;
/** One that is barely past its limit would hardly be changed, so it is not worth a round. */
const LEAST_EXCESS = 1.05;
const MOST_CORRECTIONS = 24;
const ROWS_PER_CORRECTION = 6;
/** The standard deviation of a normal variable over its mean absolute value. */
const SD_PER_MEAN_SIZE = 1.25;
/** The rows on each side that tell how noisy a stretch is, and the rows' worth that the whole series adds. */
const NEIGHBOURS = 7;
const WHOLE_SERIES_WEIGHT = 3;

export interface Outliers {
  /** The changes without them. */
  changes: Float64Array;
  /** For each row of the window, how much of its level is a spike. */
  spikes: Float64Array;
}

/**
 * Takes spikes and level shifts out of the changes, worst first, so that they neither bend the trend
 * nor repeat as a season. One that is k times its limit keeps 1/k² of its size, so the result is
 * continuous in the data. A shift only leaves the changes; the level stays where it went.
 */
export function removeOutliers(given: Float64Array, precision: Precision): Outliers {
  const changes = given.slice();
  const last = changes.length - 1;
  const spikes = new Float64Array(changes.length + 1);
  let leadOfShifts = 0;
  for (let round = 0; round < Math.min(MOST_CORRECTIONS, changes.length / ROWS_PER_CORRECTION); round++) {
    const { excess, index, size, isSpike } = worstOutlier(changes, precision);
    if (excess <= LEAST_EXCESS) break;
    const removed = size * (1 - 1 / excess ** 2);
    changes[index] -= removed;
    if (isSpike) spikes[index + 1] += removed;
    if (index === last) continue;
    if (isSpike) changes[index + 1] += removed;
    leadOfShifts += isSpike ? -1 : 1;
  }
  // On the last row the two look alike, so it is a spike unless the series is more given to shifts.
  if (leadOfShifts > 0) spikes[last + 1] = 0;
  return { changes, spikes };
}

function worstOutlier(changes: Float64Array, { times, diagonal, beside }: Precision) {
  const pulls = times(changes);
  const spreadAt = localSpread(pulls.map((pull, index) => Math.abs(pull) / Math.sqrt(diagonal[index])));
  let worst = { excess: 0, index: 0, size: 0, isSpike: false };
  for (let index = 0; index < changes.length; index++) {
    const spread = spreadAt(index);
    const consider = (pull: number, precision: number, isSpike: boolean) => {
      const excess = Math.abs(pull) / Math.sqrt(precision) / spread / (isSpike ? SPIKE_LIMIT : SHIFT_LIMIT);
      if (excess > worst.excess) worst = { excess, index, size: pull / precision, isSpike };
    };
    const isLast = index + 1 === changes.length;
    consider(pulls[index], diagonal[index], isLast);
    // A spike raises one change and lowers the next.
    if (!isLast)
      consider(
        pulls[index] - pulls[index + 1],
        diagonal[index] + diagonal[index + 1] - 2 * beside[index],
        true,
      );
  }
  return worst;
}

/** The series' standard deviation, or that near a row if it is larger: a noisy stretch is not a run of outliers. */
function localSpread(sizes: Float64Array): (index: number) => number {
  const count = sizes.length;
  const totals = new Float64Array(count + 1);
  for (let index = 0; index < count; index++) totals[index + 1] = totals[index] + sizes[index];
  const overall = totals[count] / count;
  const bound = (index: number) => Math.max(0, Math.min(count, index));
  return (index) => {
    // The four changes that an outlier here would disturb are left out.
    const [gapFrom, gapTo] = [bound(index - 1), bound(index + 3)];
    const [from, to] = [bound(gapFrom - NEIGHBOURS), bound(gapTo + NEIGHBOURS)];
    const total = totals[to] - totals[gapTo] + totals[gapFrom] - totals[from] + WHOLE_SERIES_WEIGHT * overall;
    return SD_PER_MEAN_SIZE * Math.max(overall, total / (to - gapTo + gapFrom - from + WHOLE_SERIES_WEIGHT));
  };
}
