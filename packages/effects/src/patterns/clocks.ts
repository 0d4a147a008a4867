import type { Calendar } from "@pathcast/core";
import { calendarClock } from "@pathcast/core/kit";
import { DAY, dateOf, dayOf, modulo, weekdayOf, workingDaysIn } from "../calendar/civil";
import type { Clock } from "../types";

/** The time of day is read in quarters of an hour. */
export const QUARTER_HOUR = 900_000;

/** The first days of a day's month and quarter, and of the next ones. */
interface Month {
  start: number;
  end: number;
  quarterStart: number;
  quarterEnd: number;
  /** Its first day's place in a leap year, so that a date has one place in all years. */
  place: number;
}

const READINGS: Record<Exclude<Clock, "time of day">, (day: number, month: Month) => number> = {
  weekday: (day) => weekdayOf(day),
  date: (day, { start }) => day - start + 1,
  "to month end": (day, { end }) => end - day - 1,
  // A weekend is −1.
  "working day": (day, { start }) => (workingDaysIn(day, day + 1) ? workingDaysIn(start, day + 1) : -1),
  "working days to month end": (day, { end }) =>
    workingDaysIn(day, day + 1) ? workingDaysIn(day + 1, end) : -1,
  "day of quarter": (day, { quarterStart }) => day - quarterStart + 1,
  "to quarter end": (day, { quarterEnd }) => quarterEnd - day - 1,
  "day of year": (day, { start, place }) => place + day - start,
};

/** A function that reads one clock at each of the rows [from, to). */
export function clockReader(calendar: Calendar, from: number, to: number): (clock: Clock) => Float64Array {
  const walls = calendarClock(calendar, from, to);
  const months: Month[] = [];
  for (let row = 0; row < walls.length; row++) {
    const day = Math.floor(walls[row] / DAY);
    months.push(row > 0 && day < months[row - 1].end ? months[row - 1] : monthOf(day));
  }
  return (clock) => {
    if (clock === "time of day") return walls.map((wall) => Math.floor(modulo(wall, DAY) / QUARTER_HOUR));
    const read = READINGS[clock];
    const readings = new Float64Array(walls.length);
    for (let row = 0, latest = Number.NaN; row < walls.length; row++) {
      const day = Math.floor(walls[row] / DAY);
      readings[row] = day === latest ? readings[row - 1] : read(day, months[row]);
      latest = day;
    }
    return readings;
  };
}

function monthOf(day: number): Month {
  const { year, month, date } = dateOf(day);
  const quarter = month - ((month - 1) % 3);
  return {
    start: day - date + 1,
    end: dayOf(year, month + 1, 1),
    quarterStart: dayOf(year, quarter, 1),
    quarterEnd: dayOf(year, quarter + 3, 1),
    place: dayOf(2000, month, 1) - dayOf(2000, 1, 1),
  };
}
