// Dates as whole days since 1970-01-01, which are much quicker to work with than Dates.
import type { Calendar } from "@pathcast/core";
import { calendarClock, DAY } from "@pathcast/core/kit";

export { DAY };
export const DAYS_PER_YEAR = 365.2425;
export const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
export const [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY] = [0, 1, 2, 3, 4, 5, 6];
export const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

/** The day of a Gregorian date. Months count from 1, and one past 12 runs on into the next year. */
export function dayOf(year: number, month: number, date: number): number {
  // Years are counted from March, so that the leap day comes last.
  const months = 12 * year + month - 3;
  const years = Math.floor(months / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return 365 * years + leapDays + Math.floor((153 * (months - 12 * years) + 2) / 5) + date - 719_469;
}

/** The year, the month from 1 and the day of the month. */
export function dateOf(day: number): { year: number; month: number; date: number } {
  const moment = new Date(day * DAY);
  return { year: moment.getUTCFullYear(), month: moment.getUTCMonth() + 1, date: moment.getUTCDate() };
}

/** From 0 for Monday to 6 for Sunday. */
export function weekdayOf(day: number): number {
  return modulo(day + 3, 7);
}

export function modulo(value: number, divisor: number): number {
  return value - divisor * Math.floor(value / divisor);
}

/** The day of each of the rows [from, to). */
export function daysOfRows(calendar: Calendar, from: number, to: number): Int32Array {
  const clock = calendarClock(calendar, from, to);
  const days = new Int32Array(clock.length);
  for (let row = 0; row < days.length; row++) days[row] = Math.floor(clock[row] / DAY);
  return days;
}

/** How far through its month or year each of `count` days from `first` is, from 0 to under 1. */
export function cyclePlaces(cycle: "month" | "year", first: number, count: number): Float64Array {
  const { year, month } = dateOf(first);
  const months = cycle === "month" ? 1 : 12;
  const places = new Float64Array(count);
  for (let index = 0, own = cycle === "month" ? month : 1; index < count; own += months) {
    const [start, end] = [dayOf(year, own, 1), dayOf(year, own + months, 1)];
    for (; index < count && first + index < end; index++)
      places[index] = (first + index - start) / (end - start);
  }
  return places;
}

/** The hour of the day of each of the rows [from, to). */
export function hoursOfRows(calendar: Calendar, from: number, to: number): Float64Array {
  return calendarClock(calendar, from, to).map((wall) => Math.floor((24 * modulo(wall, DAY)) / DAY));
}

/** The Mondays to Fridays among the days [from, to). */
export function workingDaysIn(from: number, to: number): number {
  const before = (day: number) => 5 * Math.floor((day + 3) / 7) + Math.min(5, weekdayOf(day));
  return before(to) - before(from);
}
