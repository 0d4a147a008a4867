import { isArrayLike, isRecord } from "../checks";
import { describeValue, type ErrorCode, PathcastError } from "../errors";
import type { RegressorColumn } from "./types";

/** A copy of `column` with NaN for missing. Anything but a finite number or a missing value is refused. */
export function readNumbers(name: string, column: unknown, code: ErrorCode = "INVALID_SERIES"): Float64Array {
  if (!isArrayLike(column)) {
    throw new PathcastError(code, `${name} must be an array of numbers; got ${describeValue(column)}.`);
  }
  const numbers = new Float64Array(column.length);
  for (let row = 0; row < numbers.length; row++) {
    const value = column[row] ?? Number.NaN;
    if (typeof value !== "number" || Math.abs(value) === Infinity) {
      throw new PathcastError(
        code,
        `${name}[${row}] must be a finite number, or null or NaN if it is missing; got ${describeValue(value)}.${isRecord(value) ? " For objects, use forecast(rows)." : ""}`,
      );
    }
    numbers[row] = value;
  }
  return numbers;
}

/** Checks one regressor, and gives it as numbers or as categories. */
export function readRegressor(name: string, column: unknown): RegressorColumn {
  const cells = isArrayLike(column) && !ArrayBuffer.isView(column) ? Array.from(column) : [];
  const isText = (cell: unknown) => typeof cell === "string";
  if (cells.some(isText) && cells.every((cell) => isText(cell) || Number.isNaN(cell ?? Number.NaN))) {
    return cells.map((cell) => (isText(cell) ? cell : null));
  }
  return readNumbers(`regressors.${name}`, column, "INVALID_REGRESSORS");
}

/** Checks that each regressor has `rows` rows. Gives undefined if there are no regressors. */
export function readRegressors(
  regressors: unknown,
  rows: number,
): Record<string, RegressorColumn> | undefined {
  if (regressors === undefined) return undefined;
  if (!isRecord(regressors)) {
    throw new PathcastError(
      "INVALID_REGRESSORS",
      `regressors must be an object with an array under each name; got ${describeValue(regressors)}.`,
    );
  }
  if (Object.keys(regressors).length === 0) return undefined;
  return mapColumns(regressors, (given, name) => {
    const column = readRegressor(name, given);
    if (column.length === rows) return column;
    throw new PathcastError(
      "INVALID_REGRESSORS",
      `The regressor ${describeValue(name)} has ${column.length} rows, but the series has ${rows}. Give future values to predict, not to the fit.`,
    );
  });
}

/** The same names, each with its column changed. */
export function mapColumns<From, To>(
  columns: Record<string, From>,
  change: (column: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, change(column, name)]));
}

/** Refuses `column` unless it holds what `like` holds, numbers or text. An all-missing column suits both. */
export function matchKind(name: string, column: RegressorColumn, like: RegressorColumn): RegressorColumn {
  const numeric = column instanceof Float64Array;
  if (numeric === like instanceof Float64Array) return column;
  if (numeric && column.every(Number.isNaN)) return Array.from(column, () => null);
  throw new PathcastError(
    "INVALID_REGRESSORS",
    `The regressor ${describeValue(name)} must hold ${numeric ? "text" : "numbers"}, as it did in the fit; got ${numeric ? "numbers" : "text"}.`,
  );
}

/** A column of `length` rows: `earlier` first, then `column[i]` at `rows[i]`, and missing values elsewhere. */
export function placeRows<Column extends RegressorColumn>(
  column: Column,
  rows: ArrayLike<number>,
  length: number,
  earlier?: Column,
): Column {
  const placed: Record<number, number | string | null> =
    column instanceof Float64Array ? new Float64Array(length).fill(Number.NaN) : new Array(length).fill(null);
  for (let row = 0; earlier && row < earlier.length; row++) placed[row] = earlier[row];
  for (let index = 0; index < rows.length; index++) placed[rows[index]] = column[index];
  return placed as Column;
}
