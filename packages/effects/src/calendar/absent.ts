import type { Calendar } from "@pathcast/core";
import { isBeyondChance } from "../closures";
import type { Holiday } from "../types";
import { DAY, daysOfRows, weekdayOf } from "./civil";

/**
 * The holidays on which a series has no value, though it has one on most such weekdays. If that is so of
 * more holidays than chance explains, they are days on which it was shut.
 */
export function absentHolidays(
  values: Float64Array,
  calendar: Calendar,
  holidays: readonly Holiday[],
): Set<number> {
  const shut = new Set<number>();
  if (holidays.length === 0 || !values.some(Number.isNaN) || values.some((value) => value < 0)) return shut;
  const listed = new Set(holidays.map(({ date }) => Date.parse(date) / DAY));
  const hasValue = new Map<number, boolean>();
  for (const [row, day] of daysOfRows(calendar, 0, values.length).entries())
    hasValue.set(day, hasValue.get(day) || !Number.isNaN(values[row]));
  let [others, otherGaps, kept] = [0, 0, 0];
  for (let weekday = 0; weekday < 7; weekday++) {
    const days = [...hasValue.keys()].filter((day) => weekdayOf(day) === weekday);
    const plain = days.filter((day) => !listed.has(day));
    const gaps = plain.filter((day) => !hasValue.get(day)).length;
    if (gaps > plain.length / 2) continue;
    others += plain.length;
    otherGaps += gaps;
    for (const day of days.filter((own) => listed.has(own))) {
      if (hasValue.get(day)) kept++;
      else shut.add(day);
    }
  }
  // The ways to choose so many of the holidays.
  const ways = Array.from(shut).reduce(
    (product, _, index) => (product * (kept + index + 1)) / (index + 1),
    1,
  );
  return isBeyondChance(shut.size, otherGaps, others, ways) ? shut : new Set();
}
