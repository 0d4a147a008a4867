import { MOST_ROWS } from "@pathcast/structural/kit";

const LEAST_ROWS_PER_DAY = 24;
const DAYS_JUDGED = 28;
/** Rows a day apart differ by over this share of what rows a fortnight apart do. Tuned on M4 hourly and the business tasks. */
const NO_TREND = 0.4;

/** Whether rows within a day keep to a steady level, but not to an exact cycle. */
export function hasSteadyDays(values: Float64Array, periods: readonly number[]): boolean {
  const day = Math.round(periods[0]);
  if (periods.length < 2 || day < LEAST_ROWS_PER_DAY) return false;
  const latest = values.subarray(-DAYS_JUDGED * day);
  const daily = meanDistance(latest, day);
  const far = meanDistance(latest, day * Math.floor(latest.length / day / 2));
  return meanDistance(latest, 7 * day) > 0 && daily > NO_TREND * far;
}

/**
 * The seasons to report where no structural model has chosen them. A week too long for that model
 * is seldom seen more than a few times, so it counts only if it repeats better than the day.
 */
export function shownPeriods(values: Float64Array, periods: readonly number[]): readonly number[] {
  const [day, week] = periods.map(Math.round);
  const isDoubtful = week > MOST_ROWS / 2 && meanDistance(values, week) > meanDistance(values, day);
  return isDoubtful ? periods.slice(0, 1) : periods;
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
