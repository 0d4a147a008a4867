// Which rows of a series fall in which week, month, quarter or year, by the series' own clock.
import { type Calendar, describeCalendar, PathcastError, type RegularSeries } from "@pathcast/core";
import { calendarClock, daysPerRow, formatMoment } from "@pathcast/core/kit";
import type { TotalsPeriod } from "./question";

type CalendarPeriod = Exclude<TotalsPeriod, "all">;

/** The rows [from, to) of one period. Rows past the end of the series are its future. */
export interface Span {
  /** The ISO date on which the period starts. */
  start: string;
  /** Below 0 if the period began before the series did. */
  from: number;
  to: number;
}

const DAY = 86_400_000;
const MONTHS = { month: 1, quarter: 3, year: 12 };
const MOST_DAYS = { week: 7, month: 31, quarter: 92, year: 366 };

/** The periods that the `horizon` rows after a series touch. The last may reach beyond them. */
export function spansAhead(series: RegularSeries, horizon: number, period: CalendarPeriod): Span[] {
  const calendar = calendarFor(series, period);
  const clockAt = (row: number) => calendarClock(calendar, row, row + 1)[0];
  const rows = series.values.length;
  const spans: Span[] = [];
  for (let row = rows; row < rows + horizon; row = spans[spans.length - 1].to) {
    const [start, end] = limitsOf(clockAt(row), period);
    const from = spans.length > 0 ? row : row + 1 - stepsUntil((steps) => clockAt(row - steps) < start);
    const to = row + stepsUntil((steps) => clockAt(row + steps) >= end);
    spans.push({ start: formatMoment({ wall: start, dateOnly: true }), from, to });
  }
  return spans;
}

/** `horizon`, run on to the end of the last period that it touches. */
export function horizonOf(series: RegularSeries, horizon: number, totals: TotalsPeriod | undefined): number {
  if (totals === undefined || totals === "all") return horizon;
  const spans = spansAhead(series, horizon, totals);
  return spans[spans.length - 1].to - series.values.length;
}

/** Whether each row of the calendar is shorter than the period. */
export function isFinerThan(calendar: Calendar, period: CalendarPeriod): boolean {
  return daysPerRow(calendar) < 0.9 * MOST_DAYS[period];
}

function calendarFor({ calendar }: RegularSeries, period: CalendarPeriod): Calendar {
  if (calendar && daysPerRow(calendar) <= MOST_DAYS[period]) return calendar;
  const fault = calendar ? `has a row ${describeCalendar(calendar)}` : "has no dates";
  throw new PathcastError(
    "INVALID_TIMES",
    `The series ${fault}, so it has no totals by ${period}. Ask for ${calendar ? "a longer period, or for " : ""}totals of "all".`,
  );
}

/** When the period around a reading of the clock starts, and when the next does. */
export function limitsOf(wall: number, period: CalendarPeriod): [number, number] {
  if (period === "week") {
    // 1970 began on a Thursday.
    const monday = (7 * Math.floor((wall / DAY + 3) / 7) - 3) * DAY;
    return [monday, monday + 7 * DAY];
  }
  const date = new Date(wall);
  const month = date.getUTCMonth() - (date.getUTCMonth() % MONTHS[period]);
  const firstOf = (index: number) => new Date(0).setUTCFullYear(date.getUTCFullYear(), index, 1);
  return [firstOf(month), firstOf(month + MONTHS[period])];
}

/** The fewest steps, from 1, at which `reached` holds. It must hold from then on. */
export function stepsUntil(reached: (steps: number) => boolean): number {
  let enough = 1;
  while (!reached(enough)) enough *= 2;
  let tooFew = Math.floor(enough / 2);
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (reached(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}
