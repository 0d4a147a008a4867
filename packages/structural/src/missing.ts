import { dot } from "@pathcast/core/kit";
import type { Precision } from "./algebra/precision";
import { differences } from "./window";

/** A bound on the time, which saved models need as it is. */
const MOST_ITERATIONS = 30;

/**
 * Moves the `missing` rows of `levels` to their expected values given all the others, by conjugate
 * gradients. At least one row must be observed.
 */
export function imputeMissing(levels: Float64Array, missing: readonly number[], precision: Precision): void {
  const count = missing.length;
  if (count === 0) return;
  // With a zero at each end, entry r is the change into row r and entry r + 1 the change out of it.
  const changes = new Float64Array(levels.length + 1);
  const weights = new Float64Array(levels.length + 1);
  changes.set(differences(levels), 1);
  const response = new Float64Array(count);
  /** The derivative of half the changes' squared length, under the precision, by each missing row. */
  function respond(): void {
    precision.times(changes.subarray(1, -1), weights.subarray(1, -1));
    for (let index = 0; index < count; index++)
      response[index] = weights[missing[index]] - weights[missing[index] + 1];
  }
  respond();
  const residual = response.map((slope) => -slope);
  const direction = residual.slice();
  let size = dot(residual, residual);
  const enough = size * 1e-12;
  for (let iteration = 0; iteration < MOST_ITERATIONS && size > enough; iteration++) {
    changes.fill(0);
    for (let index = 0; index < count; index++) {
      changes[missing[index]] += direction[index];
      changes[missing[index] + 1] -= direction[index];
    }
    respond();
    const stride = size / dot(direction, response);
    for (let index = 0; index < count; index++) {
      levels[missing[index]] += stride * direction[index];
      residual[index] -= stride * response[index];
    }
    const kept = dot(residual, residual) / size;
    size *= kept;
    for (let index = 0; index < count; index++) direction[index] = residual[index] + kept * direction[index];
  }
}
