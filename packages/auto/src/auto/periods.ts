import type { RegularSeries } from "@pathcast/core";
import { calendarPeriods, daysPerRow, detectPeriod, repeatsBetter, resolvePeriod } from "@pathcast/core/kit";

const DAYS_PER_YEAR = 365.25;
/** Periods that, without a calendar, are taken to be a day of hours or of their usual parts. */
const ROWS_PER_DAY = [24, 48, 96, 144, 288];
/** A longer season is added once the series covers it this many times. */
const LEAST_CYCLES = 1.5;

/** The seasons to model, shortest first: the given, usual or detected one, and the longer one that goes with it. */
export function choosePeriods(series: RegularSeries, given: number | undefined): number[] {
  const { values, calendar } = series;
  const known =
    given !== undefined || (calendar && (calendar.unit === "year" || calendarPeriods(calendar).length > 0));
  const period = known ? resolvePeriod(given, series) : detectPeriod(values);
  if (period === 1) return [];
  if (period === 52) {
    // A year is a little over 52 weeks, so its holidays drift against whole weeks.
    const weeks = DAYS_PER_YEAR / 7;
    return [calendar?.unit !== "week" && repeatsBetter(values, period, weeks) ? period : weeks];
  }
  const longer = longerPeriod(period, series);
  return longer && values.length >= LEAST_CYCLES * longer ? [period, longer] : [period];
}

/** The same seasons, with the longer one as soon as it has been seen once, which is enough for the network. */
export function withLongerSeenOnce(periods: number[], series: RegularSeries): number[] {
  const longer = periods.length === 1 && longerPeriod(periods[0], series);
  return longer && series.values.length > longer ? [periods[0], longer] : periods;
}

function longerPeriod(period: number, { calendar }: RegularSeries): number | undefined {
  if (!calendar) return period === 7 ? DAYS_PER_YEAR : ROWS_PER_DAY.includes(period) ? 7 * period : undefined;
  const [usual, longer] = calendarPeriods(calendar);
  if (period !== usual) return undefined;
  const rowsPerYear = DAYS_PER_YEAR / daysPerRow(calendar);
  return Math.round(rowsPerYear) === longer ? rowsPerYear : longer;
}
