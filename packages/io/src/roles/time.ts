import { DAY } from "@pathcast/core/kit";
import { isFiscalYear } from "../cells/fiscal";
import { findSpelling } from "../cells/respell";
import { findNumberedTimes } from "../cells/time-numbers";
import type { Settings } from "../options";
import type { Column } from "../table/column";
import type { Table } from "../table/table";
import { findColumns, isNamed, plainName, TIME_NAMES } from "./names";
import { columnsOfKind, firstNumbers, profileOf } from "./profile";
import { givenParts, isUnnamed, lacksYear, partsFrom, type TimePart, unitOf } from "./time-parts";

/** A title or a total leaves this many rows of a full column without a time. */
const STRAY_BLANKS = 2;

/**
 * The columns that hold the time, largest unit first; none if the rows are simply in order. Each column
 * that may start a time is a candidate, with its finer parts. The likeliest wins, unless another dates
 * more of the rows, or dates them much more finely.
 */
export function chooseTime(table: Table, free: readonly Column[], settings: Settings): TimePart[] {
  if (settings.time) return givenParts(findColumns(table.columns, "time", settings.time));
  const filled = free.filter(
    (column) => profileOf(column).kind !== "empty" && !table.labels?.includes(column),
  );
  const declared = filled.find(({ name }) => name.toLowerCase() === "ds");
  if (declared) return [{ column: declared }];

  const candidates = likelyStarts(table, filled, settings).map((first) => {
    const parts = partsFrom(first, filled);
    // A date that never repeats needs no time of day.
    return first.size > table.rows && parts[0].unit === "day" ? parts.slice(0, 1) : parts;
  });
  const weighed = candidates.map((parts) => ({
    parts,
    blanks: parts[parts.length - 1].column.codes.filter((code) => code === 0).length,
    distinct: parts.reduce((product, { column }) => product * (column.size - 1), 1),
    isCoarse: /year|quarter|month|week/.test(parts[parts.length - 1].unit ?? ""),
  }));
  const fewest = Math.min(...weighed.map(({ blanks }) => blanks));
  const full = weighed.filter(({ blanks }) => blanks <= fewest + STRAY_BLANKS);
  const best = full.find(
    (one) => !one.isCoarse || !full.some(({ distinct }) => distinct > 2.5 * one.distinct),
  );
  return best?.parts ?? [];
}

/** The columns that may start a time, the likeliest first. Weaker signs count only where stronger ones are absent. */
function likelyStarts(table: Table, filled: readonly Column[], settings: Settings): Column[] {
  const numeric = columnsOfKind(filled, "number");
  const isId = (column: Column) => isNamed(column, "id", "seriesId") && column.size <= 0.75 * table.rows + 1;
  const dates = columnsOfKind(filled, "date").filter((column) => !isId(column));
  const years = filled.filter(
    (column) =>
      isNamed(column, "year") ||
      (isUnnamed(column) && filled.indexOf(column) < 3 && unitOf(column) === "year") ||
      isFiscalYear(String(profileOf(column).sample[0])),
  );
  // Names of months or weekdays without a year only label the rows.
  const hasDigits = (column: Column) => profileOf(column).sample.some((cell) => /\d/.test(String(cell)));
  const signs = [
    () => {
      // The date of an export is the same on every row.
      const varying = dates.filter(
        (column) =>
          (column.size > 2 || partsFrom(column, filled).length > 1) &&
          !years.some((year) => lacksYear(column, year)),
      );
      return [...varying.filter((column) => isNamed(column, ...TIME_NAMES)), ...varying];
    },
    () => (filled.some((column) => isNamed(column, "year")) ? [] : dates.slice(0, 1)),
    () => years.filter((column) => partsFrom(column, filled).length > 1).slice(0, 1),
    () =>
      TIME_NAMES.flatMap((kind) => filled.filter((column) => isNamed(column, kind)))
        .filter(hasDigits)
        .slice(0, 1),
    () =>
      columnsOfKind(filled, "text").filter(
        (column) => findSpelling(column) || isFiscalYear(String(profileOf(column).sample[0])),
      ),
    () => (numeric.length > 1 || settings.value ? numeric.filter(isStamp) : []),
    () =>
      numeric
        .slice(0, settings.value ? undefined : -1)
        .slice(0, 3)
        .filter(
          (column) =>
            !isNamed(column, "target", "quantity") && isAxis(column, filled.length > numeric.length),
        )
        .slice(-1),
  ];
  return signs.reduce(
    (found: Column[], sign) => (found.length > 0 ? found : [...new Set(sign())].slice(0, 8)),
    [],
  );
}

/**
 * Whether numbers are times in any order: dates without separators, or a count since 1970 in whole quarter
 * hours. A name such as `createdAt` or "Year month" lets any such count pass, and months too.
 */
function isStamp(column: Column): boolean {
  const numbers = firstNumbers(column);
  const name = plainName(column.name);
  const isNamedSo = /(^| )(x|at|on|ms|when|created|time|date|day|week|month|yyyy\w*)( |$)/.test(name);
  const form = findNumberedTimes(numbers, name, undefined);
  if (
    !form ||
    new Set(numbers).size < (isNamedSo ? 2 : 3) ||
    isNamed(column, "target", "quantity", "id", "reference")
  )
    return false;
  const isTime = (number: number) => {
    const wall = form.wallOf(number);
    if (!form.utc) return number > (isNamedSo ? 1e5 : 1e7) && !Number.isNaN(wall);
    return (
      wall > 6e11 &&
      wall < 4e12 &&
      ((isNamedSo && (number > 1e11 || /(at|time)$/.test(name))) || wall % 900_000 === 0)
    );
  };
  return numbers.every(isTime);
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
