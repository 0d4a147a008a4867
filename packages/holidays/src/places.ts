// The countries and regions that have a calendar.
import { PathcastError } from "@pathcast/core";
import { describeValue, invalidOption } from "@pathcast/core/kit";
import type Holidays from "date-holidays";

/** A country or a region that has a calendar. */
export interface HolidayPlace {
  /** As `loadHolidays` takes it, such as `"DE-BY"`. */
  code: string;
  /** In English, where the calendars have that. */
  name: string;
}

/**
 * The countries that `loadHolidays` knows, in the alphabetical order of their names.
 * @example (await holidayCountries()).find(({ name }) => name === "Japan")
 */
export async function holidayCountries(): Promise<HolidayPlace[]> {
  return placesWithin([], await loadCalendars());
}

/**
 * The regions of a country, or the districts of a region, in the alphabetical order of their names.
 * @example await holidayRegions("GB")
 */
export async function holidayRegions(code: string): Promise<HolidayPlace[]> {
  const calendars = await loadCalendars();
  return placesWithin(partsOf(code, calendars), calendars);
}

/** This must stay an `import()` in CommonJS too: the library's own CommonJS build fails on Chinese dates. */
export async function loadCalendars(): Promise<Holidays> {
  const { default: Calendars } = await import("date-holidays");
  return new Calendars();
}

export function placesWithin(parts: readonly string[], calendars: Holidays): HolidayPlace[] {
  return Object.entries(namesWithin(parts, calendars))
    .map(([own, name]) => ({ code: [...parts, own].join("-"), name }))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
}

function namesWithin(parts: readonly string[], calendars: Holidays): Record<string, string> {
  const [country, state] = parts;
  const query = [
    () => calendars.getCountries("en"),
    () => calendars.getStates(country, "en"),
    () => calendars.getRegions(country, state, "en"),
  ].at(parts.length);
  return query?.() ?? {};
}

/** The library takes an unknown region for its country, so each part of the code is checked here. */
export function partsOf(code: string, calendars: Holidays): string[] {
  if (typeof code !== "string")
    throw invalidOption("The holidays' code", 'text such as "DE" or "DE-BY"', code);
  const known: string[] = [];
  for (const part of code.trim().split("-")) {
    const places = namesWithin(known, calendars);
    const match = Object.keys(places).find((own) => own.toUpperCase() === part.toUpperCase());
    if (!match) throw unknownPlace(code, known, places);
    known.push(match);
  }
  return known;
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
