/** value − centre = intercept + Σ coefficient × (the value `lag` rows before − centre). */
export interface Equation {
  lags: number[];
  coefficients: Float64Array;
  intercept: number;
  centre: number;
}

/** Each value is the one before it. */
export function randomWalk(): Equation {
  return { lags: [1], coefficients: Float64Array.of(1), intercept: 0, centre: 0 };
}

/**
 * Runs the equation over `values` and `horizon` more rows. `history` is the values with its
 * predictions in place of the missing and future ones; `predicted` is NaN until every lag is in reach,
 * and for the observed rows before `predictFrom`.
 */
export function runEquation(
  { lags, coefficients, intercept, centre }: Equation,
  values: Float64Array,
  horizon = 0,
  predictFrom = 0,
) {
  const history = new Float64Array(values.length + horizon).fill(Number.NaN);
  const predicted = history.slice();
  history.set(values);
  const first = values.findIndex((value) => !Number.isNaN(value));
  history.fill(values[first], 0, first);
  for (let row = first + 1; row < history.length; row++) {
    if (row < predictFrom && !Number.isNaN(history[row])) continue;
    let expected = intercept;
    for (let index = 0; index < lags.length; index++) {
      expected += coefficients[index] * (history[Math.max(0, row - lags[index])] - centre);
    }
    if (row - first >= lags[lags.length - 1]) predicted[row] = centre + expected;
    if (Number.isNaN(history[row])) history[row] = centre + expected;
  }
  return { history, predicted };
}

/** Shocks may grow this much over the second half of the test, which a line or a parabola stays under. */
const TOLERATED_GROWTH = 8;

/** Coefficients under which a shock does not grow exponentially: the roots are drawn in to the unit circle. */
export function stabilize(lags: number[], coefficients: Float64Array): Float64Array {
  const half = Math.max(100, 10 * lags[lags.length - 1]);
  const impulse = Float64Array.of(0, 1);
  const { history } = runEquation({ lags, coefficients, intercept: 0, centre: 0 }, impulse, 2 * half);
  const peak = (from: number) =>
    history.subarray(from, from + half).reduce((top, x) => Math.max(top, Math.abs(x)), 0);
  const growth = peak(half) / peak(0);
  if (growth <= TOLERATED_GROWTH) return coefficients;
  // A response that overflowed gives no rate, so it is halved and measured again.
  const perRow = Number.isFinite(growth) ? growth ** (-1 / half) : 0.5;
  return stabilize(
    lags,
    coefficients.map((coefficient, index) => coefficient * perRow ** lags[index]),
  );
}
