import { monthOf } from "../cells/months";
import type { Times } from "../cells/time-column";
import { isWeekdayName } from "../cells/time-text";
import type { Column } from "../table/column";
import { type Groups, latestFirst, rowsOf } from "./groups";
import { isNamed, TIME_NAMES } from "./names";
import { filledCodes, profileOf } from "./profile";
import { isEmptyAt, isFlag, measurements } from "./values";

/** The most categories that a model takes. */
const MOST_CATEGORIES = 500;

/**
 * The columns that are `known` ahead, and those that go on after every series' last `value`, as only a
 * regressor (an exogenous variable) would. They need not reach the last of the future rows.
 */
export function chooseRegressors(
  free: readonly Column[],
  known: readonly Column[],
  value: Column | undefined,
  groups: Groups,
  times: Times | undefined,
): Column[] {
  const futures = value && futureRows(value, groups, times);
  const goesOn = (column: Column) => {
    if (!futures) return false;
    const [isFilled, { codes }] = [filledCodes(column), column];
    const hasPast = codes.some((code, row) => code !== 0 && !isEmptyAt(value, row));
    return hasPast && futures.every((rows) => rows.some((row) => isFilled[codes[row]]));
  };
  const ahead = free.filter((column) => known.includes(column) || goesOn(column));
  if (ahead.length === 0) return [];
  const numeric = measurements(free).filter(
    (column) =>
      /^x$/i.test(column.name) || !isNamed(column, "id", "reference", "counter", "weekday", ...TIME_NAMES),
  );
  return ahead.filter(
    (column) => numeric.includes(column) || isFlag(column) || isCategory(column, value, groups),
  );
}

/** The rows after the last value of each series, or undefined unless all have some. */
function futureRows(value: Column, groups: Groups, times: Times | undefined): Uint32Array[] | undefined {
  const futures: Uint32Array[] = [];
  for (let group = 0; group < groups.count; group++) {
    const rows = latestFirst(groups, group, times);
    const count = rows.findIndex((row) => !isEmptyAt(value, row));
    if (count === 0) return undefined;
    futures.push(rows.slice(0, count < 0 ? undefined : count));
  }
  return isPadded(value, groups.count) ? undefined : futures;
}

/**
 * Whether text sorts the past rows of some series into a few kinds. Remarks differ in nearly every row, a
 * label in none, and the names of weekdays and months say only what the dates do.
 */
function isCategory(column: Column, value: Column | undefined, groups: Groups): boolean {
  const { kind, sample } = profileOf(column);
  const isCalendar = (text: string) => monthOf(text) || isWeekdayName(text) || /^q[1-4]$/.test(text);
  if (kind !== "text" || column.size > Math.min(MOST_CATEGORIES, groups.order.length / 3) + 1) return false;
  if (
    isNamed(column, "weekday", "month", "quarter", "week") ||
    sample.every((cell) => isCalendar(String(cell).toLowerCase()))
  )
    return false;
  const [{ codes }, values, isFilled] = [column, value?.codes, value && filledCodes(value)];
  return Array.from({ length: groups.count }).some((_, group) => {
    const past = rowsOf(groups, group).filter((row) => !values || isFilled?.[values[row]]);
    return new Set(past.map((row) => codes[row]).filter(Boolean)).size > 1;
  });
}

/** Whether most values are followed by empty rows, as hourly ones are among quarter hours. Those rows are no future. */
function isPadded(value: Column, series: number): boolean {
  const isEmpty = Array.from({ length: Math.min(value.codes.length, 1000) }, (_, row) =>
    isEmptyAt(value, row),
  );
  const ends = isEmpty.filter((empty, row) => !empty && isEmpty[row + 1]).length;
  return ends > 2 * series + 2 && ends > 0.8 * isEmpty.filter((empty) => !empty).length;
}
