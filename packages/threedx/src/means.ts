import { type Decay, lagWeights, NEGLIGIBLE_TOTAL } from "./decay";
import { scratch } from "./scratch";
import { weightedSums } from "./weighted-sums";

/** For each row of `values` and `horizon` more, the total weight of the rows before it that are not missing. */
export function weightTotals(decay: Decay, values: Float64Array, horizon: number): Float64Array {
  const rows = values.length + horizon;
  if (values.includes(Number.NaN)) {
    const present = scratch(rows).fill(1);
    for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) present[row] = 0;
    const [sums, advance] = weightedSums(decay, present);
    advance(0, rows);
    return sums;
  }
  const { period, carry } = decay;
  const weights = lagWeights(decay, period);
  const totals = scratch(rows);
  for (let row = 1; row < rows; row++) {
    totals[row] =
      row <= period ? totals[row - 1] + weights[row - 1] : totals[period] + carry * totals[row - period];
  }
  return totals;
}

/**
 * The weighted mean of the rows before each row of `values`, NaN if there is none, and then for
 * `horizon` more rows, each of which takes its mean as its value.
 */
export function weightedMeans(decay: Decay, values: Float64Array, horizon: number): Float64Array {
  const rows = values.length + horizon;
  const totals = weightTotals(decay, values, horizon);
  const filled = scratch(rows);
  for (let row = 0; row < values.length; row++) filled[row] = Number.isNaN(values[row]) ? 0 : values[row];
  const [sums, advance] = weightedSums(decay, filled);
  advance(0, values.length);

  const means = scratch(rows);
  let latest = Number.NaN;
  let lowest = Infinity;
  let highest = -Infinity;
  for (let row = 0; row < rows; row++) {
    // A mean lies within its values. Holding it there keeps rounding from disturbing a constant.
    const mean = Math.min(highest, Math.max(lowest, sums[row] / totals[row]));
    means[row] = totals[row] < NEGLIGIBLE_TOTAL ? latest : mean;
    if (row >= values.length) {
      filled[row] = means[row];
      advance(row, row + 1);
    } else if (Number.isNaN(values[row])) continue;
    latest = filled[row];
    lowest = Math.min(lowest, latest);
    highest = Math.max(highest, latest);
  }
  return means;
}
