import { expect } from "vitest";

export const repeat = (length, value) => Array.from({ length }, (_, row) => value(row));

/** The largest error relative to the expected value, where null and NaN match each other. */
export function expectClose(actual, expected, tolerance = 1e-7) {
  expect(Array.from(actual, Number.isNaN)).toEqual(
    Array.from(expected, (value) => Number.isNaN(value ?? Number.NaN)),
  );
  const errors = Array.from(
    actual,
    (value, row) => Math.abs(value - expected[row]) / (Math.abs(expected[row]) || 1),
  );
  expect(Math.max(0, ...errors.filter((error) => !Number.isNaN(error)))).toBeLessThanOrEqual(tolerance);
}
