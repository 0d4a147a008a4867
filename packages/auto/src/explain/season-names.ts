import type { Calendar } from "@pathcast/core";
import { calendarPeriods, daysPerRow } from "@pathcast/core/kit";

const DAYS_IN = { hourly: 1 / 24, daily: 1, weekly: 7, monthly: 30.44, quarterly: 91.31, yearly: 365.25 };

/** What people call a season of `period` rows. */
export function seasonName(period: number, calendar: Calendar | undefined): string {
  if (calendar?.minutesOfWeek) {
    // Opening hours are not evenly spaced, so a day's rows need not be a seventh of a week's.
    const [day, week] = calendarPeriods(calendar);
    if (week && period === day) return "daily";
  }
  const days = calendar ? period * daysPerRow(calendar) : Number.NaN;
  const named = Object.entries(DAYS_IN).find(([, length]) => Math.abs(days / length - 1) < 0.02);
  return named?.[0] ?? `season of ${Number(period.toFixed(2))} rows`;
}
