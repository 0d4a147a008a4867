import { DAY } from "@pathcast/core/kit";
import { unreadable } from "../errors";
import { listed } from "../words";

/** A function from an instant to the milliseconds by which some clock is then ahead of UTC. */
export type Zone = (instant: number) => number;

/** The clock of the machine that runs this, on which `new Date(2025, 0, 31)` and database drivers make their Dates. */
export function machineZone(instant: number): number {
  const date = new Date(instant);
  const clock = [date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()] as const;
  const day = new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return new Date(day).setUTCHours(...clock) - instant;
}

/** The dates that some instants begin, if all begin one on the same of these clocks. NaN stays NaN. */
export function datesBegun(
  instants: Float64Array,
  zones: readonly (Zone | undefined)[],
): Float64Array | undefined {
  const dateIn = (zone: Zone, instant: number) => Math.floor((instant + zone(instant)) / DAY) * DAY;
  // A day whose midnight is skipped by a clock change begins at 01:00.
  const zone = zones.find(
    (one) =>
      one &&
      instants.every((instant) => Number.isNaN(instant) || dateIn(one, instant) > dateIn(one, instant - 1)),
  );
  return zone && instants.map((instant) => (Number.isNaN(instant) ? instant : dateIn(zone, instant)));
}

/** The clock of a zone that has an IANA name or a fixed offset. */
export function offsetsIn(zone: string): Zone {
  if (/^(UTC|GMT|Z|[+-]\d\d:?\d\d)$/i.test(zone)) {
    const fixed = parseOffset(zone);
    return () => fixed;
  }
  const format = formatOf(zone);
  const exact = (instant: number) => parseOffset(format.format(instant));
  // Intl is slow, and clocks change on few days.
  const byDay = new Map<number, number>();
  const atStartOf = (day: number) => byDay.get(day) ?? byDay.set(day, exact(day * DAY)).get(day);
  return (instant) => {
    const day = Math.floor(instant / DAY);
    const offset = atStartOf(day);
    return offset !== undefined && offset === atStartOf(day + 1) ? offset : exact(instant);
  };
}

function formatOf(zone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  } catch {
    throw unreadable(
      `The times are in the zone ${listed([zone])}, which is not known here. Save them in UTC, or without a zone.`,
    );
  }
}

function parseOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+−-])(\d\d):?(\d\d)(:\d\d)?$/.exec(text) ?? [];
  return (sign && sign !== "+" ? -60_000 : 60_000) * (60 * Number(hours) + Number(minutes));
}
