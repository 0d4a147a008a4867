import { largestMagnitude } from "@pathcast/core/kit";

/** A series in which every row is the one `lag` rows before it plus `rise`: a constant, a line or a cycle. */
export interface ExactPattern {
  lag: number;
  rise: number;
}

/** How many rows must bear a pattern out before it is believed. A constant is believed at once. */
const LEAST_REPEATS = 4;

/** The pattern that `values` follow to within rounding, if any. The last value must not be missing. */
export function findExactPattern(values: Float64Array, periods: readonly number[]): ExactPattern | undefined {
  const tolerance = 1e-15 * largestMagnitude(values);
  const latest = values[values.length - 1];
  if (!values.some((value) => Math.abs(value - latest) > tolerance)) return { lag: 1, rise: 0 };
  for (const lag of [1, ...periods.map(Math.round)]) {
    const rises = values.subarray(lag).map((value, row) => value - values[row]);
    const holds = rises.every((rise) => Math.abs(rise - rises[0]) <= 4 * tolerance);
    if (holds && rises.length >= Math.max(LEAST_REPEATS, lag)) return { lag, rise: rises[0] };
  }
  return undefined;
}

/** The pattern's value `step` rows after the end of `values`. */
export function continuePattern(values: Float64Array, { lag, rise }: ExactPattern, step: number): number {
  return values[values.length - lag + (step % lag)] + rise * (Math.floor(step / lag) + 1);
}
