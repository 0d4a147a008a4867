import type { ReadOptions } from "@pathcast/io";
import { Option } from "commander";
import { textList, wholeNumber } from "./values";

/** A flag for each option of the reader. The type makes a new option a compile error until it has one. */
export function readingFlags(): Record<keyof ReadOptions, Option> {
  const columns = (flag: string, help: string) => new Option(`${flag} <columns>`, help).argParser(textList);
  return {
    id: columns("--id", 'what tells the series apart, or "none"'),
    time: columns("--time", 'the times, or "none" to take the rows in order'),
    value: columns("--value", "what to forecast; several give a series each"),
    regressors: columns("--regressors", 'what helps to explain the values, or "none"'),
    sheet: new Option("--sheet <name>", "a workbook's sheet, by name or by position from 1"),
    header: new Option("--header <row>", "the row of column names, or 0 for none").argParser(wholeNumber(0)),
    delimiter: new Option("--delimiter <character>", 'what stands between cells, or "tab"'),
    encoding: new Option("--encoding <name>", "the character set, such as windows-1250"),
    decimal: new Option("--decimal <mark>", "the decimal mark").choices([".", ","]),
    missing: new Option("--missing <text>", "another spelling of a missing value").argParser(textList),
    dateOrder: new Option("--date-order <order>", "how to read 01/02/03").choices(["dmy", "mdy", "ymd"]),
    timeUnit: new Option("--time-unit <unit>", "what times that are plain numbers count").choices([
      "step",
      "year",
      "excel",
      "second",
      "millisecond",
    ]),
    every: new Option("--every <period>", "combine the rows of each such period").choices([
      "minute",
      "hour",
      "day",
      "week",
      "month",
      "quarter",
      "year",
    ]),
    aggregate: new Option("--aggregate <how>", "how to combine them, or rows that share a time").choices([
      "sum",
      "mean",
    ]),
  };
}

function givenFlags(flags: ReadOptions) {
  return Object.entries(readingFlags()).flatMap(([name, option]) => {
    const value = flags[name as keyof ReadOptions];
    return value === undefined ? [] : [{ name, flag: `--${option.name()}`, value }];
  });
}

/** Those of a subcommand's flags that are the reader's. */
export function readOptionsOf(flags: ReadOptions): ReadOptions {
  return Object.fromEntries(givenFlags(flags).map(({ name, value }) => [name, value]));
}

/** The arguments that make another subcommand read the file in the same way. */
export function readingArguments(flags: ReadOptions): string[] {
  return givenFlags(flags).flatMap(({ flag, value }) => [value].flat().flatMap((one) => [flag, String(one)]));
}
