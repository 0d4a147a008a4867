import { monthOf } from "../cells/months";
import { findSpelling } from "../cells/respell";
import { findNumberedTimes } from "../cells/time-numbers";
import { DAY } from "../cells/time-text";
import type { Settings } from "../options";
import { Column } from "../table/column";
import type { Table } from "../table/table";
import { findColumns, isNamed, type NameKind, plainName, TIME_NAMES } from "./names";
import { columnsOfKind, firstNumbers, profileOf } from "./profile";

/** The columns that hold the time, largest unit first. None if the rows are simply in order. */
export function chooseTime(table: Table, free: readonly Column[], settings: Settings): Column[] {
  if (settings.time) return findColumns(table.columns, "time", settings.time);
  const filled = free.filter((column) => profileOf(column).kind !== "empty");
  const named = (kind: NameKind) => filled.find((column) => isNamed(column, kind));

  const declared = filled.find(({ name }) => name.toLowerCase() === "ds");
  if (declared) return [declared];

  // The date of an export is the same on every row.
  const isId = (column: Column) => isNamed(column, "id", "seriesId") && column.size <= 0.75 * table.rows + 1;
  const dates = columnsOfKind(filled, "date").filter((column) => !isId(column));
  const varying = dates.filter((column) => column.size > 2);
  const hasOther = varying.length > 0 || named("year") !== undefined;
  const [date] = hasOther
    ? [...varying.filter((column) => isNamed(column, ...TIME_NAMES)), ...varying]
    : dates;
  if (date) {
    const hasClock = profileOf(date).sample.some((cell) => /[1-9]\d?:\d\d|:[1-5]/.test(String(cell)));
    const clock = filled.find(isClock) ?? named("hour");
    return clock && clock !== date && !hasClock && date.size <= table.rows ? [date, clock] : [date];
  }

  const [year, month, day, hour] = [
    named("year"),
    named("month") ?? filled.find(isMonths),
    named("day"),
    named("hour"),
  ];
  const part =
    month ??
    named("quarter") ??
    named("week") ??
    filled.find((column) => plainName(column.name) === "period");
  if (year && part) {
    const finer = month && day ? [day, hour, hour && named("minute")] : [];
    return [year, part, ...finer].filter((column) => column !== undefined);
  }
  // Names of months or weekdays without a year only label the rows.
  const hasDigits = (column: Column) => profileOf(column).sample.some((cell) => /\d/.test(String(cell)));
  const byName = TIME_NAMES.flatMap((kind) => filled.filter((column) => isNamed(column, kind))).find(
    hasDigits,
  );
  const written = byName ?? columnsOfKind(filled, "text").find(findSpelling);
  if (written) return [written];

  const numeric = columnsOfKind(filled, "number");
  const epoch = numeric.find((column) => numeric.length > 1 && isEpoch(column));
  if (epoch) return [epoch];
  const hasIds = filled.length > numeric.length;
  const candidates = numeric.slice(0, settings.value ? undefined : -1).slice(0, 3);
  return candidates
    .filter((column) => !isNamed(column, "target", "quantity") && isAxis(column, hasIds))
    .slice(-1);
}

/** Whether numbers are milliseconds since 1970, as JavaScript counts them: whole quarter hours, or named as in `createdAt`. */
function isEpoch(column: Column): boolean {
  const numbers = firstNumbers(column);
  const isNamedSo = /(^| )(x|at|on|ms|when|created|time|day)$/.test(plainName(column.name));
  const isTime = (number: number) =>
    number > 1e11 && number < 5e12 && number % (isNamedSo ? 1 : 900_000) === 0;
  return new Set(numbers).size > 1 && !isNamed(column, "target", "quantity") && numbers.every(isTime);
}

function isClock(column: Column): boolean {
  const { sample } = profileOf(column);
  return (
    sample.filter((cell) => /^\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m)?$/i.test(String(cell))).length >
    sample.length / 2
  );
}

function isMonths(column: Column): boolean {
  const { sample } = profileOf(column);
  return sample.filter((cell) => monthOf(plainName(String(cell)))).length > sample.length / 2;
}

/** Whether unnamed numbers advance as times do: by one, or evenly as dates. With ids, a time may repeat. */
function isAxis(column: Column, mayRepeat: boolean): boolean {
  const numbers = firstNumbers(column).filter((number, row, all) => !mayRepeat || number !== all[row - 1]);
  if (numbers.length < 3) return false;
  const form = findNumberedTimes(numbers, plainName(column.name), undefined);
  const positions = form ? numbers.map(form.wallOf) : numbers;
  const steps = positions.slice(1).map((position, index) => position - positions[index]);
  const usual = [...steps].sort((a, b) => a - b)[steps.length >> 1];
  const slack = form && Math.abs(usual) >= 28 * DAY ? 3 * DAY : 0;
  const even = steps.filter((step) => Math.abs(step - usual) <= slack).length >= 0.7 * steps.length;
  const days = Math.abs(usual) / DAY;
  const isUnit = form
    ? days <= 1 || [7, 14, 30, 91, 365].some((unit) => Math.abs(days - unit) * DAY <= slack)
    : Math.abs(usual) === 1;
  return even && usual !== 0 && isUnit;
}

/** One column of text from the parts of a time, such as a year and a month, or a date and an hour. */
export function joinTime(parts: readonly Column[], rows: number): Column {
  if (parts.length === 1) return parts[0];
  const joined = new Column(profileOf(parts[0]).kind === "date" ? parts[0].name : "date");
  const hasMinutes = parts.some((column) => isNamed(column, "minute"));
  const formats = parts.map((column): ((text: string) => string) => {
    const prefixed = (prefix: string) => (text: string) =>
      /^\d\d?$/.test(text) ? ` ${prefix}${text}` : ` ${text}`;
    if (isNamed(column, "quarter")) return prefixed("Q");
    if (isNamed(column, "week")) return prefixed("W");
    if (isNamed(column, "minute")) return (text) => `:${text.padStart(2, "0")}`;
    if (isNamed(column, "hour") && !isClock(column))
      return (text) => (hasMinutes ? ` ${text}` : ` ${text}:00`);
    return (text) => ` ${text.replace(/[T ]00:00(:00)?$/, "")}`;
  });
  let first = "";
  for (let row = 0; row < rows; row++) {
    const cells = parts.map((column) => String(column.at(row)));
    // A year or a date is often written only where it changes.
    first = cells[0] || first;
    if (cells[1] !== "") cells[0] = first;
    const isWhole = cells.every(Boolean);
    joined.push(
      isWhole
        ? cells.map((cell, index) => formats[index](cell)).join("")
        : cells.some(Boolean)
          ? `${cells.join(" ").trim()} ?`
          : "",
    );
  }
  return joined;
}
