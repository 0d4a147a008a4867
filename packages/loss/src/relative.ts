// Losses relative to the actual values.
import type { Values } from "@pathcast/core";
import { checkNumber, median } from "@pathcast/core/kit";
import { average, type PointMetric, scoredPairs } from "./pairs";

function percentErrors(actual: Values, predicted: Values): Float64Array {
  const [truth, guess] = scoredPairs(actual, predicted);
  return truth.map((value, row) => (value === 0 ? Number.NaN : 100 * Math.abs((value - guess[row]) / value)));
}

/**
 * Mean absolute percentage error: 100 × the mean of |e| / |actual|. NaN if any actual value is 0.
 * @example mape([10, 20], [11, 14]) // 20
 */
export function mape(actual: Values, predicted: Values): number {
  return average(percentErrors(actual, predicted));
}

/** Median absolute percentage error: 100 × the median of |e| / |actual|. NaN if any actual value is 0. */
export function medape(actual: Values, predicted: Values): number {
  const errors = percentErrors(actual, predicted);
  return errors.some(Number.isNaN) ? Number.NaN : median(errors);
}

/**
 * Symmetric MAPE as in the M competitions, from 0 to 200: 200 × the mean of |e| / (|actual| + |predicted|).
 * NaN if both are 0 in any pair.
 */
export function smape(actual: Values, predicted: Values): number {
  const [truth, guess] = scoredPairs(actual, predicted);
  const share = (value: number, row: number) =>
    Math.abs(value - guess[row]) / (Math.abs(value) + Math.abs(guess[row]));
  return 200 * average(truth.map(share));
}

/**
 * Makes a loss: the share of pairs, from 0 to 1, with |e| > `tolerance` × |actual|.
 * @example outsideTolerance(0.05)([100, 100], [104, 106]) // 0.5
 */
export function outsideTolerance(tolerance: number): PointMetric {
  checkNumber("tolerance", tolerance, { min: 0 });
  return (actual, predicted) => {
    const [truth, guess] = scoredPairs(actual, predicted);
    const isInside = (value: number, row: number) =>
      Math.abs(value - guess[row]) <= tolerance * Math.abs(value);
    return average(truth.map((value, row) => (isInside(value, row) ? 0 : 1)));
  };
}
