// What a calendar lacks that its user would expect of it.
import type Holidays from "date-holidays";
import { daysOff, rulesOf, selectPlace } from "./days";
import { placesWithin } from "./places";
import { KNOWN_YEAR } from "./years";

/** National holidays that neither a country's calendar nor its regions' have. */
const UNLISTED: Record<string, readonly string[]> = { IN: ["Diwali", "Holi", "Eid al-Fitr", "Eid al-Adha"] };
/** A holiday with dates in this many years comes every year, unlike an election. */
const LEAST_YEARS_LISTED = 8;
/** The name of a day that only goes with another. */
const EXTRA_DAY = /\(substitute|, day \d/;
const ONE_YEAR = { from: KNOWN_YEAR, to: KNOWN_YEAR };

const listed = (names: readonly string[]) => new Intl.ListFormat("en-GB").format(names);

/** By code, since a country may have fifty regions to work out. */
const lackingByCode = /* @__PURE__ */ new Map<string, string[]>();

/** The warnings on the selected place, up to the year `to`. It may leave another place selected. */
export function omissions(parts: readonly string[], calendars: Holidays, to: number): string[] {
  const code = parts.join("-");
  const ended = endedLists(code, calendars, to);
  const lacking = lackingByCode.get(code) ?? lackingHolidays(parts, calendars);
  lackingByCode.set(code, lacking);
  return [...lacking, ...ended];
}

/** The library has no rule for the Hindu and Buddhist calendars, and lists their feasts year by year. */
function endedLists(code: string, calendars: Holidays, to: number): string[] {
  const yearsByName = new Map<string, Set<number>>();
  for (const { rule, name } of rulesOf(calendars)) {
    const english = typeof name === "string" ? name : (name.en ?? Object.values(name)[0]);
    const year = Number(/^(?:substitutes )?(\d{4})-\d\d-\d\d/.exec(rule)?.[1] ?? Infinity);
    yearsByName.set(english, (yearsByName.get(english) ?? new Set()).add(year));
  }
  const namesByEnd = new Map<number, string[]>();
  for (const [name, years] of yearsByName) {
    const last = Math.max(...years);
    if (years.size >= LEAST_YEARS_LISTED && last < to)
      namesByEnd.set(last, [...(namesByEnd.get(last) ?? []), name]);
  }
  return Array.from(
    namesByEnd,
    ([last, names]) => `The calendar ${code} lacks ${listed(names)} after ${last}.`,
  );
}

function lackingHolidays(parts: readonly string[], calendars: Holidays): string[] {
  const code = parts.join("-");
  const own = daysOff(calendars, ONE_YEAR);
  const unlisted = (UNLISTED[parts[0]] ?? []).filter(
    (feast) => !own.some(({ name }) => new RegExp(`\\b${feast}\\b`).test(name)),
  );
  const regions = parts.length === 1 ? placesWithin(parts, calendars).map((region) => region.code) : [];
  const regional = keptByMost(regions, new Set(own.map(({ date }) => date)), calendars);
  return [
    ...(unlisted.length > 0
      ? [
          `The calendar ${code} lacks ${listed(unlisted)}${regions.length > 0 ? `, as do those of its regions, such as ${regions[0]}` : ""}. They count only where the history shows them.`,
        ]
      : []),
    ...(regional.length > 0
      ? [
          `The calendar ${code} has only the holidays of the whole country, so it lacks ${listed(regional)}. These regions have calendars of their own: ${[...regions].sort().join(", ")}.`,
        ]
      : []),
  ];
}

/** The holidays that several regions keep, and most of them, on other days than the `national` ones. */
function keptByMost(
  regions: readonly string[],
  national: ReadonlySet<string>,
  calendars: Holidays,
): string[] {
  const counts = new Map<string, number>();
  for (const region of regions) {
    selectPlace(region.split("-"), calendars);
    const own = daysOff(calendars, ONE_YEAR).filter(
      ({ date, name }) => !national.has(date) && !EXTRA_DAY.test(name),
    );
    for (const name of new Set(own.map((holiday) => holiday.name)))
      counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts].filter(([, count]) => count > Math.max(1, regions.length / 2)).map(([name]) => name);
}
