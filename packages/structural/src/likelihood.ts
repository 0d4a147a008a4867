/** How well a setting explains the changes, once its variances are multiplied by the best `scale`. */
export interface Score {
  logLikelihood: number;
  scale: number;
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

/** The logarithm of the product of the variances, or NaN unless all are positive. */
export function logProduct(variances: Float64Array): number {
  let total = 0;
  // Logarithms are slow, so one is taken only when the running product nears the end of the range.
  let product = 1;
  for (let index = 0; index < variances.length; index++) {
    if (!(variances[index] > 0)) return Number.NaN;
    product *= variances[index];
    if (product > 1e200 || product < 1e-200) {
      total += Math.log(product);
      product = 1;
    }
  }
  return total + Math.log(product);
}
