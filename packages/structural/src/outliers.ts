import type { Precision } from "./algebra/precision";

// The constants here were tuned on the competition sets (M3, M4 weekly and hourly, and carparts) and on
// series that ship with R. Saved models need them as they are. The `constants` benchmark tells their worth.
/**
 * A shift of level must stand out from what all other rows suggest by more standard deviations than
 * the largest of so many normal values would, √(2 ln n). A spike must stand out by this much more.
 */
const SPIKE_MARGIN = 0.5;
/** One that is barely past its limit would hardly be changed, so it is not worth a round. */
const LEAST_EXCESS = 1.05;
/** Outliers are rare, and each costs a pass over the window. */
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
  const weights = precision.times(changes);
  const response = new Float64Array(changes.length);
  const diagonal = precision.band(0);
  const spread = localSpread(diagonal);
  const worstSuspect = suspectFinder(diagonal, precision.band(1), spread);
  const rounds = Math.min(MOST_CORRECTIONS, Math.floor(spikes.length / ROWS_PER_CORRECTION));
  let leadOfShifts = 0;
  let cost = 0;
  for (let round = 0; round < rounds; round++) {
    spread.measure(weights, response, 0);
    const { index, isSpike, size, score } = worstSuspect(weights);
    precision.column(index, isSpike && index < last, response);
    // It is judged by the noise that is left without it, since a large one disturbs every row.
    spread.measure(weights, response, size);
    const excess = score / spread.at(index);
    if (!(excess > LEAST_EXCESS)) break;
    const share = 1 - 1 / excess ** 3;
    const removed = size * share;
    cost += share * Math.log(spikes.length);
    changes[index] -= removed;
    if (isSpike && index < last) changes[index + 1] += removed;
    for (let at = 0; at <= last; at++) weights[at] -= removed * response[at];
    if (isSpike) spikes[index + 1] += removed;
    if (index < last) leadOfShifts += isSpike ? -share : share;
  }
  // On the last row the two look alike, so it is a spike unless the series is more given to shifts.
  if (leadOfShifts > 0.5) spikes[last + 1] = 0;
  return { changes, spikes, cost };
}

/** A function from the weights, which are the precision times the changes, to the worst suspect. */
function suspectFinder(
  diagonal: Float64Array,
  beside: Float64Array,
  spread: LocalSpread,
): (weights: Float64Array) => Suspect {
  const last = diagonal.length - 1;
  const shiftLimit = Math.sqrt(2 * Math.log(last + 2));
  const spikeLimit = shiftLimit + SPIKE_MARGIN;
  return (weights) => {
    let worst = { index: 0, isSpike: false, size: 0, score: 0 };
    let worstExcess = 0;
    // No local spread is below the overall one, so most rows are passed over by this square alone.
    let leastSquare = 0;
    for (let index = 0; index <= last; index++) {
      for (let kind = index < last ? 0 : 1; kind < 2; kind++) {
        const isSpike = kind === 1;
        const lowersNext = isSpike && index < last;
        const weight = lowersNext ? weights[index] - weights[index + 1] : weights[index];
        const precision = lowersNext
          ? diagonal[index] + diagonal[index + 1] - 2 * beside[index]
          : diagonal[index];
        if (weight * weight < leastSquare * precision) continue;
        const score = Math.abs(weight) / Math.sqrt(precision) / (isSpike ? spikeLimit : shiftLimit);
        const excess = score / spread.at(index);
        if (!(excess > worstExcess)) continue;
        worst = { index, isSpike, size: weight / precision, score };
        worstExcess = excess;
        leastSquare = (excess * shiftLimit * spread.overall()) ** 2;
      }
    }
    return worst;
  };
}

interface LocalSpread {
  /** Takes the sizes of the standardised errors from `weights − multiple × response`. */
  measure(weights: Float64Array, response: Float64Array, multiple: number): void;
  /** Their standard deviation. */
  overall(): number;
  /** That, or the one near a row if it is larger: a noisy stretch is not a run of outliers. */
  at(index: number): number;
}

function localSpread(diagonal: Float64Array): LocalSpread {
  const count = diagonal.length;
  const scales = new Float64Array(count);
  for (let index = 0; index < count; index++) scales[index] = SD_PER_MEAN_SIZE / Math.sqrt(diagonal[index]);
  const totals = new Float64Array(count + 1);
  const overall = () => totals[count] / count;
  return {
    overall,
    measure(weights, response, multiple) {
      for (let index = 0, total = 0; index < count; index++) {
        total += Math.abs(weights[index] - multiple * response[index]) * scales[index];
        totals[index + 1] = total;
      }
    },
    at(index) {
      // The four changes that an outlier here would disturb are left out.
      const gapFrom = Math.max(0, index - 1);
      const gapTo = Math.min(count, index + 3);
      const from = Math.max(0, gapFrom - NEIGHBOURS);
      const to = Math.min(count, gapTo + NEIGHBOURS);
      const total =
        totals[to] - totals[gapTo] + totals[gapFrom] - totals[from] + WHOLE_SERIES_WEIGHT * overall();
      return Math.max(overall(), total / (to - gapTo + gapFrom - from + WHOLE_SERIES_WEIGHT));
    },
  };
}
