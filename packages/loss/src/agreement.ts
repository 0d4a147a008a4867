// Scores for which higher is better.
import type { Values } from "@pathcast/core";
import { dot, mean } from "@pathcast/core/kit";
import { completePairs } from "./pairs";

function centred(values: Float64Array): Float64Array {
  const centre = mean(values);
  return values.map((value) => value - centre);
}

/** Pearson's correlation of the actual and predicted values; higher is better. NaN if either is constant. */
export function corr(actual: Values, predicted: Values): number {
  const [truth, guess] = completePairs(actual, predicted).map(centred);
  const correlation = dot(truth, guess) / (Math.sqrt(dot(truth, truth)) * Math.sqrt(dot(guess, guess)));
  return Math.max(-1, Math.min(1, correlation));
}

/**
 * R²: 1 − Σe² / Σ(actual − mean actual)²; higher is better. Constant actual values give 1 if they are
 * predicted exactly, else 0. NaN for fewer than two pairs.
 */
export function r2(actual: Values, predicted: Values): number {
  const [truth, guess] = completePairs(actual, predicted);
  if (truth.length < 2) return Number.NaN;
  const errors = truth.map((value, row) => value - guess[row]);
  const deviations = centred(truth);
  const unexplained = dot(errors, errors);
  const total = dot(deviations, deviations);
  return total === 0 ? Number(unexplained === 0) : 1 - unexplained / total;
}
