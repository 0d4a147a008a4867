import { DAY } from "../../cells/time-text";
import { unreadable } from "../../errors";
import { listed } from "../../words";

/** A function from an instant to the milliseconds by which the clocks of a zone are then ahead of UTC. */
export function offsetsIn(zone: string): (instant: number) => number {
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
      `The file's times are in the zone ${listed([zone])}, which is not known here. Save them in UTC, or without a zone.`,
    );
  }
}

function parseOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+−-])(\d\d):?(\d\d)(:\d\d)?$/.exec(text) ?? [];
  return (sign && sign !== "+" ? -60_000 : 60_000) * (60 * Number(hours) + Number(minutes));
}
