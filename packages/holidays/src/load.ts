import { PathcastError } from "@pathcast/core";
import { checkInteger, checkOptions, describeValue, invalidOption } from "@pathcast/core/kit";
import type Holidays from "date-holidays";

/** A day off, or any other day that is special. */
export interface Holiday {
  /** Such as `"2025-12-25"`. */
  date: string;
  /** Days that share a name share an effect. */
  name: string;
}

/** The options of `loadHolidays`. */
export interface HolidayOptions {
  /** The first year. By default 15 before this one. */
  from?: number;
  /** The last year. By default 5 after this one. */
  to?: number;
}

const DAY = 86_400_000;
const YEARS = { min: 1, max: 9999 };
const YEARS_BACK = 15;
const YEARS_AHEAD = 5;

/**
 * The public holidays of a country or region, oldest first, with English names where there are any.
 * A holiday of several days has an entry for each. The calendars are loaded by the first call.
 * @param code ISO 3166, such as `"DE"` or `"DE-BY"`.
 * @example await loadHolidays("DE-BY", { from: 2020, to: 2026 })
 */
export async function loadHolidays(code: string, options: HolidayOptions = {}): Promise<Holiday[]> {
  if (typeof code !== "string")
    throw invalidOption("The holidays' code", 'text such as "DE" or "DE-BY"', code);
  const thisYear = new Date().getUTCFullYear();
  const given = checkOptions("loadHolidays", options, ["from", "to"]);
  const from = checkInteger(
    "from",
    given.from ?? Math.min(thisYear, given.to ?? thisYear) - YEARS_BACK,
    YEARS,
  );
  const to = checkInteger("to", given.to ?? Math.max(thisYear, from) + YEARS_AHEAD, { ...YEARS, min: from });
  const calendar = await openCalendars();
  calendar.init(placeOf(code, calendar));
  const byDate = new Map<string, Holiday>();
  // One that begins in the year before may run on into the first.
  for (let year = Math.max(YEARS.min, from - 1); year <= to; year++) {
    for (const { type, date, name, start, end } of calendar.getHolidays(year, "en")) {
      if (type !== "public") continue;
      // Half a day off counts as none, and a change of the clocks as nothing.
      const days = Math.floor((end.getTime() - start.getTime()) / DAY + 0.25);
      for (let index = 0; index < days; index++) {
        const day = new Date(Date.parse(date.slice(0, 10)) + index * DAY);
        const iso = day.toISOString().slice(0, 10);
        if (byDate.has(iso) || day.getUTCFullYear() < from || day.getUTCFullYear() > to) continue;
        byDate.set(iso, { date: iso, name: index === 0 ? name : `${name}, day ${index + 1}` });
      }
    }
  }
  return [...byDate.values()].sort((a, b) => (a.date < b.date ? -1 : 1));
}

/**
 * The countries that `loadHolidays` knows, by their English names in alphabetical order.
 * @example (await holidayCountries()).find(({ name }) => name === "Japan")
 */
export async function holidayCountries(): Promise<{ code: string; name: string }[]> {
  const countries = Object.entries((await openCalendars()).getCountries("en"));
  return countries.map(([code, name]) => ({ code, name })).sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** This must stay an `import()` in CommonJS too: the library's own CommonJS build fails on Chinese dates. */
async function openCalendars(): Promise<Holidays> {
  const { default: Calendars } = await import("date-holidays");
  return new Calendars();
}

/** The library takes an unknown region for its country, so each part of the code is checked here. */
function placeOf(code: string, calendar: Holidays): { country: string; state?: string; region?: string } {
  const parts = code.trim().split("-");
  const known: string[] = [];
  for (const part of parts) {
    const [country, state] = known;
    const places = [
      () => calendar.getCountries("en"),
      () => calendar.getStates(country, "en"),
      () => calendar.getRegions(country, state, "en"),
    ][known.length]?.();
    const codes = Object.keys(places ?? {});
    const match = codes.find((own) => own.toUpperCase() === part.toUpperCase());
    if (!match) throw unknownPlace(code, known, places ?? {});
    known.push(match);
  }
  const [country, state, region] = known;
  return { country, state, region };
}

function unknownPlace(code: string, known: string[], places: Record<string, string>): PathcastError {
  const within = known.join("-");
  const named = Object.keys(places).find((own) => places[own].toUpperCase() === code.trim().toUpperCase());
  const regions = Object.keys(places).map((own) => `${within}-${own}`);
  const advice =
    known.length === 0
      ? `Give a country's two letters from ISO 3166, such as ${named ?? "GB"}, or a region such as DE-BY.`
      : `Give ${within}${regions.length > 0 ? ` or one of ${regions.join(", ")}` : ", which has no regions"}.`;
  return new PathcastError(
    "INVALID_OPTION",
    `No calendar of holidays has the code ${describeValue(code)}. ${advice}`,
  );
}
