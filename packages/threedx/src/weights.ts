import { checkInteger, checkNumber, checkOptions, readNumbers } from "@pathcast/core/kit";
import { ALPHA_NAMES, alphasOf, checkAlphas, type ThreedxAlphas } from "./alphas";
import { createDecay, lagWeights, NEGLIGIBLE_TOTAL } from "./decay";

/** The options of `threedxWeights`. */
export interface ThreedxWeightsOptions extends ThreedxAlphas {
  /** The rows of history. */
  n: number;
  /** The rows in a season. */
  period: number;
}

const MAX_ROWS = 100_000_000;

/** The weights of `values` for the row after them, oldest first. Missing values get none. */
export function historyWeights(alphas: ThreedxAlphas, period: number, values: Float64Array): Float64Array {
  const weights = lagWeights(createDecay(alphas, period, values.length), values.length).reverse();
  let total = 0;
  let latest = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) weights[row] = 0;
    else latest = row;
    total += weights[row];
  }
  return weights.map((weight, row) => (total < NEGLIGIBLE_TOTAL ? Number(row === latest) : weight / total));
}

/**
 * The weights that threedx gives `n` rows to predict the next one, oldest first and summing to 1: the
 * product of its three factors. If that is 0 everywhere, the latest row gets all the weight.
 * @example threedxWeights({ alpha: 0, alphaSeasonal: 1, alphaSeasonalDecay: 0, n: 4, period: 2 }) // 0.5, 0, 0.5, 0
 */
export function threedxWeights(options: ThreedxWeightsOptions): Float64Array {
  const { n, period } = checkOptions("threedxWeights", options, [...ALPHA_NAMES, "n", "period"]);
  const history = new Float64Array(checkInteger("n", n, { min: 1, max: MAX_ROWS }));
  return historyWeights(checkAlphas(options), checkInteger("period", period, { min: 1 }), history);
}

/** The first factor alone, normalised: (1 − alpha)^(lag − 1), oldest first. */
export function threedxExponentialWeights(options: Pick<ThreedxWeightsOptions, "alpha" | "n">): Float64Array {
  const { alpha, n } = checkOptions("threedxExponentialWeights", options, ["alpha", "n"]);
  return threedxWeights({ ...alphasOf(alpha, 0, 0), n, period: 1 });
}

/** The second factor alone, normalised: (1 − alphaSeasonal)^(steps to the same place in the season). */
export function threedxSeasonalWeights(
  options: Pick<ThreedxWeightsOptions, "alphaSeasonal" | "n" | "period">,
): Float64Array {
  checkOptions("threedxSeasonalWeights", options, ["alphaSeasonal", "n", "period"]);
  return threedxWeights({ ...options, ...alphasOf(0, options.alphaSeasonal, 0) });
}

/** The third factor alone, normalised: (1 − alphaSeasonalDecay)^⌊(lag − 1) / period⌋. */
export function threedxSeasonalDecayWeights(
  options: Pick<ThreedxWeightsOptions, "alphaSeasonalDecay" | "n" | "period">,
): Float64Array {
  checkOptions("threedxSeasonalDecayWeights", options, ["alphaSeasonalDecay", "n", "period"]);
  return threedxWeights({ ...options, ...alphasOf(0, 0, options.alphaSeasonalDecay) });
}

/**
 * Whether the `k` largest weights add up to at most `p`, that is, whether a draw by weight has enough
 * values to choose from. Always true for p = 1; otherwise false for p = 0 or no weights.
 * @example largestWeightsSumAtMost([0.5, 0.3, 0.2], 2, 0.9) // true
 */
export function largestWeightsSumAtMost(weights: ArrayLike<number>, k: number, p: number): boolean {
  const numbers = readNumbers("weights", weights, "INVALID_OPTION");
  checkInteger("k", k, { min: 1 });
  if (checkNumber("p", p, { min: 0, max: 1 }) === 1) return true;
  return p > 0 && numbers.length > 0 && topWeightsAtMost(numbers, k, p);
}

/** `largestWeightsSumAtMost` for checked arguments. It sorts `weights`. */
export function topWeightsAtMost(weights: Float64Array, k: number, p: number): boolean {
  const largest = weights.sort().subarray(-k);
  // The margin is for rounding: 0.1 + 0.1 + 0.1 is at most 0.3.
  return largest.reduce((total, weight) => total + weight) <= p * (1 + 1e-14);
}
