import { dot } from "@pathcast/core/kit";
import type { Precision } from "./precision";
import { differences } from "./window";

const MOST_ITERATIONS = 30;

/**
 * Moves the `missing` rows of `levels` to their expected values given all the others, by conjugate
 * gradients. Neither the first row nor the last may be missing.
 */
export function imputeMissing(levels: Float64Array, missing: readonly number[], precision: Precision): void {
  if (missing.length === 0) return;
  const pullOn = (series: Float64Array) => {
    const weighted = precision.times(differences(series));
    return Float64Array.from(missing, (row) => weighted[row - 1] - weighted[row]);
  };
  const residual = pullOn(levels).map((pull) => -pull);
  let direction = residual.slice();
  let size = dot(residual, residual);
  const enough = size * 1e-12;
  const spread = new Float64Array(levels.length);
  for (let iteration = 0; iteration < MOST_ITERATIONS && size > enough; iteration++) {
    for (const [index, row] of missing.entries()) spread[row] = direction[index];
    const response = pullOn(spread);
    const stride = size / dot(direction, response);
    for (const [index, row] of missing.entries()) {
      levels[row] += stride * direction[index];
      residual[index] -= stride * response[index];
    }
    const kept = dot(residual, residual) / size;
    size *= kept;
    direction = direction.map((value, index) => residual[index] + kept * value);
  }
}
