import type { Precision } from "./precision";

/**
 * A shift of level must stand out from what all other rows suggest by more standard deviations than
 * the largest of so many normal values would, √(2 ln n). A spike must stand out by this much more.
 */
const SPIKE_MARGIN = 0.5;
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
  /** What setting them aside costs in log likelihood: each as much as a value at the limit. */
  cost: number;
}

/** A possible outlier at one of the changes. A spike raises that change and lowers the next. */
interface Suspect {
  index: number;
  isSpike: boolean;
  /** Its best estimate, and that estimate over its standard deviation and its limit. */
  size: number;
  score: number;
}

/**
 * Takes spikes and level shifts out of the changes, worst first, so that they neither bend the trend
 * nor repeat as a season. One that is k times its limit keeps 1/k³ of its size, so the result is
 * continuous in the data. A shift only leaves the changes; the level stays where it went.
 */
export function removeOutliers(given: Float64Array, precision: Precision): Outliers {
  const changes = given.slice();
  const last = changes.length - 1;
  const spikes = new Float64Array(changes.length + 1);
  const pulls = precision.times(changes);
  const spreadOf = (own: Float64Array) =>
    localSpread(own.map((pull, index) => Math.abs(pull) / Math.sqrt(precision.diagonal[index])));
  const rounds = Math.min(MOST_CORRECTIONS, Math.floor(spikes.length / ROWS_PER_CORRECTION));
  let leadOfShifts = 0;
  let cost = 0;
  for (let round = 0; round < rounds; round++) {
    const { index, isSpike, size, score } = worstSuspect(pulls, precision, spreadOf(pulls));
    const shape = changes.map((_, at) => (at === index ? 1 : isSpike && at === index + 1 ? -1 : 0));
    const response = precision.times(shape);
    // It is judged by the noise that is left without it, since a large one disturbs every row.
    const excess = score / spreadOf(pulls.map((pull, at) => pull - size * response[at]))(index);
    if (!(excess > LEAST_EXCESS)) break;
    const share = 1 - 1 / excess ** 3;
    const removed = size * share;
    cost += share * Math.log(spikes.length);
    for (let at = 0; at <= last; at++) {
      changes[at] -= removed * shape[at];
      pulls[at] -= removed * response[at];
    }
    if (isSpike) spikes[index + 1] += removed;
    if (index < last) leadOfShifts += isSpike ? -share : share;
  }
  // On the last row the two look alike, so it is a spike unless the series is more given to shifts.
  if (leadOfShifts > 0.5) spikes[last + 1] = 0;
  return { changes, spikes, cost };
}

function worstSuspect(
  pulls: Float64Array,
  { diagonal, beside }: Precision,
  spreadAt: (index: number) => number,
): Suspect {
  const limit = Math.sqrt(2 * Math.log(pulls.length + 1));
  let worst = { index: 0, isSpike: false, size: 0, score: 0 };
  let worstExcess = 0;
  function consider(index: number, pull: number, precision: number, isSpike: boolean): void {
    const score = Math.abs(pull) / Math.sqrt(precision) / (isSpike ? limit + SPIKE_MARGIN : limit);
    const excess = score / spreadAt(index);
    if (excess <= worstExcess || Number.isNaN(excess)) return;
    worst = { index, isSpike, size: pull / precision, score };
    worstExcess = excess;
  }
  const last = pulls.length - 1;
  for (let index = 0; index < last; index++) {
    consider(index, pulls[index], diagonal[index], false);
    consider(
      index,
      pulls[index] - pulls[index + 1],
      diagonal[index] + diagonal[index + 1] - 2 * beside[index],
      true,
    );
  }
  consider(last, pulls[last], diagonal[last], true);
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
