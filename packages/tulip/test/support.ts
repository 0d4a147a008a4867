import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { expect } from "vitest";

export const repeat = (length, value) => Array.from({ length }, (_, row) => value(row));

export const row = (alpha, oneMinusAlpha, beta, oneMinusBeta, gamma, oneMinusGamma) => ({
  alpha,
  oneMinusAlpha,
  beta,
  oneMinusBeta,
  gamma,
  oneMinusGamma,
});

/** Each value within `tolerance` of its expected one, relative to that one's size but at least to `floor`. */
export function expectClose(actual, expected, tolerance = 1e-7, floor = 1e-3) {
  expect(actual).toHaveLength(expected.length);
  const errors = Array.from(actual, (value, index) =>
    value === expected[index]
      ? 0
      : Math.abs(value - expected[index]) / Math.max(floor, Math.abs(expected[index])),
  );
  expect(Math.max(0, ...errors)).toBeLessThanOrEqual(tolerance);
}

/** A wandering level near 100 with a season and normal noise. */
export function seasonalWalk(length, { seed = 1, period = 12, wander = 0.5, amplitude = 10 } = {}) {
  const random = createRandom(seed);
  let level = 100;
  return repeat(length, (index) => {
    level += wander * randomNormal(random);
    return level + amplitude * Math.sin((2 * Math.PI * index) / period) + randomNormal(random);
  });
}
