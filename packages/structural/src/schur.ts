/**
 * Schur's algorithm, which gives the Cholesky factor of a Toeplitz covariance column by column in
 * O(n) each. Call `next` once per row. It returns the covariances of that row's innovation with the
 * row itself (its variance) and with the rows after it, in a buffer that the next call overwrites.
 */
export function schurColumns(autocovariance: Float64Array): () => Float64Array {
  const forward = autocovariance.slice();
  const backward = autocovariance.slice();
  let row = 0;
  return () => {
    const reflection = row === 0 ? 0 : backward[row] / forward[0];
    for (let lag = 0; row + lag < forward.length; lag++) {
      const ahead = forward[lag];
      forward[lag] = ahead - reflection * backward[row + lag];
      backward[row + lag] -= reflection * ahead;
    }
    row++;
    return forward;
  };
}

/** Each row's error given the rows before it, and that error's variance. */
export interface Innovations {
  errors: Float64Array;
  variances: Float64Array;
}

export function whiten(autocovariance: Float64Array, data: Float64Array): Innovations {
  const next = schurColumns(autocovariance.subarray(0, data.length));
  const errors = data.slice();
  const variances = new Float64Array(data.length);
  for (let row = 0; row < errors.length; row++) {
    const column = next();
    variances[row] = column[0];
    const gain = errors[row] / column[0];
    for (let lag = 1; row + lag < errors.length; lag++) errors[row + lag] -= gain * column[lag];
  }
  return { errors, variances };
}
