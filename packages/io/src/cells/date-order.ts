import { PathcastError } from "@pathcast/core";
import { alignTimeColumn, DAY } from "@pathcast/core/kit";
import { ambiguous } from "../errors";
import { type DateOrder, momentOf, type WrittenTime } from "./time-text";

/** A date such as 01/02/2024, and how to point at it. */
export interface OpenDate {
  written: WrittenTime;
  dotted: boolean;
  describe(): string;
}

/**
 * The order that makes every date possible, or else the one under which they come evenly: the firsts
 * of the months, read the wrong way, are twelve days in each January.
 */
export function findDateOrder(dates: readonly OpenDate[]): DateOrder {
  const readings = (["dmy", "mdy", "ymd"] as const).map((order) => {
    const walls = dates.map(
      ({ written }) => momentOf(written, { order, lastYear: 2045 })?.wall ?? Number.NaN,
    );
    return { order, walls, impossible: walls.filter(Number.isNaN).length };
  });
  const [dmy, mdy, ymd] = readings;
  const onlyAs = (own: typeof dmy, other: typeof dmy) =>
    dates.find((_, index) => !Number.isNaN(own.walls[index]) && Number.isNaN(other.walls[index]));
  const [dayFirst, monthFirst] = [onlyAs(dmy, mdy), onlyAs(mdy, dmy)];
  const fewest = Math.min(...readings.map(({ impossible }) => impossible));
  const possible = readings.filter(({ impossible }) => impossible === fewest);
  if (dayFirst && monthFirst && ymd.impossible > 0) {
    throw ambiguous(
      `The date ${dayFirst.describe()} has the day first, but ${monthFirst.describe()} has the month first. Correct one of them; \`dateOrder: "dmy"\` or \`dateOrder: "mdy"\` says which order is right.`,
    );
  }
  if (possible.length === 1) return possible[0].order;

  const fills = possible.map(({ walls }) => evenness(walls));
  const even = possible.filter((_, index) => fills[index] >= 0.6 && fills[index] > 0.6 * Math.max(...fills));
  const candidates = even.length > 0 ? even : possible;
  // Hardly anyone puts a two-digit year first, or the month first with dots.
  const usual = candidates.length > 1 ? candidates.filter((reading) => reading !== ymd) : candidates;
  const differing = dates.find((_, index) => !Object.is(dmy.walls[index], mdy.walls[index]));
  if (usual.length === 1 || !differing || dates.every(({ dotted }) => dotted)) return usual[0].order;
  throw ambiguous(
    `The date ${differing.describe()} may have the day or the month first, and no other date settles it. Set \`dateOrder: "dmy"\` or \`dateOrder: "mdy"\`.`,
  );
}

/** The share of a calendar's rows that the dates fill; 0 if they fit none. */
export function evenness(walls: readonly number[]): number {
  const days = new Set(
    walls.filter((wall) => !Number.isNaN(wall)).map((wall) => Math.floor(wall / DAY) * DAY),
  );
  if (days.size === 0) return 0;
  try {
    const { length, warnings } = alignTimeColumn({ walls: Float64Array.from(days).sort(), dateOnly: true });
    return (days.size / length) * (warnings.some((warning) => warning.includes("was read as")) ? 0.6 : 1);
  } catch (error) {
    if (error instanceof PathcastError) return 0;
    throw error;
  }
}
