import { dot } from "@pathcast/core/kit";
import { persistenceOf, tamed } from "../robust";
import { LEAST_SCORE } from "../thresholds";

const LONGEST_LAG = 60;
const MOST_LAGS = 6;

/**
 * The lags at which a regressor is correlated with what a fit has left, strongest first. Both have a value for each
 * of `rows`. They are prewhitened by the regressor's persistence, or a slow one would seem to act at every lag.
 */
export function findLags(regressor: Float64Array, residuals: Float64Array, rows: Int32Array): number[] {
  const persistence = persistenceOf(regressor);
  const [cause, effect] = [regressor, tamed(residuals)].map((values) => {
    const surprises = new Float64Array(rows[rows.length - 1] - rows[0] + 1);
    for (let at = 1; at < rows.length; at++)
      surprises[rows[at] - rows[0]] = values[at] - persistence * values[at - 1];
    return surprises;
  });
  // In a long series even a trifling lag is beyond chance, so its rows count as fewer.
  const standardError = Math.sqrt(
    (dot(cause, cause) * dot(effect, effect)) / Math.min(rows.length, 8 * LONGEST_LAG),
  );
  return Array.from({ length: Math.min(LONGEST_LAG, rows.length >> 2) }, (_, index) => ({
    lag: index + 1,
    score: Math.abs(dot(effect.subarray(index + 1), cause)) / standardError,
  }))
    .filter(({ score }) => score > LEAST_SCORE)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_LAGS)
    .map(({ lag }) => lag);
}
