import type { Elimination } from "./algebra/schur";

/** A shock alters the changes of this many rows, which keeps the cost linear in a long horizon. */
export const REACH = 512;

/** How many lags past the known rows the responses of `steps` steps need. */
export const lagsAhead = (steps: number) => Math.min(steps, 2 * REACH);

/**
 * The columns of the future's Cholesky factor, for each step within the reach: the covariances of that
 * step's shock with its own change and the following ones. Later steps have the last one's.
 * The elimination must have done the `known` rows, and have `lagsAhead(steps)` more.
 */
export function futureResponses(
  { column, variances }: Elimination,
  known: number,
  steps: number,
): Float64Array[] {
  // Schur's algorithm goes on here, on the rows that are left.
  const lags = lagsAhead(steps);
  const forward = column.slice(0, lags);
  const backward = variances.slice(known, known + lags);
  const reach = Math.min(steps, REACH);
  const block = new Float64Array(reach * reach);
  return Array.from({ length: reach }, (_, step) => {
    const reflection = known + step === 0 ? 0 : backward[step] / forward[0];
    for (let lag = 0; step + lag < lags; lag++) {
      const ahead = forward[lag];
      forward[lag] = ahead - reflection * backward[step + lag];
      backward[step + lag] -= reflection * ahead;
    }
    block.set(forward.subarray(0, reach), step * reach);
    return block.subarray(step * reach, step * reach + Math.min(reach, steps - step));
  });
}

/** The standard deviation of the level at each step. Past the reach it is that of the last step within it. */
export function levelDeviations(responses: readonly Float64Array[], steps: number): Float64Array {
  const variances = new Float64Array(steps);
  const within = responses.length;
  for (const [step, column] of responses.entries()) {
    for (let lag = 0, total = 0; step + lag < within; lag++) {
      total += column[lag];
      variances[step + lag] += (total * total) / column[0];
    }
  }
  return variances.fill(variances[within - 1], within).map(Math.sqrt);
}
