// Series with many rows that have no value, or with many times that have no row.
import { type Calendar, PathcastError } from "@pathcast/core";
import { calendarClock, daysPerRow } from "@pathcast/core/kit";
import { attempt } from "../errors";
import type { Placement } from "./axis";
import { type Arranged, firstValueRow, lastValueRow } from "./columns";

/**
 * The rows of a column that is coarser than its table, such as hourly figures among quarter hours:
 * those with a value, and the later ones that continue them. Undefined for any other column.
 */
export function coarserRows(
  { values, calendar }: Arranged,
  rows: Uint32Array,
  cells: { hasValue(index: number): boolean; wallOf(row: number): number },
  place: (rows: Uint32Array) => Placement,
): Uint32Array | undefined {
  const spanned = lastValueRow(values) - firstValueRow(values) + 1;
  const count = values.reduce((total, value) => total + Number(!Number.isNaN(value)), 0);
  if (!calendar || count < 4 || 2 * count > spanned + 1 || count === rows.length) return undefined;
  const filled = rows.filter((_, index) => cells.hasValue(index));
  const coarse = attempt(() => place(filled));
  if (coarse instanceof PathcastError || !coarse.calendar) return undefined;
  const isExact = !coarse.warnings.some((warning) => /was read as|Left out/.test(warning));
  if (!isExact || count < 0.9 * coarse.length || daysPerRow(coarse.calendar) <= daysPerRow(calendar))
    return undefined;
  const later = values.length - 1 - lastValueRow(values);
  const future = new Set(calendarClock(coarse.calendar, coarse.length, coarse.length + later));
  return rows.filter((row, index) => cells.hasValue(index) || future.has(cells.wallOf(row)));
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
