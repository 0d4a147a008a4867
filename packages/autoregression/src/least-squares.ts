import { fillMissing, mean, symmetricSolver } from "@pathcast/core/kit";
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
  const gram = new Float64Array(size * size);
  const moments = new Float64Array(size);
  const inputs = new Float64Array(size).fill(1);
  for (const row of rows) {
    for (let index = 0; index < lags.length; index++) inputs[index + 1] = centred[row - lags[index]];
    for (let index = 0; index < size; index++) {
      moments[index] += inputs[index] * centred[row];
      for (let other = 0; other <= index; other++)
        gram[index * size + other] += inputs[index] * inputs[other];
    }
  }
  for (let index = 1; index < size; index++) gram[index * size + index] *= 1 + RIDGE;
  const solution = symmetricSolver(gram, size)(moments);
  return { lags, centre, intercept: solution[0], coefficients: stabilize(lags, solution.slice(1)) };
}
