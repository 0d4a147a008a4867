import { AREA, type Kernel } from "./algebra/kernel";
import { covarianceBuilder } from "./covariance";
import type { Setting } from "./prior";

/** How well a setting explains the changes, once its variances are multiplied by the best `scale`. */
export interface Score {
  logLikelihood: number;
  scale: number;
}

/** Scores two settings, one for each SIMD lane. */
export type PairScorer = (settings: readonly Setting[]) => Score[];

export function pairScorer(changes: Float64Array, periods: readonly number[], kernel: Kernel): PairScorer {
  const rows = changes.length;
  const covariances = [0, 1].map(() => covarianceBuilder(periods, rows));
  const { doubles } = kernel;
  const [filter, inputs, results] = [AREA, 2 * AREA, 3 * AREA];
  const variances = doubles.subarray(results, results + 4 * rows);

  function scoreLane(lane: number): Score {
    let squares = 0;
    for (let at = lane; at < variances.length; at += 4)
      squares += (variances[at + 2] * variances[at + 2]) / variances[at];
    return score(squares, logProduct(variances, lane, 4), rows);
  }

  return (settings) => {
    const first = covariances[0](settings[0]);
    const second = covariances[1](settings[1]);
    for (let row = 0, at = inputs; row < rows; row++, at += 4) {
      doubles[at] = first[row];
      doubles[at + 1] = second[row];
      doubles[at + 2] = changes[row];
      doubles[at + 3] = changes[row];
    }
    kernel.scorePair(filter, inputs, results, rows);
    return [scoreLane(0), scoreLane(1)];
  };
}

/**
 * The Gaussian log likelihood, up to a term that depends only on the number of rows. `squares` is
 * xᵀK⁻¹x for the data x and the covariance K.
 */
export function score(squares: number, logDeterminant: number, rows: number): Score {
  const scale = Math.max(squares / rows, 1e-60);
  const logLikelihood = -0.5 * (logDeterminant + rows * Math.log(scale));
  return Number.isNaN(logLikelihood) ? { logLikelihood: -Infinity, scale: 1 } : { logLikelihood, scale };
}

/** The logarithm of the product of every `stride`-th variance, or NaN unless all are positive. */
export function logProduct(variances: Float64Array, first = 0, stride = 1): number {
  let total = 0;
  // Logarithms are slow, so one is taken only when the running product nears the end of the range.
  let product = 1;
  for (let index = first; index < variances.length; index += stride) {
    if (!(variances[index] > 0)) return Number.NaN;
    product *= variances[index];
    if (product > 1e200 || product < 1e-200) {
      total += Math.log(product);
      product = 1;
    }
  }
  return total + Math.log(product);
}
