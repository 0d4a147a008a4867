import { calendarTimes } from "pathcast";
import { type HolidayList, holidayYears, loadHolidays } from "pathcast/holidays";
import type { DatasetEntry } from "pathcast/io";

/** A country's or region's calendar over some years, or none at all. */
export type HolidayChoice = { code: string; from: number; to: number } | "none";

/** Other series of the file may be older than the one in hand. */
const YEARS_BEFORE = 10;

/** The calendar for the years of a series and its forecast, which totals may carry into one year more. */
export function holidayChoice(
  code: string | undefined,
  { series }: DatasetEntry,
  horizon: number,
): HolidayChoice | undefined {
  const { calendar, values } = series;
  if (!calendar || code === undefined) return undefined;
  if (code === "none") return code;
  const yearOf = (row: number) => Number.parseInt(calendarTimes(calendar, row, row + 1)[0], 10);
  return { code, from: yearOf(0) - YEARS_BEFORE, to: yearOf(values.length + horizon) + 1 };
}

/** The choice without the years before its calendar begins. A forecast that lies outside it is still refused. */
export async function coveredChoice(choice: HolidayChoice | undefined): Promise<HolidayChoice | undefined> {
  if (typeof choice !== "object") return choice;
  const { from } = await holidayYears(choice.code);
  return { ...choice, from: Math.min(Math.max(choice.from, from), choice.to) };
}

export async function holidaysOf(
  choice: HolidayChoice | undefined,
): Promise<HolidayList | "none" | undefined> {
  return typeof choice === "object"
    ? loadHolidays(choice.code, { from: choice.from, to: choice.to })
    : choice;
}
