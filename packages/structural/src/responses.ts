import { schurColumns } from "./schur";

/** A shock alters the changes of this many rows, which keeps the cost linear in a long horizon. */
export const REACH = 512;

/**
 * The columns of the future's Cholesky factor, given `known` changes. Call the result once per step:
 * it gives the covariances of that step's shock with its own change and the following ones, up to the reach.
 */
export function futureResponses(
  covariance: (lags: number) => Float64Array,
  known: number,
  steps: number,
): () => Float64Array {
  const nextColumn = schurColumns(covariance(known + Math.min(steps, 2 * REACH)));
  let column: Float64Array = new Float64Array(0);
  for (let row = 0; row < known; row++) nextColumn();
  let step = 0;
  return () => {
    if (step < REACH) column = nextColumn();
    return column.subarray(0, Math.min(REACH, steps - step++));
  };
}

/** The standard deviation of the level at each step. Past the reach it is that of the last step within it. */
export function levelDeviations(responses: () => Float64Array, steps: number): Float64Array {
  const variances = new Float64Array(steps);
  const within = Math.min(steps, REACH);
  for (let step = 0; step < within; step++) {
    const column = responses();
    for (let lag = 0, total = 0; step + lag < within; lag++) {
      total += column[lag];
      variances[step + lag] += (total * total) / column[0];
    }
  }
  return variances.fill(variances[within - 1], within).map(Math.sqrt);
}
