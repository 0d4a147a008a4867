import { checkOptions } from "@pathcast/core/kit";
import { daysOff, type Holiday, selectPlace } from "./days";
import { omissions } from "./omissions";
import { loadCalendars, partsOf } from "./places";
import { askedYears, coveredYears } from "./years";

/** The options of `loadHolidays`. */
export interface HolidayOptions {
  /** The first year. By default 15 before this one. */
  from?: number;
  /** The last year. By default 5 after this one. */
  to?: number;
}

/** An array of holidays, which may be added to. */
export interface HolidayList extends Array<Holiday> {
  /** What the calendar is known to lack. `forecast` repeats them in its `notes`. A copy of the array has none. */
  readonly warnings?: readonly string[];
}

/**
 * The public and bank holidays of a country or region, oldest first, with English names where there are any.
 * A holiday of several days has an entry for each. The calendars are loaded by the first call.
 * @param code ISO 3166, such as `"DE"` or `"DE-BY"`.
 * @example await loadHolidays("DE-BY", { from: 2020, to: 2026 })
 */
export async function loadHolidays(code: string, options: HolidayOptions = {}): Promise<HolidayList> {
  const given = checkOptions("loadHolidays", options, ["from", "to"]);
  const { parts, calendars } = await openCalendar(code);
  const years = askedYears(given, coveredYears(calendars), parts.join("-"));
  const holidays = daysOff(calendars, years);
  // Not enumerable, so that the list still equals a plain array.
  return Object.defineProperty(holidays, "warnings", { value: omissions(parts, calendars, years.to) });
}

/**
 * The first and the last year that `loadHolidays` accepts for a country or region.
 * @example await holidayYears("SA") // { from: 1970, to: 2076 }
 */
export async function holidayYears(code: string): Promise<{ from: number; to: number }> {
  return coveredYears((await openCalendar(code)).calendars);
}

async function openCalendar(code: string) {
  const calendars = await loadCalendars();
  const parts = partsOf(code, calendars);
  selectPlace(parts, calendars);
  return { parts, calendars };
}
