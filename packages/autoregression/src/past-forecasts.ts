import { randomWalk, runEquation } from "./equation";
import { estimateEquation, usableRows } from "./least-squares";
import type { AutoregressionModel } from "./model";

/**
 * For each origin, a row of the model's series, the point forecast of that row and the following
 * ones from the rows before it. Each has `horizon` values, or fewer where the series ends, and is NaN
 * if no value precedes it. The coefficients are fitted again on the rows before the earliest origin,
 * since least squares flatters itself on the rows that it has seen.
 */
export function pastForecasts(
  model: AutoregressionModel,
  origins: readonly number[],
  horizon: number,
): Float64Array[] {
  const { values } = model.series;
  const lags = [...model.lags];
  const training = values.subarray(0, Math.max(0, Math.min(...origins)));
  const rows = usableRows(training, lags);
  const equation = rows.length > lags.length + 1 ? estimateEquation(training, lags, rows) : randomWalk();
  return origins.map((origin) => {
    const steps = Math.max(0, Math.min(horizon, values.length - origin));
    return runEquation(equation, values.subarray(0, origin), steps, origin).history.slice(origin);
  });
}
