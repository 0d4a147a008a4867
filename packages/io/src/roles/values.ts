import { kindOf } from "../cells/kind";
import { ambiguous, unreadable } from "../errors";
import type { Column } from "../table/column";
import { describeCode, type Table } from "../table/table";
import { listed } from "../words";
import { isNamed, namesOf, plainName, TIME_NAMES } from "./names";
import { columnsOfKind, countsRows, firstNumbers, profileOf } from "./profile";
import { unitOf } from "./time-parts";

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
  // Mongoose keeps a document's version under __v.
  if (column.name === "__v" || (isNamed(column, "counter") && countsRows(column))) return true;
  if (!isNamed(column, "id", "reference", "rowLabel", "weekday", ...TIME_NAMES)) return false;
  const numbers = firstNumbers(column);
  // Rows that were filtered or sorted keep their old numbers.
  const isDistinct = new Set(numbers).size === numbers.length;
  if (isNamed(column, "rowLabel")) return isDistinct && numbers.length > 0 && numbers.every(Number.isInteger);
  // A wide table may have a series called "Product" or "Day".
  return numbers.every(Number.isInteger) || !isNamed(column, "id", "reference", "day");
}

/**
 * The column to forecast, or those of a wide table. `rows` are those of one series, the latest first, and
 * `single` says that ids or regressors rule a wide table out.
 */
export function chooseValues(
  table: Table,
  free: readonly Column[],
  rows: Uint32Array,
  single: boolean,
): Column[] {
  const numeric = measurements(free);
  const isAxis = (column: Column) =>
    column.name.toLowerCase() === "y" &&
    numeric.some(
      (other) => /^[xz]$/i.test(other.name) && isEmptyAt(other, rows[0]) === isEmptyAt(column, rows[0]),
    ) &&
    !single;
  const targets = free.filter((column) => isNamed(column, "target") && !isAxis(column));
  if (targets.length === 1 && (numeric.length === 0 || profileOf(targets[0]).kind !== "empty"))
    return targets;
  if (numeric.length === 0) throw noNumbers(table, free);
  // A column of sales that was left empty is a fault, and does not make the promotions the thing to forecast.
  const empty = columnsOfKind(free, "empty").filter((column) => isNamed(column, "quantity"));
  if (numeric.length === 1) return empty.length === 1 && isFlag(numeric[0]) ? empty : numeric;

  const quantities = numeric.filter((column) => isNamed(column, "quantity"));
  // The values stop before any regressor does.
  const blanks = numeric
    .map((column) => rows.findIndex((row) => !isEmptyAt(column, row)))
    .map((count) => (count < 0 ? rows.length : count));
  const most = Math.max(...blanks);
  const unfinished = numeric.filter((_, index) => blanks[index] === most);
  const isAlone = blanks.filter(Boolean).length === 1;
  // "North sales" and "South sales" are two series, even if one lags.
  const nounOf = ({ name }: Column) => plainName(name).split(" ").at(-1);
  const rivals = quantities.filter((column) => !isAlone || nounOf(column) === nounOf(unfinished[0]));
  const isTelling = rivals.length === 1 && rivals[0] === unfinished[0];
  if (unfinished.length === 1 && (isTelling || (single && isAlone))) return unfinished;
  const unflagged = numeric.filter((column) => !isFlag(column));
  if (unflagged.length === 1 && unflagged[0].size > 10) return unflagged;
  if (!single) return numeric;
  if (quantities.length === 1) return quantities;
  throw ambiguous(
    `Several columns hold numbers: ${listed(namesOf(numeric))}. Name the one to forecast with \`value\`, or several with commas between.`,
  );
}

export function isEmptyAt(column: Column, row: number): boolean {
  return kindOf(column.at(row)) === "empty";
}

export function isFlag(column: Column): boolean {
  const { sample } = profileOf(column);
  return (
    sample.length === 2 &&
    sample.every((cell) => /^([01]|true|false|yes|no|y|n|wahr|falsch)$/i.test(String(cell)))
  );
}

function noNumbers(table: Table, free: readonly Column[]): Error {
  const last = columnsOfKind(free, "text").at(-1);
  const example = last ? ` ${describeCode(table, last, 1)} is not a number.` : "";
  const listsEvents = columnsOfKind(table.columns, "date").some(
    (column) => column.size <= table.rows || unitOf(column) === "clock",
  );
  const counting = listsEvents
    ? ' To count the rows of each day, set `every: "day"` and `aggregate: "count"`.'
    : "";
  return unreadable(
    `Found no column of numbers to forecast among ${listed(namesOf(table.columns))}.${example}${counting} If the table was misread, set \`delimiter\`, \`header\` or \`value\`.`,
  );
}
