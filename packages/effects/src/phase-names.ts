import { type Calendar, calendarTimes, type RegularSeries } from "@pathcast/core";
import { calendarClock, daysPerRow } from "@pathcast/core/kit";
import { DAY, dateOf, daysOfRows, MONTHS, modulo, WEEKDAYS, weekdayOf } from "./calendar/civil";

/** A longer list of stretches is cut short. */
const MOST_NAMED = 4;

/** How many of its day's `rowsPerDay` rows come before row 0. */
export function rowsSinceMidnight({ calendar }: RegularSeries, rowsPerDay: number): number {
  if (!calendar) return 0;
  const days = daysOfRows(calendar, 0, rowsPerDay);
  return rowsPerDay - days.filter((day) => day === days[0]).length;
}

/** Places in a cycle in words, such as "Sunday" or "22:00 to 06:00". */
export function namePhases(series: RegularSeries, period: number, phases: readonly number[]): string {
  const label = labeller(series, period, phases);
  const inside = new Set(phases);
  const stretches = phases
    .filter((phase) => !inside.has(modulo(phase - 1, period)))
    .map((first) => {
      let last = first;
      while (inside.has((last + 1) % period)) last++;
      return label(first) === label(last) ? label(first) : `${label(first)} to ${label(last)}`;
    });
  const more = stretches.length - MOST_NAMED;
  return stretches.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** A row's time, or else its number. */
export function nameRow(row: number, calendar?: Calendar): string {
  return calendar ? calendarTimes(calendar, row, row + 1)[0] : `row ${row + 1}`;
}

function labeller({ calendar }: RegularSeries, period: number, phases: readonly number[]) {
  const numbered = (phase: number) => `row ${(phase % period) + 1} of every ${period}`;
  if (!calendar) return numbered;
  const clock = calendarClock(calendar, 0, 2 * period);
  const dayAt = (row: number) => Math.floor(clock[row] / DAY);
  const timeAt = (row: number) => new Date(clock[row]).toISOString().slice(11, 16);
  const weekdayAt = (row: number) => WEEKDAYS[weekdayOf(dayAt(row))];
  const span = (clock[period] - clock[0]) / DAY;
  if (span === 365 || span === 366) return (row: number) => MONTHS[dateOf(dayAt(row)).month - 1];
  if (span === 1) return timeAt;
  if (span !== 7) return numbered;
  const weekdays = new Set(phases.map(weekdayAt));
  const rowsOnThem = clock.subarray(0, period).filter((_, row) => weekdays.has(weekdayAt(row))).length;
  if (daysPerRow(calendar) >= 1 || rowsOnThem === phases.length) return weekdayAt;
  return (row: number) => `${weekdayAt(row)} ${timeAt(row)}`;
}
