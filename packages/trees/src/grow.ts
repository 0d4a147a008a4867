import type { Bins } from "./bins";
import { bestCut, type Cut, type Histogram, PRIOR_ROWS } from "./splits";
import type { Tree } from "./types";

export interface Growth {
  /** Not read where the weight is 0. */
  residuals: Float64Array;
  weights: Float64Array;
  depth: number;
  /** The share of a leaf's mean residual that it predicts. */
  rate: number;
  /** What a split must take from the weighted squared error. */
  leastGain: number;
  /** The root's cut, whatever it gains. */
  first?: Cut;
}

export interface Grower {
  /** Grows a regression tree, and adds its prediction for every row to `predictions`. */
  grow(growth: Growth, predictions: Float64Array): Tree;
  /**
   * Where the residuals differ most in size. Two features that matter only together gain nothing
   * as a first split, but they do make the residuals larger where they meet.
   */
  cutBySize(growth: Growth): Cut | undefined;
}

export function treeGrower(bins: Bins): Grower {
  const { cells, starts, edges, features } = bins;
  const width = features.length;
  const count = cells.length / width;
  // Each node owns a stretch of `rows`, and each depth has a histogram to work in.
  const rows = new Uint32Array(count);
  const histograms: Histogram[] = [];

  function tally(level: number, from: number, to: number, residuals: Float64Array, weights: Float64Array) {
    histograms[level] ??= new Float64Array(2 * edges.length);
    const histogram = histograms[level].fill(0);
    for (let at = from; at < to; at++) {
      const row = rows[at];
      const weight = weights[row];
      if (weight === 0) continue;
      const amount = weight * residuals[row];
      for (let cell = row * width, end = cell + width; cell < end; cell++) {
        histogram[2 * cells[cell]] += amount;
        histogram[2 * cells[cell] + 1] += weight;
      }
    }
    return histogram;
  }

  function totalOf(histogram: Histogram, from: number, to: number): { sum: number; weight: number } {
    const total = { sum: 0, weight: 0 };
    for (let bin = from; bin < to; bin++) {
      total.sum += histogram[2 * bin];
      total.weight += histogram[2 * bin + 1];
    }
    return total;
  }

  /** Moves the rows inside the cut to the front, and returns where the others start. */
  function partition(from: number, to: number, cut: Cut): number {
    let middle = from;
    for (let at = from; at < to; at++) {
      const row = rows[at];
      const bin = cells[row * width + cut.feature];
      if (bin < cut.from || bin >= cut.to) continue;
      rows[at] = rows[middle];
      rows[middle++] = row;
    }
    return middle;
  }

  function cutBySize({ residuals, weights, leastGain }: Growth): Cut | undefined {
    for (let row = 0; row < count; row++) rows[row] = row;
    const sizes = tally(0, 0, count, residuals.map(Math.abs), weights);
    const { sum, weight } = totalOf(sizes, 0, starts[1]);
    // Sizes vary less than the residuals do.
    return bestCut(bins, sizes, sum, weight, leastGain / 2);
  }

  function growTree(growth: Growth, predictions: Float64Array): Tree {
    const { residuals, weights, depth, rate, leastGain, first } = growth;
    for (let row = 0; row < count; row++) rows[row] = row;

    function grow(
      from: number,
      to: number,
      level: number,
      { sum, weight }: { sum: number; weight: number },
      [least, most]: [number, number],
      histogram?: Histogram,
    ): Tree {
      const meanOf = (part: { sum: number; weight: number }) =>
        Math.min(most, Math.max(least, part.sum / (part.weight + PRIOR_ROWS)));
      const cut = histogram && ((level === 0 && first) || bestCut(bins, histogram, sum, weight, leastGain));
      if (!cut) {
        const value = rate * meanOf({ sum, weight });
        for (let at = from; at < to; at++) predictions[rows[at]] += value;
        return { value };
      }
      const middle = partition(from, to, cut);
      const own = totalOf(histogram, cut.from, cut.to);
      const others = { sum: sum - own.sum, weight: weight - own.weight };
      // Below a monotone split, each side keeps to its half of the values.
      const { direction } = features[cut.feature];
      const between = (meanOf(own) + meanOf(others)) / 2;
      const limits = (side: number): [number, number] =>
        !direction ? [least, most] : side === direction ? [between, most] : [least, between];
      // Only the smaller side is tallied: the other is what it leaves of this node's histogram.
      const isSmaller = middle - from <= to - middle;
      let small: Histogram | undefined;
      if (level + 1 < depth) {
        small = tally(level + 1, isSmaller ? from : middle, isSmaller ? middle : to, residuals, weights);
        for (let at = 0; at < small.length; at++) histogram[at] -= small[at];
      }
      const growInside = (given?: Histogram) => grow(from, middle, level + 1, own, limits(-1), given);
      const growOutside = (given?: Histogram) => grow(middle, to, level + 1, others, limits(1), given);
      const smaller = (isSmaller ? growInside : growOutside)(small);
      const larger = (isSmaller ? growOutside : growInside)(small && histogram);
      const [inside, outside] = isSmaller ? [smaller, larger] : [larger, smaller];
      return {
        value: (inside.value * (middle - from) + outside.value * (to - middle)) / (to - from),
        split: {
          feature: cut.feature,
          from: edges[cut.from],
          to: cut.to < starts[cut.feature + 1] ? edges[cut.to] : Infinity,
          inside,
          outside,
        },
      };
    }

    const histogram = tally(0, 0, count, residuals, weights);
    return grow(0, count, 0, totalOf(histogram, 0, starts[1]), [-Infinity, Infinity], histogram);
  }

  return { grow: growTree, cutBySize };
}
