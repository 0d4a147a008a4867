import { calendarTimes, type Holiday } from "pathcast";
import { holidayCountries, loadHolidays } from "pathcast/holidays";
import type { DatasetEntry } from "pathcast/io";

/** A country's calendar over some years, or none at all. */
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
  return { code, from: Math.max(1, yearOf(0) - YEARS_BEFORE), to: yearOf(values.length + horizon) + 1 };
}

export async function holidaysOf(choice: HolidayChoice | undefined): Promise<Holiday[] | "none" | undefined> {
  return typeof choice === "object"
    ? loadHolidays(choice.code, { from: choice.from, to: choice.to })
    : choice;
}

export async function loadCountries(): Promise<[code: string, name: string][]> {
  const countries = await holidayCountries();
  return countries.map(({ code, name }) => [code, name]);
}
