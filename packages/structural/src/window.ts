import { PathcastError, type RegularSeries } from "@pathcast/core";
import {
  describeValue,
  encodeRegressors,
  fillMissing,
  type RegressorTerm,
  rowsThroughLastValue,
} from "@pathcast/core/kit";
import { createTransform, type StructuralTransform, type Transform } from "./transform";

/**
 * The cost grows with the square of the rows, and rows this far back tell little. Shorter windows did
 * worse on the competition sets. Saved models need these two as they are.
 */
const USUAL_ROWS = 700;
const LEAST_CYCLES = 4;
/** The most rows that a model reads. Saved models need it as it is. */
export const MOST_ROWS = 3000;

/** The latest stretch of a series, from one observed row to the last one. */
export interface Window {
  from: number;
  to: number;
  values: Float64Array;
  transform: Transform;
  /** The transformed values, with missing ones on a line between their neighbours. */
  levels: Float64Array;
  /** The rows of the window that are missing. */
  missing: number[];
}

/** The rows [from, to) of the window. */
export function windowBounds({ values: all }: RegularSeries, periods: readonly number[]) {
  const span = Math.min(
    MOST_ROWS,
    Math.max(USUAL_ROWS, ...periods.map((period) => Math.ceil(LEAST_CYCLES * period))),
  );
  const to = rowsThroughLastValue(all);
  let from = Math.max(0, to - span);
  while (Number.isNaN(all[from])) from++;
  return { from, to };
}

export function takeWindow(
  series: RegularSeries,
  periods: readonly number[],
  kind: StructuralTransform,
): Window {
  const { from, to } = windowBounds(series, periods);
  const values = series.values.subarray(from, to);
  const transform = createTransform(kind, values);
  const missing: number[] = [];
  const levels = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    levels[row] = transform.toLevel(values[row]);
    if (Number.isNaN(values[row])) missing.push(row);
  }
  return { from, to, values, transform, levels: missing.length > 0 ? fillMissing(levels) : levels, missing };
}

/** Each term's values over the series and then the `future` rows, with missing ones filled in. */
export function termColumns(
  terms: readonly RegressorTerm[],
  series: RegularSeries,
  future?: RegularSeries["regressors"],
): Float64Array[] {
  const ahead = future && encodeRegressors(terms, future);
  return encodeRegressors(terms, series.regressors).map((past, index) => {
    const known = fillMissing(past);
    if (ahead?.[index].every(Number.isNaN)) {
      throw new PathcastError(
        "INVALID_REGRESSORS",
        `All future values of the regressor ${describeValue(terms[index].regressor)} are missing. Give them, or fit without it.`,
      );
    }
    const whole = ahead ? fillMissing([...known, ...ahead[index]]) : known;
    return whole.map((value) => value || 0);
  });
}

export function differences(levels: Float64Array): Float64Array {
  const changes = levels.slice(1);
  for (let row = 0; row < changes.length; row++) changes[row] -= levels[row];
  return changes;
}
