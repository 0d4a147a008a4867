import { dot, fillMissing, gramOf, mean, symmetricSolver } from "@pathcast/core/kit";
import { type Equation, stabilize } from "./equation";

/** Just enough ridge to settle lags that are exactly collinear. */
const RIDGE = 1e-11;

/** The rows that can be regressed on `lags`: observed, and far enough from the first observed one. */
export function usableRows(values: Float64Array, lags: readonly number[]): number[] {
  const from = values.findIndex((value) => !Number.isNaN(value)) + Math.max(...lags);
  const rows: number[] = [];
  for (let row = from; row < values.length; row++) if (!Number.isNaN(values[row])) rows.push(row);
  return rows;
}

/** Regresses `rows` of the values on their lags, which are interpolated where they are missing. */
export function estimateEquation(values: Float64Array, lags: number[], rows: readonly number[]): Equation {
  const centre = mean(values);
  const centred = fillMissing(values).map((value) => value - centre);
  const size = lags.length + 1;
  const lagged = (lag: number) => rowsBefore(centred, rows, lag);
  const columns = [new Float64Array(rows.length).fill(1), ...lags.map(lagged)];
  const gram = gramOf(columns);
  const target = lagged(0);
  const moments = Float64Array.from(columns, (column) => dot(column, target));
  for (let index = 1; index < size; index++) gram[index * size + index] *= 1 + RIDGE;
  const solution = symmetricSolver(gram, size)(moments);
  return { lags, centre, intercept: solution[0], coefficients: stabilize(lags, solution.slice(1)) };
}

/** The value `lag` rows before each of `rows`. */
function rowsBefore(values: Float64Array, rows: readonly number[], lag: number): Float64Array {
  const first = rows[0] - lag;
  if (rows[rows.length - 1] - rows[0] < rows.length) return values.subarray(first, first + rows.length);
  const gathered = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) gathered[index] = values[rows[index] - lag];
  return gathered;
}
