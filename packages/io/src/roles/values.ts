import { kindOf } from "../cells/kind";
import { ambiguous, unreadable } from "../errors";
import type { Column } from "../table/column";
import { describeCode, type Table } from "../table/table";
import { listed } from "../words";
import { isNamed, namesOf, TIME_NAMES } from "./names";
import { columnsOfKind, countsRows, firstNumbers, profileOf } from "./profile";

/** The columns of numbers that measure something, unlike ids, row numbers and parts of dates. */
export function measurements(free: readonly Column[]): Column[] {
  const numeric = columnsOfKind(free, "number");
  const hasWeekdays = numeric.some(({ name }) => /^tue/i.test(name));
  const measured = numeric.filter(
    (column) => !isLabel(column) || (hasWeekdays && /^mon$/i.test(column.name)),
  );
  // Beside columns with names, one without is pandas' index, or a sum worked out in the margin.
  const named = measured.filter(({ name }) => !/^column \d+$/.test(name));
  return [named, measured].find((columns) => columns.length > 0) ?? numeric.slice(-1);
}

function isLabel(column: Column): boolean {
  if (isNamed(column, "counter") && countsRows(column)) return true;
  if (!isNamed(column, "id", "reference", "rowLabel", "weekday", ...TIME_NAMES)) return false;
  const numbers = firstNumbers(column);
  // Rows that were filtered or sorted keep their old numbers.
  const isDistinct = new Set(numbers).size === numbers.length;
  if (isNamed(column, "rowLabel")) return isDistinct && numbers.length > 0 && numbers.every(Number.isInteger);
  // A wide table may have a series called "Product" or "Day".
  return numbers.every(Number.isInteger) || !isNamed(column, "id", "reference", "day");
}

/**
 * The column to forecast, or those of a wide table. `lastRows` has each series' latest row, and
 * `single` says that ids or regressors rule a wide table out.
 */
export function chooseValues(
  table: Table,
  free: readonly Column[],
  lastRows: readonly number[],
  single: boolean,
): Column[] {
  const numeric = measurements(free);
  const isAxis = (column: Column) =>
    column.name.toLowerCase() === "y" &&
    numeric.some(
      (other) =>
        /^[xz]$/i.test(other.name) && isEmptyAt(other, lastRows[0]) === isEmptyAt(column, lastRows[0]),
    ) &&
    !single;
  const targets = free.filter((column) => isNamed(column, "target") && !isAxis(column));
  if (targets.length === 1 && (numeric.length === 0 || profileOf(targets[0]).kind !== "empty"))
    return targets;
  if (numeric.length === 0) throw noNumbers(table, free);
  if (numeric.length === 1) return numeric;

  const quantities = numeric.filter((column) => isNamed(column, "quantity"));
  const unfinished = numeric.filter((column) => isEmptyAt(column, lastRows[0]));
  if (unfinished.length === 1 && (single || quantities.includes(unfinished[0]))) return unfinished;
  const unflagged = numeric.filter((column) => !isFlag(column));
  if (unflagged.length === 1 && unflagged[0].size > 10) return unflagged;
  if (!single) return numeric;
  if (quantities.length === 1) return quantities;
  throw ambiguous(
    `Several columns hold numbers: ${listed(namesOf(numeric))}. Name the one to forecast with \`value\`, or several with commas between.`,
  );
}

/** The columns of numbers, or of yes and no, that go on after every series' last value, as only a regressor would. */
export function chooseRegressors(
  free: readonly Column[],
  value: Column,
  lastRows: readonly number[],
): Column[] {
  const numeric = measurements(free).filter(
    (column) =>
      /^x$/i.test(column.name) || !isNamed(column, "id", "reference", "counter", "weekday", ...TIME_NAMES),
  );
  if (lastRows.some((row) => !isEmptyAt(value, row)) || isPadded(value, lastRows.length)) return [];
  const hasPast = (column: Column) => column.codes.some((code, row) => code !== 0 && !isEmptyAt(value, row));
  return free
    .filter((column) => numeric.includes(column) || isFlag(column))
    .filter((column) => lastRows.every((row) => !isEmptyAt(column, row)) && hasPast(column));
}

/** Whether most values are followed by empty rows, as hourly ones are among quarter hours. Those rows are no future. */
function isPadded(value: Column, series: number): boolean {
  const isEmpty = Array.from({ length: Math.min(value.codes.length, 1000) }, (_, row) =>
    isEmptyAt(value, row),
  );
  const ends = isEmpty.filter((empty, row) => !empty && isEmpty[row + 1]).length;
  return ends > 2 * series + 2 && ends > 0.8 * isEmpty.filter((empty) => !empty).length;
}

function isEmptyAt(column: Column, row: number): boolean {
  return kindOf(column.at(row)) === "empty";
}

function isFlag(column: Column): boolean {
  const { sample } = profileOf(column);
  return (
    sample.length === 2 &&
    sample.every((cell) => /^([01]|true|false|yes|no|y|n|wahr|falsch)$/i.test(String(cell)))
  );
}

function noNumbers(table: Table, free: readonly Column[]): Error {
  const last = columnsOfKind(free, "text").at(-1);
  const example = last ? ` ${describeCode(table, last, 1)} is not a number.` : "";
  const isDated = columnsOfKind(table.columns, "date").length > 0;
  const counting = isDated
    ? ' To count the rows of each day, set `every: "day"` and `aggregate: "count"`.'
    : "";
  return unreadable(
    `Found no column of numbers to forecast among ${listed(namesOf(table.columns))}.${example}${counting} If the table was misread, set \`delimiter\`, \`header\` or \`value\`.`,
  );
}
