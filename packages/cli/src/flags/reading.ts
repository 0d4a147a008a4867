import type { ReadOptions } from "@pathcast/io";
import { choice, type Flag, parsed, section, spelling, text } from "./flag";
import { textList, wholeNumber } from "./values";

/** A flag for each option of the reader. The type makes a new option a compile error until it has one. */
export function readingFlags() {
  const columns = (help: string) => parsed("columns", help, textList);
  return section("Reading (each is found from the file if absent):", {
    id: columns('what tells the series apart, or "none"'),
    time: columns('the times, or "none" to take the rows in order'),
    value: columns("what to forecast; several give a series each"),
    regressors: columns('what helps to explain the values, or "none"'),
    sheet: text("name", "a workbook's sheet, by name or by position from 1"),
    header: parsed("row", "the row of column names, or 0 for none", wholeNumber(0)),
    delimiter: text("character", 'what stands between cells, or "tab"'),
    encoding: text("name", "the character set, such as windows-1250"),
    decimal: choice("mark", "the decimal mark", [".", ","]),
    missing: parsed("text", "another spelling of a missing value", textList),
    dateOrder: choice("order", "how to read 01/02/03", ["dmy", "mdy", "ymd"]),
    timeUnit: choice("unit", "what times that are plain numbers count", [
      "step",
      "year",
      "excel",
      "second",
      "millisecond",
    ]),
    timeZone: text("name", "the clock for times in UTC or with offsets, such as Asia/Kolkata"),
    fiscalStart: parsed("month", "the month, from 1, in which fiscal years start", wholeNumber(1)),
    every: text(
      "period",
      'combine the rows of each hour, day, week, month, quarter or year, or of a length such as "5 minutes"',
    ) as Flag<NonNullable<ReadOptions["every"]>>,
    aggregate: choice("how", "how to combine them, or rows that share a time", [
      "sum",
      "mean",
      "last",
      "count",
    ]),
  } satisfies Record<keyof ReadOptions, Flag>);
}

/** Those of a subcommand's flags that are the reader's. */
export function readOptionsOf(flags: ReadOptions): ReadOptions {
  const names = Object.keys(readingFlags()) as (keyof ReadOptions)[];
  return Object.fromEntries(
    names.flatMap((name) => (flags[name] === undefined ? [] : [[name, flags[name]]])),
  );
}

/** The arguments that make another subcommand read the file in the same way. */
export function readingArguments(flags: ReadOptions): string[] {
  return Object.entries(readOptionsOf(flags)).flatMap(([name, value]) =>
    [value].flat().flatMap((one) => [spelling(name), String(one)]),
  );
}
