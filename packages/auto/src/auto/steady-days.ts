const LEAST_ROWS_PER_DAY = 24;
const DAYS_JUDGED = 28;
/**
 * Rows a day apart differ by under the first share of what rows half a day apart do, and by over the second
 * of what rows a fortnight apart do. Tuned on M4 hourly and the business tasks.
 */
const STRONG_CYCLE = 0.6;
const NO_TREND = 0.4;

/** Whether rows within a day follow a strong daily cycle around a steady level, but not an exact one. */
export function hasSteadyDays(values: Float64Array, periods: readonly number[]): boolean {
  const day = Math.round(periods[0]);
  if (periods.length < 2 || day < LEAST_ROWS_PER_DAY) return false;
  const latest = values.subarray(-DAYS_JUDGED * day);
  const daily = meanDistance(latest, day);
  const far = meanDistance(latest, day * Math.floor(latest.length / day / 2));
  return (
    meanDistance(latest, 7 * day) > 0 &&
    daily < STRONG_CYCLE * meanDistance(latest, day >> 1) &&
    daily > NO_TREND * far
  );
}

function meanDistance(values: Float64Array, lag: number): number {
  let total = 0;
  let count = 0;
  for (let row = lag; row < values.length; row++) {
    const distance = Math.abs(values[row] - values[row - lag]);
    if (Number.isNaN(distance)) continue;
    total += distance;
    count++;
  }
  return total / count;
}
