import { checkChoice, checkInteger, invalidOption } from "../checks";
import { DAY, formatMoment, HOUR, MINUTE, type Moment, parseMoment, timeOfDay } from "./iso";

/** What a calendar counts. A quarter is 3 months. */
export type CalendarUnit =
  "millisecond" | "second" | "minute" | "hour" | "day" | "businessDay" | "week" | "month" | "year";

/** The times of a series, as plain data: row i is `i * step` units after `start`, not counting those when it is shut. */
export interface Calendar {
  /** The time of row 0 in ISO 8601. The other rows are written in its style and with its offset. */
  start: string;
  /** What `step` counts. */
  unit: CalendarUnit;
  /** The number of units from one row to the next. */
  step: number;
  /** For months and years, if not the day of `start`. Shorter months use their last day, so 31 is month ends. */
  dayOfMonth?: number;
  /** For rows twice a month, whose `step` is 0.5: the day of the later one. `dayOfMonth` is that of the earlier. */
  secondDay?: number;
  /** For months and years: a date on a weekend moves to the Friday before or the Monday after. */
  weekend?: "before" | "after";
  /** For business days, if not Monday to Friday: the days in order, from 1 for Monday to 7 for Sunday. */
  weekdays?: readonly number[];
  /**
   * For opening hours: the only times that have a row, in order, as minutes since Monday 00:00 on the
   * local clock. `unit` and `step` are then the usual spacing while open.
   */
  minutesOfWeek?: readonly number[];
  /**
   * For rows of an hour or less, where daylight saving moves the local clock: the first time, and then the first
   * after each change, each with its own offset. The default model's daily pattern follows them, unless the list is empty.
   */
  clockChanges?: readonly string[];
}

/** Milliseconds in a unit; the average for those that vary. */
export const UNIT_LENGTH: Record<CalendarUnit, number> = {
  millisecond: 1,
  second: 1000,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  businessDay: 120_960_000,
  week: 604_800_000,
  month: 2_629_746_000,
  year: 31_556_952_000,
};

export const MONDAY_TO_FRIDAY: readonly number[] = [1, 2, 3, 4, 5];

/** Weeks since Monday 1969-12-29. */
export function weekNumber(wall: number): number {
  return Math.floor((wall / DAY + 3) / 7);
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf(wall: number): number {
  return Math.floor(wall / DAY) + 4 - 7 * weekNumber(wall);
}

/** The milliseconds since Monday at which there is a row, if the calendar skips the others. `start` is one of its rows. */
export function slotsOf(
  { unit, minutesOfWeek, weekdays = MONDAY_TO_FRIDAY }: Omit<Calendar, "start">,
  start: number,
): readonly number[] | undefined {
  return unit === "businessDay"
    ? weekdays.map((day) => (day - 1) * DAY + timeOfDay(start))
    : minutesOfWeek?.map((minute) => minute * MINUTE);
}

/** The slots since 1969-12-29. Any other time counts as the slot after it. */
export function slotNumber(wall: number, slots: readonly number[]): number {
  const week = weekNumber(wall);
  const sinceMonday = wall - (7 * week - 3) * DAY;
  // A binary search among a week's 10,080 minutes at most.
  let before = 0;
  for (let stride = 8192; stride; stride >>= 1)
    if (slots[before + stride - 1] < sinceMonday) before += stride;
  return week * slots.length + before;
}

export function monthNumber(wall: number): number {
  const date = new Date(wall);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export function startOf(calendar: Calendar): Moment {
  const start = parseMoment(calendar?.start);
  if (!start) throw invalidOption("calendar.start", "an ISO 8601 time such as 2024-01-31", calendar?.start);
  checkChoice("calendar.unit", calendar.unit, Object.keys(UNIT_LENGTH));
  checkInteger("calendar.step", calendar.secondDay ? 2 * calendar.step : calendar.step, { min: 1 });
  checkInteger("calendar.dayOfMonth", calendar.dayOfMonth ?? 1, { min: 1, max: 31 });
  return start;
}

/** A function from a row to the reading of the clock there. */
export function clockOf(calendar: Omit<Calendar, "start">, wall: number): (row: number) => number {
  const { unit, step, weekend, secondDay } = calendar;
  const slots = slotsOf(calendar, wall);
  if (slots) {
    const first = slotNumber(wall, slots);
    return (row) => {
      const number = first + row * (unit === "businessDay" ? step : 1);
      const week = Math.floor(number / slots.length);
      return (7 * week - 3) * DAY + slots[number - week * slots.length];
    };
  }
  if (unit !== "month" && unit !== "year") return (row) => wall + row * step * UNIT_LENGTH[unit];
  const day = calendar.dayOfMonth ?? new Date(wall).getUTCDate();
  return (row) => {
    const date = new Date(wall);
    // A start that was moved off a weekend is still within two days of its own day.
    const months =
      row * step * (unit === "year" ? 12 : 1) + (secondDay && date.getUTCDate() > day + 2 ? step : 0);
    date.setUTCMonth(date.getUTCMonth() + Math.floor(months) + 1, 0);
    const time = date.setUTCDate(Math.min((months % 1 && secondDay) || day, date.getUTCDate()));
    const weekday = weekdayOf(time);
    return weekend && weekday > 5 ? time + ((weekend === "before" ? 5 : 8) - weekday) * DAY : time;
  };
}

/** The clock readings of rows [from, to), in milliseconds since 1970: read them with Date's UTC methods. */
export function calendarClock(calendar: Calendar, from: number, to: number): Float64Array {
  const clock = clockOf(calendar, startOf(calendar).wall);
  return new Float64Array(to - from).map((_, index) => clock(from + index));
}

/** The ISO 8601 times of rows [from, to). Rows past the end of a series are its future. */
export function calendarTimes(calendar: Calendar, from: number, to: number): string[] {
  const start = startOf(calendar);
  const clock = clockOf(calendar, start.wall);
  return Array.from({ length: to - from }, (_, index) => {
    const wall = clock(from + index);
    // A Date ends in the year 275760.
    if (Math.abs(wall) <= 8.64e15) return formatMoment({ ...start, wall });
    throw invalidOption("A calendar's row", "a date", from + index);
  });
}

/** The same calendar, starting at `row`. */
export function shiftCalendar(calendar: Calendar, row: number): Calendar {
  const shifted = { ...calendar, start: calendarTimes(calendar, row, row + 1)[0] };
  if (calendar.unit === "month" || calendar.unit === "year") {
    shifted.dayOfMonth ??= new Date(startOf(calendar).wall).getUTCDate();
  }
  return shifted;
}
