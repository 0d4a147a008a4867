import { checkChoice, checkInteger, invalidOption } from "../checks";
import { DAY, formatMoment, instantOf, MINUTE, type Moment, parseMoment } from "./iso";

export type CalendarUnit =
  "millisecond" | "second" | "minute" | "hour" | "day" | "businessDay" | "week" | "month" | "year";

/** Evenly spaced times, as plain data: row i is `i * step` units after `start`. */
export interface Calendar {
  /** The time of row 0 in ISO 8601. The other rows are written in its style and with its offset. */
  start: string;
  unit: CalendarUnit;
  step: number;
  /** For months and years, if not the day of `start`. Shorter months use their last day, so 31 is month ends. */
  dayOfMonth?: number;
}

/** Milliseconds in a unit; the average for those that vary. */
export const UNIT_LENGTH: Record<CalendarUnit, number> = {
  millisecond: 1,
  second: 1000,
  minute: MINUTE,
  hour: 3_600_000,
  day: DAY,
  businessDay: 120_960_000,
  week: 604_800_000,
  month: 2_629_746_000,
  year: 31_556_952_000,
};

/** Weekdays since Monday 1969-12-29. A weekend day counts as the Monday after it. */
export function businessDayNumber(wall: number): number {
  const days = Math.floor(wall / DAY) + 3;
  const weeks = Math.floor(days / 7);
  return weeks * 5 + Math.min(days - weeks * 7, 5);
}

export function monthNumber(wall: number): number {
  const date = new Date(wall);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export function startOf(calendar: Calendar): Moment {
  const start = parseMoment(calendar?.start);
  if (!start) throw invalidOption("calendar.start", "an ISO 8601 time such as 2024-01-31", calendar?.start);
  checkChoice("calendar.unit", calendar.unit, Object.keys(UNIT_LENGTH));
  checkInteger("calendar.step", calendar.step, { min: 1 });
  return start;
}

/** A function from a row to the reading of the clock there. */
function clockOf(calendar: Calendar, { wall }: Moment): (row: number) => number {
  const { unit, step } = calendar;
  if (unit === "businessDay") {
    const first = businessDayNumber(wall);
    const weekends = (row: number) => Math.floor((first + row * step) / 5) - Math.floor(first / 5);
    return (row) => wall + (row * step + 2 * weekends(row)) * DAY;
  }
  if (unit !== "month" && unit !== "year") return (row) => wall + row * step * UNIT_LENGTH[unit];
  const day = calendar.dayOfMonth ?? new Date(wall).getUTCDate();
  return (row) => {
    const date = new Date(wall);
    date.setUTCMonth(date.getUTCMonth() + row * step * (unit === "year" ? 12 : 1) + 1, 0);
    return date.setUTCDate(Math.min(day, date.getUTCDate()));
  };
}

/** The clock readings of rows [from, to), in milliseconds since 1970: read them with Date's UTC methods. */
export function calendarClock(calendar: Calendar, from: number, to: number): Float64Array {
  const clock = clockOf(calendar, startOf(calendar));
  return new Float64Array(to - from).map((_, index) => clock(from + index));
}

/** The ISO 8601 times of rows [from, to). Rows past the end of a series are its future. */
export function calendarTimes(calendar: Calendar, from: number, to: number): string[] {
  const start = startOf(calendar);
  return Array.from(calendarClock(calendar, from, to), (wall) => formatMoment({ ...start, wall }));
}

/** The same calendar, starting at `row`. */
export function shiftCalendar(calendar: Calendar, row: number): Calendar {
  const shifted = { ...calendar, start: calendarTimes(calendar, row, row + 1)[0] };
  if (calendar.unit === "month" || calendar.unit === "year") {
    shifted.dayOfMonth ??= new Date(startOf(calendar).wall).getUTCDate();
  }
  return shifted;
}

/** A function from a time to its row, or to NaN if it lies between rows. */
export function rowFinder(calendar: Calendar): (moment: Moment) => number {
  const start = startOf(calendar);
  const clock = clockOf(calendar, start);
  const { unit, step } = calendar;
  return (moment) => {
    // Hours are elapsed time, but days are days of the local clock, which daylight saving shifts.
    const wall = UNIT_LENGTH[unit] < DAY ? instantOf(moment) + (start.offset ?? 0) : moment.wall;
    const units =
      unit === "businessDay"
        ? businessDayNumber(wall) - businessDayNumber(start.wall)
        : (wall - start.wall) / UNIT_LENGTH[unit];
    const row = Math.round(units / step);
    return clock(row) === wall ? row : Number.NaN;
  };
}
