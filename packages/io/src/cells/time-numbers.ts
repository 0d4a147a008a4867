import { DAY } from "@pathcast/core/kit";
import type { ReadOptions } from "../options";
import { dateOf, weekDateOf } from "./time-text";

/** A way to read plain numbers as dates. */
export interface NumberedTimes {
  /** For the note that says what was chosen. */
  name: string;
  /** The clock reading, or NaN. */
  wallOf(number: number): number;
  utc?: boolean;
}

const EXCEL_1970 = 25_569;

export function excelWall(serial: number): number {
  return Math.round((serial - EXCEL_1970) * 86_400) * 1000;
}

function epoch(name: string, perSecond: number): NumberedTimes {
  return { name: `${name} since 1970`, wallOf: (count) => Math.round((count / perSecond) * 1000), utc: true };
}

/** Reads digits such as 20240131 as fields of two digits after the year. */
function packed(
  name: string,
  fields: number,
  wallOf: (year: number, ...rest: number[]) => number,
): NumberedTimes {
  return {
    name,
    wallOf(number) {
      const rest = Array.from(
        { length: fields },
        (_, index) => Math.floor(number / 100 ** (fields - 1 - index)) % 100,
      );
      return Number.isInteger(number) ? wallOf(Math.floor(number / 100 ** fields), ...rest) : Number.NaN;
    },
  };
}

function withClock(year: number, month = 1, day = 1, hour = 0, minute = 0, second = 0): number {
  return hour > 24 || minute > 59 || second > 59
    ? Number.NaN
    : dateOf(year, month, day) + ((hour * 60 + minute) * 60 + second) * 1000;
}

/** Whole years, R's 1949.083 for February, or 1949.02 for the same. */
function years(numbers: readonly number[]): NumberedTimes {
  const near = (value: number, tolerance: number) => Math.abs(value - Math.round(value)) < tolerance;
  const hundredths = numbers.every((year) => near(100 * year, 1e-6) && year % 1 > 0.005 && year % 1 < 0.125);
  return {
    name: "years",
    wallOf(year) {
      if (hundredths) return dateOf(Math.floor(year), Math.round(100 * (year % 1)), 1);
      const months = Math.round(12 * year);
      return near(12 * year, 0.07) ? dateOf(Math.floor(months / 12), (months % 12) + 1, 1) : Number.NaN;
    },
  };
}

/**
 * What the distinct numbers of a time column count, from their size and the column's name. Undefined
 * if they are steps. Nine in ten must fit, so that a mistyped one is named and does not change the reading.
 */
export function findNumberedTimes(
  numbers: readonly number[],
  name: string,
  unit: ReadOptions["timeUnit"],
): NumberedTimes | undefined {
  const excel = { name: "Excel's day numbers", wallOf: excelWall };
  const [seconds, milliseconds] = [epoch("seconds", 1), epoch("milliseconds", 1000)];
  if (unit)
    return { step: undefined, year: years(numbers), excel, second: seconds, millisecond: milliseconds }[unit];
  if (/^steps?$/.test(name)) return undefined;

  const mostly = (test: (number: number) => boolean) => numbers.filter(test).length >= 0.9 * numbers.length;
  const within = (low: number, high: number) => mostly((number) => number >= low && number < high);
  const counts = /^(ds|t|index|idx)$/.test(name) && numbers.every(Number.isInteger);
  if (within(/year|jahr/.test(name) ? 1000 : 1700, 2200)) return counts ? undefined : years(numbers);

  const weeks = packed("years and ISO weeks", 1, (year, week) => weekDateOf(year, week, 1));
  const forms: [number, NumberedTimes][] = [
    ...(/week|woche|kw/.test(name) ? [[1, weeks] as [number, NumberedTimes]] : []),
    [1, packed("years and months", 1, withClock)],
    [1, weeks],
    ...[2, 3, 4, 5].map((fields): [number, NumberedTimes] => [
      fields,
      packed("dates without separators", fields, withClock),
    ]),
  ];
  for (const [fields, form] of forms) {
    const scale = 100 ** fields;
    if (within(1800 * scale, 2100 * scale) && mostly((number) => !Number.isNaN(form.wallOf(number))))
      return form;
  }
  const largest = numbers.reduce((most, number) => Math.max(most, Math.abs(number)), 0);
  if (largest >= 1e17) return epoch("nanoseconds", 1e9);
  if (largest >= 1e14) return epoch("microseconds", 1e6);
  if (largest >= 1e11 || (largest >= DAY * 10 && mostly((number) => number % DAY === 0))) return milliseconds;
  if (largest >= 1e8 || (largest >= 1e6 && mostly((number) => number % 86_400 === 0))) return seconds;
  if (/^(t|index|idx)$/.test(name)) return undefined;
  // Consecutive whole numbers under "ds" are days only if they fall between 1990 and 2040.
  const isRun = counts && numbers.includes(numbers[0] + 1);
  const isExcel = isRun ? within(32_874, 51_136) : within(/date|datum/.test(name) ? 3000 : 10_000, 73_051);
  return isExcel ? excel : undefined;
}
