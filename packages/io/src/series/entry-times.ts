import { calendarTimes } from "@pathcast/core";
import type { DatasetEntry } from "../dataset";

/** The times of rows [from, to) of a series: ISO 8601, or whole numbers. Rows past its end are its future. */
export function entryTimes(
  { series, rowNumbers = { start: 1, step: 1 } }: Pick<DatasetEntry, "series" | "rowNumbers">,
  from: number,
  to: number,
): string[] | number[] {
  if (series.calendar) return calendarTimes(series.calendar, from, to);
  return Array.from({ length: to - from }, (_, index) => rowNumbers.start + (from + index) * rowNumbers.step);
}
