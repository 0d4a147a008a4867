import { largestMagnitude, mad, observed } from "../math/statistics";

/** A series in which every row is the one `lag` rows before it plus `rise`: a constant, a line or a cycle. */
export interface ExactPattern {
  lag: number;
  rise: number;
}

/** How many rows must bear a pattern out before it is believed. A constant is believed at once. */
const LEAST_REPEATS = 4;
/** The relative error that a few operations on doubles can leave. */
const ROUNDING = 1e-15;

/** The pattern that `values` follow to within rounding, if any. The last value must not be missing. */
export function findExactPattern(values: Float64Array, periods: readonly number[]): ExactPattern | undefined {
  const tolerance = ROUNDING * largestMagnitude(values);
  const latest = values[values.length - 1];
  if (!values.some((value) => Math.abs(value - latest) > tolerance)) return { lag: 1, rise: 0 };
  for (const lag of candidateLags(periods)) {
    const rise = steadyRise(values, lag, 4 * tolerance);
    if (rise === undefined) continue;
    const pattern = { lag, rise };
    // The pattern must also hold across the gaps, and reach every row of the next cycle.
    const isKept = (value: number, row: number) =>
      !(Math.abs(value - expectedAt(values, pattern, row)) > (row + 4) * tolerance);
    const next = Array.from({ length: lag }, (_, step) => expectedAt(values, pattern, values.length + step));
    if (values.every(isKept) && !next.some(Number.isNaN)) return pattern;
  }
  return undefined;
}

/** Whether most rows follow an exact pattern, so that the departures from it are all the noise there is. */
export function isMostlyExact(values: Float64Array, periods: readonly number[]): boolean {
  const tolerance = 4 * ROUNDING * largestMagnitude(values);
  return [1, ...periods.map(Math.round)].some((lag) => mad(risesOver(values, lag)) <= tolerance);
}

/** The rise over `lag` rows, if enough rows show it and none differs. */
function steadyRise(values: Float64Array, lag: number, tolerance: number): number | undefined {
  let first = 0;
  let count = 0;
  for (let row = lag; row < values.length; row++) {
    const rise = values[row] - values[row - lag];
    if (Number.isNaN(rise)) continue;
    if (count++ === 0) first = rise;
    if (!(Math.abs(rise - first) <= tolerance)) return undefined;
  }
  return count >= Math.max(LEAST_REPEATS, lag) ? first : undefined;
}

function risesOver(values: Float64Array, lag: number): Float64Array {
  return observed(values.subarray(lag).map((value, row) => value - values[row]));
}

/** 1, and each period with its divisors, shortest first. */
function candidateLags(periods: readonly number[]): number[] {
  const whole = periods.map(Math.round);
  const lags = new Set([1]);
  for (const period of whole) for (let lag = 2; lag <= period; lag++) if (period % lag === 0) lags.add(lag);
  return [...lags].sort((a, b) => a - b);
}

/** What the pattern makes of `row` from the latest observed row that is whole cycles before it; NaN if none is. */
export function expectedAt(values: Float64Array, { lag, rise }: ExactPattern, row: number): number {
  for (let cycles = Math.max(1, Math.floor((row - values.length) / lag) + 1); cycles * lag <= row; cycles++) {
    const earlier = values[row - cycles * lag];
    if (!Number.isNaN(earlier)) return earlier + cycles * rise;
  }
  return Number.NaN;
}
