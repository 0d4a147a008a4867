import type { Bins } from "./bins";

/** For each bin in turn: the weighted sum of its rows' residuals, and the sum of their weights. */
export type Histogram = Float64Array;

/** The bins [from, to) of one feature, and what their rows hold. */
export interface Cut {
  feature: number;
  from: number;
  to: number;
  sum: number;
  weight: number;
  /** The fall in the squared error. */
  gain: number;
}

/** Rows with a residual of 0 that every node is taken to hold besides its own, which shrinks small leaves. */
export const PRIOR_ROWS = 2;

/** The cut that gains most, if that is more than `leastGain`. The rows total `sum` and `weight`. */
export function bestCut(
  { features, starts }: Bins,
  histogram: Histogram,
  sum: number,
  weight: number,
  leastGain: number,
): Cut | undefined {
  const whole = (sum * sum) / (weight + PRIOR_ROWS);
  let best: Cut | undefined;
  let bestGain = leastGain;
  for (let feature = 0; feature < features.length; feature++) {
    const { ranged, direction = 0 } = features[feature];
    const [first, end] = [starts[feature], starts[feature + 1]];
    let ownSum = 0;
    let ownWeight = 0;
    for (let bin = first; bin < end - 1; bin++) {
      ownSum += histogram[2 * bin];
      ownWeight += histogram[2 * bin + 1];
      const gain = fitOf(ownSum, ownWeight, sum, weight) - whole;
      if (!(gain > bestGain) || direction * (ownSum * weight - sum * ownWeight) > 0) continue;
      best = { feature, from: first, to: bin + 1, sum: ownSum, weight: ownWeight, gain };
      bestGain = gain;
    }
    for (let sign = -1; ranged && !direction && sign <= 1; sign += 2) {
      const range = bestRange(histogram, first, end, sum / weight, sign);
      // A range has two ends to choose, so chance alone gains more from it.
      const gain = fitOf(range.sum, range.weight, sum, weight) - whole - leastGain / 2;
      if (!(gain > bestGain)) continue;
      best = { feature, ...range, gain };
      bestGain = gain;
    }
  }
  return best;
}

function fitOf(ownSum: number, ownWeight: number, sum: number, weight: number): number {
  const otherWeight = weight - ownWeight;
  if (ownWeight < PRIOR_ROWS || otherWeight < PRIOR_ROWS) return 0;
  return (ownSum * ownSum) / (ownWeight + PRIOR_ROWS) + (sum - ownSum) ** 2 / (otherWeight + PRIOR_ROWS);
}

/**
 * A run of bins that lies far above `centre`, or with a `sign` of −1 below it. The best run is also the one with
 * the largest total once half its own mean is taken from every row, which Kadane's scan finds in one pass.
 * So scans alternate with that mean, starting from the bin that stands out most.
 */
function bestRange(histogram: Histogram, first: number, end: number, centre: number, sign: number) {
  let excess = 0;
  let strongest = 0;
  for (let bin = first; bin < end; bin++) {
    const weight = histogram[2 * bin + 1] + PRIOR_ROWS;
    const own = sign * (histogram[2 * bin] - centre * histogram[2 * bin + 1]);
    if (own <= 0 || own * own <= strongest * weight) continue;
    strongest = (own * own) / weight;
    excess = own / weight;
  }
  const range = { from: first, to: first, sum: 0, weight: 0 };
  for (let scan = 0; scan < 3 && excess > 0; scan++) {
    const level = centre + (sign * excess) / 2;
    let [from, sum, weight, most] = [first, 0, 0, 0];
    for (let bin = first; bin < end; bin++) {
      sum += histogram[2 * bin];
      weight += histogram[2 * bin + 1];
      const total = sign * (sum - level * weight);
      if (total <= 0) {
        from = bin + 1;
        sum = weight = 0;
      } else if (total > most) {
        most = total;
        range.from = from;
        range.to = bin + 1;
        range.sum = sum;
        range.weight = weight;
      }
    }
    excess = (sign * (range.sum - centre * range.weight)) / (range.weight + PRIOR_ROWS);
  }
  return range;
}
