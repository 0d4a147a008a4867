import { type Calendar, PathcastError } from "@pathcast/core";
import { calendarClock, daysPerRow, invalidOption, parseMoment } from "@pathcast/core/kit";

export const DAY = 86_400_000;
export const DAYS_PER_YEAR = 365.2425;

/** When the rows of a series fall. */
export interface Timeline {
  /** Each row's clock reading, in milliseconds. Rows without times are a day apart. */
  clock: Float64Array;
  /** The axis of the trend, in milliseconds: the clock, or even steps from 0. */
  axis: Float64Array;
  /** The length of a row on that axis, if its steps are even. */
  evenStep?: number;
  /** A point of the axis in years, whose fraction is the position in the year. */
  yearAt(milliseconds: number): number;
  /** Each row's years since row 0. */
  time: Float64Array;
}

/**
 * With `rowsPerYear`, every row is the same share of a year. Without it, time follows the clock, so a
 * day of a leap year is a little shorter than others.
 */
export function createTimeline(calendar: Calendar | undefined, rows: number, rowsPerYear?: number): Timeline {
  const steps = (length: number) => new Float64Array(rows).map((_, row) => row * length);
  const clock = calendar ? calendarClock(calendar, 0, rows) : steps(DAY);
  if (rowsPerYear !== undefined) {
    const evenStep = Math.round(DAY * (calendar ? daysPerRow(calendar) : 1));
    const yearAt = (milliseconds: number) => milliseconds / evenStep / rowsPerYear;
    const axis = steps(evenStep);
    return { clock, axis, evenStep, yearAt, time: axis.map(yearAt) };
  }
  const yearAt = spanCounter(12);
  const origin = yearAt(clock[0]);
  return { clock, axis: clock, yearAt, time: clock.map((reading) => yearAt(reading) - origin) };
}

/** A function from a clock reading to the calendar spans of `months` months since 1970, with a fraction. */
export function spanCounter(months: number): (reading: number) => number {
  const startOf = (span: number) => Date.UTC(1970, span * months);
  // Readings mostly come in order, so the latest span is kept.
  let [span, start, end] = [0, 0, 0];
  return (reading) => {
    if (!(reading >= start && reading < end)) {
      const date = new Date(reading);
      span = Math.floor(((date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth()) / months);
      [start, end] = [startOf(span), startOf(span + 1)];
    }
    return span + (reading - start) / (end - start);
  };
}

/** The time since Monday 00:00, in units of `unit` milliseconds and with a fraction. */
export function timeOfWeek(reading: number, unit: number): number {
  const week = 7 * DAY;
  return ((((reading + 3 * DAY) % week) + week) % week) / unit;
}

/** From 0 for Monday 00:00 to 167. */
export function hourOfWeek(reading: number): number {
  return Math.floor(timeOfWeek(reading, DAY / 24));
}

/** The clock readings of an option's list of dates. */
export function readDates(name: string, dates: unknown): number[] {
  if (!Array.isArray(dates)) throw invalidOption(name, "an array of dates", dates);
  return Array.from(dates, (date, index) => {
    const moment = parseMoment(date);
    if (moment) return moment.wall;
    throw invalidOption(`${name}[${index}]`, "a Date or an ISO 8601 string such as 2024-12-25", date);
  });
}

/** The error for an option that makes no sense without dates. */
export function needsTimes(name: string, remedy: string): PathcastError {
  return new PathcastError(
    "INVALID_OPTION",
    `${name} needs a series with times, but this one has none. Give its times, or ${remedy}.`,
  );
}
