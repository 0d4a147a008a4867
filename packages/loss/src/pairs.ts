import { PathcastError, type Values } from "@pathcast/core";
import { describeValue, invalidOption, isArrayLike } from "@pathcast/core/kit";

/**
 * Scores predictions against actual values, oldest first. Any function of this shape serves wherever a
 * built-in does. It must leave its arguments as they are.
 */
export type PointLoss = (actual: Float64Array, predicted: Float64Array) => number;

/** A point loss that takes any arrays, with missing values too. Every built-in is one. */
export type PointMetric = (actual: Values, predicted: Values) => number;

/** `column` as doubles with NaN for missing. A Float64Array is not copied, and infinities stay. */
export function toDoubles(name: string, column: Values): Float64Array {
  if (column instanceof Float64Array) return column;
  if (!isArrayLike(column)) throw invalidOption(name, "an array of numbers", column);
  return Float64Array.from(column, (value, row) => {
    if (typeof (value ?? 0) === "number") return value ?? Number.NaN;
    throw invalidOption(`${name}[${row}]`, "a number, or null if it is missing", value);
  });
}

/** `column` as doubles, refused unless it has a value for each of `actual`. */
export function alongside(actual: Float64Array, name: string, column: Values): Float64Array {
  const doubles = toDoubles(name, column);
  if (doubles.length === actual.length) return doubles;
  throw invalidOption(name, `as long as actual, which has ${actual.length} values`, column);
}

/**
 * The pairs that a point loss scores. Those whose actual value is missing or infinite are dropped, and
 * then any leading run of missing predictions. Two Float64Arrays with nothing to drop are not copied.
 * @example const [y, f] = scoredPairs([1, null, 3, 4], [null, 2, 3, 5]); // [3, 4] and [3, 5]
 */
export function scoredPairs(actual: Values, predicted: Values): [Float64Array, Float64Array] {
  const truth = toDoubles("actual", actual);
  const guess = alongside(truth, "predicted", predicted);
  let finite = 0;
  while (finite < truth.length && Number.isFinite(truth[finite])) finite++;
  if (finite === truth.length && !Number.isNaN(guess[0])) return [truth, guess];

  const keptTruth = new Float64Array(truth.length);
  const keptGuess = new Float64Array(truth.length);
  let count = 0;
  for (let row = 0; row < truth.length; row++) {
    if (!Number.isFinite(truth[row]) || (count === 0 && Number.isNaN(guess[row]))) continue;
    keptTruth[count] = truth[row];
    keptGuess[count++] = guess[row];
  }
  return [keptTruth.subarray(0, count), keptGuess.subarray(0, count)];
}

/** `scoredPairs` for the losses that refuse a prediction missing after the first one. */
export function completePairs(actual: Values, predicted: Values): [Float64Array, Float64Array] {
  const pairs = scoredPairs(actual, predicted);
  const guess = pairs[1];
  for (let row = 0; row < guess.length; row++) {
    if (!Number.isNaN(guess[row])) continue;
    throw new PathcastError(
      "MISSING_PREDICTION",
      `The prediction for the actual value ${describeValue(pairs[0][row])} is missing. Only those before the first prediction may be; give a number, or mark the actual value as missing too.`,
    );
  }
  return pairs;
}

/** A new array of actual − predicted, over `completePairs`. */
export function errorsOf(actual: Values, predicted: Values): Float64Array {
  const [truth, guess] = completePairs(actual, predicted);
  const errors = new Float64Array(truth.length);
  for (let row = 0; row < errors.length; row++) errors[row] = truth[row] - guess[row];
  return errors;
}

/** The mean, in which one NaN makes the whole NaN: core's `mean` would skip it. */
export function average(terms: Float64Array): number {
  let total = 0;
  for (let row = 0; row < terms.length; row++) total += terms[row];
  return total / terms.length;
}
