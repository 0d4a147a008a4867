import { type Calendar, UNIT_LENGTH } from "./calendar";
import { DAY } from "./iso";

/** The average time from one row to the next, in days. */
export function daysPerRow({ unit, step, weekdays, minutesOfWeek }: Calendar): number {
  if (minutesOfWeek) return 7 / minutesOfWeek.length;
  if (unit === "businessDay" && weekdays) return (7 * step) / weekdays.length;
  return (UNIT_LENGTH[unit] * step) / DAY;
}

/**
 * The cycles that data on this calendar usually has, in rows, the default period first: hours give [24, 168].
 * Opening hours give a day's rows and a week's, or the week's alone if the days differ.
 */
export function calendarPeriods({ unit, step, weekdays, minutesOfWeek: minutes }: Calendar): number[] {
  if (minutes) {
    const day = new Set(minutes.map((minute) => minute % 1440)).size;
    return day < minutes.length && minutes.length % day === 0 ? [day, minutes.length] : [minutes.length];
  }
  const week = weekdays?.length ?? 5;
  const cycles = {
    millisecond: [1000, 60_000],
    second: [60, 3600],
    minute: [1440, 10_080],
    hour: [24, 168],
    day: [7, 365],
    businessDay: [week, 52 * week + 1],
    week: [52],
    month: [12],
    year: [],
  }[unit];
  return cycles.map((units) => units / step).filter((rows) => Number.isInteger(rows) && rows > 1);
}

/**
 * How far to forecast when the user does not say: 60 rows of minutes, 24 of hours, 30 of days, 12 of
 * weeks, months or undated rows, 2 of anything coarser, and at most half of the `rows` there are.
 */
export function defaultHorizon(rows: number, calendar?: Calendar): number {
  const days = calendar ? daysPerRow(calendar) : 30;
  const usual = days < 1 / 24 ? 60 : days < 1 ? 24 : days < 7 ? 30 : days <= 31 ? 12 : 2;
  return Math.max(1, Math.min(usual, Math.floor(rows / 2)));
}

/** The spacing in words, such as "every 3 months". */
export function describeCalendar({ unit, step }: Calendar): string {
  const name = unit === "businessDay" ? "business day" : unit;
  if (step < 1) return "twice a month";
  return step === 1 ? `every ${name}` : `every ${step} ${name}s`;
}
