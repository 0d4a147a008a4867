// Series with many rows that have no value, or with many times that have no row.
import { type Calendar, PathcastError } from "@pathcast/core";
import { calendarClock, DAY, daysPerRow } from "@pathcast/core/kit";
import { mondayOf } from "../cells/time-text";
import { attempt } from "../errors";
import type { Placement } from "./axis";
import { type Arranged, firstValueRow, lastValueRow } from "./columns";

/** Starts the warning for a column that is coarser than its table. */
export const COARSER = "The values come";

/** A weekday is shut if it is blank this many times, and never has a value. */
const SHUT_WEEKS = 3;

/**
 * The rows of a column that is coarser than its table, such as hourly figures among quarter hours, or
 * sales that are blank on Sundays: those with a value, and the later ones that continue them. Undefined for any other column.
 */
export function coarserRows(
  { values, calendar }: Arranged,
  rows: Uint32Array,
  cells: { hasValue(index: number): boolean; wallOf(row: number): number },
  place: (rows: Uint32Array) => Placement,
): Uint32Array | undefined {
  const spanned = lastValueRow(values) - firstValueRow(values) + 1;
  const count = values.reduce((total, value) => total + Number(!Number.isNaN(value)), 0);
  // One shut day a week, less one at the edge, is the least that makes another calendar.
  if (!calendar || count < 4 || count > 0.9 * spanned || count === rows.length) return undefined;
  const filled = rows.filter((_, index) => cells.hasValue(index));
  const coarse = attempt(() => place(filled));
  if (coarse instanceof PathcastError || !coarse.calendar) return undefined;
  // Opening days and hours are only ever found where the rows bear them out.
  const { unit, minutesOfWeek } = coarse.calendar;
  const isBorneOut =
    unit === "businessDay" || minutesOfWeek
      ? spanned >= 14 / daysPerRow(calendar)
      : count >= 0.9 * coarse.length;
  const isExact = !coarse.warnings.some((warning) => warning.includes("was read as"));
  if (!isExact || !isBorneOut || daysPerRow(coarse.calendar) <= daysPerRow(calendar)) return undefined;
  const later = values.length - 1 - lastValueRow(values);
  const future = new Set(calendarClock(coarse.calendar, coarse.length, coarse.length + later));
  return rows.filter((row, index) => cells.hasValue(index) || future.has(cells.wallOf(row)));
}

/** Values to add up, with 0 on the weekdays that are always blank. Those after the last value stay future rows. */
export function withShutDays(values: Float64Array, walls: Float64Array): Float64Array {
  if (!values.some(Number.isNaN)) return values;
  const weekdayOf = (row: number) => Math.floor((walls[row] - mondayOf(walls[row])) / DAY);
  const last = walls.reduce(
    (most, wall, row) => (Number.isNaN(values[row]) ? most : Math.max(most, wall)),
    -Infinity,
  );
  const blankDays = Array.from({ length: 7 }, (): Set<number> | undefined => new Set());
  values.forEach((value, row) => {
    if (!Number.isNaN(value)) blankDays[weekdayOf(row)] = undefined;
    else if (walls[row] < last) blankDays[weekdayOf(row)]?.add(Math.floor(walls[row] / DAY));
  });
  const isShut = (row: number) => walls[row] < last && (blankDays[weekdayOf(row)]?.size ?? 0) >= SHUT_WEEKS;
  return values.map((value, row) => (isShut(row) ? 0 : value));
}

/** The advice for absent rows that look like times without a sale: no value is 0, and they are many or the counts small. */
export function adviseZeros(given: Float64Array, { calendar, length, rows }: Placement): string[] {
  const period = calendar && periodOf(calendar);
  if (!period || length <= rows.length || given.some((value) => value <= 0)) return [];
  const areSmallCounts = given.includes(1) && given.every((value) => !(value % 1));
  if (!areSmallCounts && rows.length > 0.9 * length) return [];
  return [`If nothing happened in the ${period}s without a row, \`every: "${period}"\` counts them as 0.`];
}

function periodOf({ unit, step }: Calendar): string | undefined {
  if (step === 3 && unit === "month") return "quarter";
  return step > 1 || unit.endsWith("second") ? undefined : unit === "businessDay" ? "day" : unit;
}
