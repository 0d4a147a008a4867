// Losses in the units of the series. Models call these once for every row of a grid, hence the plain loops.
import type { Values } from "@pathcast/core";
import { mean, median } from "@pathcast/core/kit";
import { completePairs, errorsOf } from "./pairs";

/**
 * Mean absolute error: the mean of |e|, where e = actual − predicted.
 * @example mae([1, 2], [2, 5]) // 2
 */
export function mae(actual: Values, predicted: Values): number {
  const [truth, guess] = completePairs(actual, predicted);
  let total = 0;
  for (let row = 0; row < truth.length; row++) total += Math.abs(truth[row] - guess[row]);
  return total / truth.length;
}

/** Mean squared error: the mean of e². */
export function mse(actual: Values, predicted: Values): number {
  const [truth, guess] = completePairs(actual, predicted);
  let total = 0;
  for (let row = 0; row < truth.length; row++) total += (truth[row] - guess[row]) ** 2;
  return total / truth.length;
}

/** Root mean squared error: √mean e². */
export function rmse(actual: Values, predicted: Values): number {
  return Math.sqrt(mse(actual, predicted));
}

/** Median absolute error: the median of |e|. */
export function medae(actual: Values, predicted: Values): number {
  return median(errorsOf(actual, predicted).map(Math.abs));
}

/** The mean of |e − median e|: a constant offset costs nothing, which suits innovations with drift. */
export function maeIgnoringBias(actual: Values, predicted: Values): number {
  const errors = errorsOf(actual, predicted);
  const bias = median(errors);
  let total = 0;
  for (let row = 0; row < errors.length; row++) total += Math.abs(errors[row] - bias);
  return total / errors.length;
}

/** √mean (e − mean e)²: a constant offset costs nothing. */
export function rmseIgnoringBias(actual: Values, predicted: Values): number {
  const errors = errorsOf(actual, predicted);
  const bias = mean(errors);
  let total = 0;
  for (let row = 0; row < errors.length; row++) total += (errors[row] - bias) ** 2;
  return Math.sqrt(total / errors.length);
}

/** √mean(|e|·max(actual, |e|)): an error costs more where the actual value is large. */
export function maeWithObservationWeight(actual: Values, predicted: Values): number {
  const [truth, guess] = completePairs(actual, predicted);
  let total = 0;
  for (let row = 0; row < truth.length; row++) {
    const size = Math.abs(truth[row] - guess[row]);
    total += size * Math.max(truth[row], size);
  }
  return Math.sqrt(total / truth.length);
}
