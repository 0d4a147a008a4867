import type { Forecast, Values } from "@pathcast/core";
import { checkNumber, invalidOption, isArrayLike } from "@pathcast/core/kit";
import { average, scoredPairs } from "./pairs";
import { actualSteps } from "./steps";

const DECILES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/**
 * The pinball loss of predicted quantiles: the mean of p·e where e = actual − predicted is positive,
 * else of (p − 1)·e. It is not doubled, so p = 0.5 gives half the MAE.
 * @example pinballLoss([10], [6], 0.75) // 3
 */
export function pinballLoss(actual: Values, predicted: Values, probability: number): number {
  checkNumber("The probability of a pinball loss", probability, { above: 0, below: 1 });
  const [truth, guess] = scoredPairs(actual, predicted);
  const errors = truth.map((value, row) => value - guess[row]);
  return average(errors.map((error) => Math.max(probability * error, (probability - 1) * error)));
}

/** The mean pinball loss of a forecast's quantiles: by default the deciles, 0.1 to 0.9. */
export function meanPinballLoss(
  actual: Values,
  forecast: Forecast,
  probabilities: ArrayLike<number> = DECILES,
): number {
  const truth = actualSteps(actual, forecast);
  if (!isArrayLike(probabilities) || probabilities.length === 0) {
    throw invalidOption("probabilities", "an array such as [0.1, 0.5, 0.9]", probabilities);
  }
  const lossAt = (probability: number) => pinballLoss(truth, forecast.quantile(probability), probability);
  return average(Float64Array.from(probabilities, lossAt));
}
