import { largestMagnitude, observed } from "@pathcast/core/kit";
import { dot } from "../algebra/vectors";

/** The residuals as an autoregressive process whose spread varies over the cycle. */
export interface Noise {
  /** The residuals' root mean square at each position of the cycle. */
  scales: Float64Array;
  /** The coefficients of lags 1, 2, … of the residuals divided by their scale. */
  memory: Float64Array;
}

/** A position's own spread counts as much as the overall one once it has this many residuals. */
const PRIOR_ROWS = 12;
const MAX_CYCLE = 1440;
const MAX_SEASONAL_LAG = 170;

// A fitted trend absorbs slow noise, so the residuals understate its memory by a multiple of (trend
// terms / rows). This multiple makes the 80% intervals of short M3 series hold about as often as they say.
const ABSORBED_PER_TERM = 6;
const MAX_ABSORBED = 0.9;

/**
 * `cycles` are the rows in the series' seasons, the main one first, and `changepoints` counts those of
 * the trend. Missing residuals are NaN.
 */
export function fitNoise(residuals: Float64Array, cycles: readonly number[], changepoints: number): Noise {
  const scales = scalesOverCycle(residuals, cycles[0] <= MAX_CYCLE ? cycles[0] : 1);
  const count = observed(residuals).length;
  const seasonalLags = cycles.map((rows) => rows + 2).filter((lag) => lag <= MAX_SEASONAL_LAG);
  const maxOrder = Math.floor(Math.min(count / 4, Math.max(10 * Math.log10(count), ...seasonalLags)));
  const standardized = standardize(residuals, scales).map((value) => value || 0);
  const absorbed = Math.min(MAX_ABSORBED, (ABSORBED_PER_TERM * (2 + changepoints)) / count);
  return { scales, memory: lengthen(yuleWalker(standardized, count, maxOrder), absorbed) };
}

/** Multiplies the process's polynomial by (1 − `root`·B), which adds memory and keeps it stationary. */
function lengthen(memory: Float64Array, root: number): Float64Array {
  return Float64Array.of(...memory, 0).map(
    (value, index) => value + (index === 0 ? root : -root * memory[index - 1]),
  );
}

export function standardize(residuals: Float64Array, scales: Float64Array): Float64Array {
  return residuals.map((residual, row) => residual / (scales[row % scales.length] || 1));
}

function scalesOverCycle(residuals: Float64Array, cycle: number): Float64Array {
  const unit = largestMagnitude(residuals) || 1;
  const squares = new Float64Array(cycle);
  const counts = new Float64Array(cycle);
  residuals.forEach((residual, row) => {
    if (Number.isNaN(residual)) return;
    squares[row % cycle] += (residual / unit) ** 2;
    counts[row % cycle]++;
  });
  const sum = (values: Float64Array) => values.reduce((total, value) => total + value);
  const overall = sum(squares) / sum(counts);
  return squares.map((own, at) => unit * Math.sqrt((own + PRIOR_ROWS * overall) / (counts[at] + PRIOR_ROWS)));
}

/** The Levinson-Durbin recursion, keeping the order with the least AIC. The process is always stationary. */
function yuleWalker(values: Float64Array, count: number, maxOrder: number): Float64Array {
  const covariances = new Float64Array(maxOrder + 1).map((_, lag) => dot(values.subarray(lag), values));
  let coefficients = new Float64Array(0);
  let unexplained = covariances[0];
  let best = { coefficients, score: count * Math.log(unexplained) };
  for (let order = 1; order <= maxOrder && unexplained > 0; order++) {
    const previous = coefficients;
    const explained = previous.reduce(
      (total, value, index) => total + value * covariances[order - 1 - index],
      0,
    );
    const partial = (covariances[order] - explained) / unexplained;
    coefficients = Float64Array.of(
      ...previous.map((value, index) => value - partial * previous[order - 2 - index]),
      partial,
    );
    unexplained *= 1 - partial ** 2;
    const score = count * Math.log(unexplained) + 2 * order;
    if (score < best.score) best = { coefficients, score };
  }
  return best.coefficients;
}

/** Each standardized residual less what its past predicts. Missing ones are filled with that prediction. */
export function whiten(standardized: Float64Array, memory: Float64Array) {
  const filled = standardized.slice();
  const shocks = standardized.map((value, row) => {
    let expected = 0;
    for (let lag = Math.min(row, memory.length); lag > 0; lag--)
      expected += memory[lag - 1] * filled[row - lag];
    if (Number.isNaN(value)) filled[row] = expected;
    return value - expected;
  });
  return { filled, shocks };
}
