// The library's spans of time, as whole days off.
import type Holidays from "date-holidays";

/** A day off, or any other day that is special. */
export interface Holiday {
  /** Such as `"2025-12-25"`. */
  date: string;
  /** Days that share a name share an effect. */
  name: string;
  /** Marks a country's day off. One that the history has never seen is forecast like the others. */
  dayOff?: boolean;
}

export interface Years {
  from: number;
  to: number;
}

const DAY = 86_400_000;
/** A day counts if all but this much of it is off. An Islamic or Jewish day ends at 18:00. */
const MOST_WORKED = DAY / 4;

/** Turns `calendars` to one place's days off. In UTC, so that no change of the clocks shortens a day. */
export function selectPlace([country, state, region]: readonly string[], calendars: Holidays): void {
  calendars.init({ country, state, region }, { timezone: "UTC", types: ["bank", "public"] });
}

/** The rules of the selected place, which the library's types leave without fields. */
export function rulesOf(calendars: Holidays): { rule: string; name: string | Record<string, string> }[] {
  return calendars.getRules() as unknown as ReturnType<typeof rulesOf>;
}

/** The days off of the selected place, oldest first. */
export function daysOff(calendars: Holidays, { from, to }: Years): Holiday[] {
  const byDate = new Map<string, Holiday>();
  // One that begins in the year before may run on into the first.
  for (let year = from - 1; year <= to; year++) {
    for (const { date, name, start, end } of calendars.getHolidays(year, "en")) {
      // The date is that of the first day, also where the holiday starts on the evening before.
      const first = Date.parse(date.slice(0, 10));
      for (let day = first; day + DAY - MOST_WORKED <= end.getTime(); day += DAY) {
        const moment = new Date(day);
        const iso = moment.toISOString().slice(0, 10);
        const isOutside = moment.getUTCFullYear() < from || moment.getUTCFullYear() > to;
        if (isOutside || byDate.has(iso) || start.getTime() > day + MOST_WORKED) continue;
        byDate.set(iso, {
          date: iso,
          name: day === first ? name : `${name}, day ${(day - first) / DAY + 1}`,
          dayOff: true,
        });
      }
    }
  }
  return [...byDate.values()].sort((a, b) => (a.date < b.date ? -1 : 1));
}
