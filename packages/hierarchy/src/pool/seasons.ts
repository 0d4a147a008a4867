import type { Calendar } from "@pathcast/core";
import { calendarPeriods, daysPerRow, mean, observed } from "@pathcast/core/kit";
import type { Axis } from "../structure/axis";
import { endOf, type Placed } from "../types";

/** A series that has been through this many of the longest season borrows none of it. */
const ENOUGH_CYCLES = 3;
/** Lenders have this share of the longest history at least, and borrowers at most this share of that. */
const LENDER_SHARE = 0.75;
/** The season that is assumed where there are no dates and no period. */
const UNDATED_PERIOD = 12;
/** How far a series' swings may be expected to differ from its peers', as a share of theirs. Tried on retail and m5. */
const SWING_DOUBT = 0.3;

/** Who lends the pattern of a season, and who borrows it. */
export interface Roles {
  /** The longest season that some series has been through, in rows. */
  cycle: number;
  lends(member: Placed): boolean;
  /** The weight of a borrowed forecast beside a series' own: 1 up to one cycle, and then falling to 0. */
  need(member: Placed): number;
}

/** Undefined if no series has been through a season. */
export function assignRoles(
  members: readonly Placed[],
  axis: Axis,
  period: number | undefined,
): Roles | undefined {
  const lengthOf = ({ series }: Placed) => series.values.length;
  const isCurrent = (member: Placed, slack: number) => endOf(member) >= axis.rows - slack;
  const seasons = seasonsOf(axis.calendar, period);
  const current = members.filter((member) => isCurrent(member, (seasons.at(-1) ?? 0) / 4));
  const longest = current.reduce((most, member) => Math.max(most, lengthOf(member)), 0);
  const cycle = cycleToBorrow(longest, axis.calendar, period);
  if (cycle === undefined) return undefined;
  const lending = Math.max(cycle, Math.min(LENDER_SHARE * longest, ENOUGH_CYCLES * cycle));
  return {
    cycle,
    // A running total has no season to lend.
    lends: (member) => lengthOf(member) >= lending && isCurrent(member, cycle / 4) && everFalls(member),
    need(member) {
      const rows = lengthOf(member);
      if (rows >= lending || rows > LENDER_SHARE * longest) return 0;
      return Math.max(0, Math.min(1, (ENOUGH_CYCLES - rows / cycle) / (ENOUGH_CYCLES - 1)));
    },
  };
}

/** The longest season that a series of `rows` rows could lend, in rows. Undefined if it has been through none. */
export function cycleToBorrow(
  rows: number,
  calendar: Calendar | undefined,
  period?: number,
): number | undefined {
  return seasonsOf(calendar, period)
    .filter((cycle) => cycle <= rows)
    .at(-1);
}

function everFalls({ series: { values } }: Placed): boolean {
  return values.some((value, row) => value < values[row - 1]);
}

/** In rows, shortest first. Rows of hours have a year too, for its holidays. */
function seasonsOf(calendar: Calendar | undefined, period: number | undefined): number[] {
  const given = period !== undefined && period > 1 ? [period] : [];
  if (!calendar) return period === undefined ? [UNDATED_PERIOD] : given;
  const year = Math.floor(365.25 / daysPerRow(calendar) + 1e-3);
  return [...calendarPeriods(calendar), ...given, year].filter((rows) => rows > 1).sort((a, b) => a - b);
}

/**
 * The power of its peers' pattern that a series follows: 1 if it swings as they do, 0 if not at all.
 * It is the slope of its changes on theirs, drawn toward 1 as far as its few rows leave room for doubt.
 */
export function swingOf(values: Float64Array, pattern: Float64Array): number {
  const both = (column: Float64Array) =>
    observed(column.map((value, row) => value + 0 * values[row] * pattern[row]));
  const relative = (column: Float64Array) => {
    const size = mean(column);
    const shares = column.map((value) => Math.sqrt(value / size));
    return shares.subarray(1).map((share, row) => share - shares[row]);
  };
  const [own, theirs] = [relative(both(values)), relative(both(pattern))];
  if (own.length < 3) return 1;
  let cross = 0;
  let squares = 0;
  for (let row = 0; row < own.length; row++) {
    cross += own[row] * theirs[row];
    squares += theirs[row] ** 2;
  }
  const slope = cross / squares;
  const noise =
    own.reduce((sum, change, row) => sum + (change - slope * theirs[row]) ** 2, 0) / (own.length - 1);
  const trust = 1 / (1 + noise / squares / SWING_DOUBT ** 2);
  return Math.max(0, Math.min(2, 1 + (trust * (slope - 1) || 0)));
}
