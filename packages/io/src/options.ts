import { PathcastError } from "@pathcast/core";
import { checkChoice, checkInteger, checkOptions, invalidOption } from "@pathcast/core/kit";
import { offsetsIn } from "./cells/zones";
import { attempt } from "./errors";
import { type Period, readPeriod } from "./series/every";

/**
 * Settles what a file leaves open. Each option is a flag of the command: `dateOrder` is `--date-order`.
 * A column is given by its name, in any letter case, or by its position from 1.
 */
export interface ReadOptions {
  /** The column, or columns, that tell the series of a long table apart. `"none"` reads all rows as one series. */
  id?: string | readonly string[];
  /** The column of times, or several that make one up, such as year and month. `"none"` takes the rows in order. */
  time?: string | readonly string[];
  /** The column to forecast. Several give a series each. */
  value?: string | readonly string[];
  /** Columns that help explain the values. By default, those of numbers that fill the future rows; `"none"` for none. */
  regressors?: string | readonly string[];
  /** A workbook's sheet, by name or by position from 1. By default, the first that holds a series. */
  sheet?: string | number;
  /** The row that holds the column names, from 1, or 0 if there is none. */
  header?: number;
  /** The character between cells, or `"tab"`. */
  delimiter?: string;
  /** The character set, by any name that `TextDecoder` knows, such as `"windows-1250"`. */
  encoding?: string;
  /** The decimal mark. */
  decimal?: "." | ",";
  /** Further spellings of a missing value, such as `"-999"`. */
  missing?: string | readonly string[];
  /** The order of day, month and year in dates such as 01/02/2024. */
  dateOrder?: "dmy" | "mdy" | "ymd";
  /** What times that are plain numbers count: steps, years, Excel's days, or seconds or milliseconds since 1970. */
  timeUnit?: "step" | "year" | "excel" | "second" | "millisecond";
  /**
   * The zone on whose clock instants are read, such as `"Asia/Kolkata"`: Dates, counts since 1970, and times
   * with an offset. It says where days begin and when clocks change. Times without an offset stay as written.
   */
  timeZone?: string;
  /** The month, from 1, in which the file's fiscal years start. FY2024 is the one that ends in 2024. */
  fiscalStart?: number;
  /** Combines the rows of each such period into one (resampling): a unit, or a length such as `"5 minutes"`. Weeks start on Monday. */
  every?: "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year" | `${number}${string}`;
  /**
   * How rows are combined. With `every` it is `"sum"` by default, or `"last"` for a running balance.
   * Without `every`, it combines rows that share a time. `"count"` needs no column of numbers.
   */
  aggregate?: "sum" | "mean" | "last" | "count";
}

/** The options that apply to objects, which have no bytes, sheets or header. */
export interface RowOptions extends Omit<ReadOptions, "sheet" | "header" | "delimiter" | "encoding"> {
  /** The regressors' coming values, as a second table with the time column and any of the id columns. */
  future?: Iterable<object>;
}

const LISTS = ["id", "time", "value", "regressors", "missing"] as const;
const CHOICES = {
  decimal: [".", ","],
  dateOrder: ["dmy", "mdy", "ymd"],
  timeUnit: ["step", "year", "excel", "second", "millisecond"],
  aggregate: ["sum", "mean", "last", "count"],
};

/** Checked options, with every list as an array. */
export type Settings = Omit<ReadOptions, (typeof LISTS)[number] | "every"> & {
  [Name in (typeof LISTS)[number]]?: readonly string[];
} & {
  every?: Period;
  /** Whether a workbook's percentages are taken as they are shown, so that a column may mix them with amounts. */
  showsPercent?: boolean;
};

/** `more` are further options that the caller takes. */
export function readSettings(caller: string, options: ReadOptions, ...more: string[]): Settings {
  const choices = Object.keys(CHOICES) as (keyof typeof CHOICES)[];
  checkOptions(caller, options, [
    ...LISTS,
    "sheet",
    "header",
    "delimiter",
    "encoding",
    "fiscalStart",
    "every",
    "timeZone",
    ...(more as (keyof ReadOptions)[]),
    ...choices,
  ]);
  for (const name of choices) {
    if (options[name] !== undefined) checkChoice(name, options[name], CHOICES[name]);
  }
  const { sheet, header, encoding, timeZone } = options;
  if (header !== undefined) checkInteger("header", header, { min: 0 });
  if (options.fiscalStart !== undefined)
    checkInteger("fiscalStart", options.fiscalStart, { min: 1, max: 12 });
  if (sheet !== undefined && typeof sheet !== "string") checkInteger("sheet", sheet, { min: 1 });
  if (encoding !== undefined && typeof encoding !== "string") {
    throw invalidOption("encoding", 'a name such as "windows-1252"', encoding);
  }
  if (
    timeZone !== undefined &&
    (typeof timeZone !== "string" || attempt(() => offsetsIn(timeZone)) instanceof PathcastError)
  )
    throw invalidOption(
      "timeZone",
      'a name such as "Europe/Berlin", or an offset such as "+05:30"',
      timeZone,
    );
  const lists = Object.fromEntries(LISTS.map((name) => [name, readList(name, options[name])]));
  const every = options.every === undefined ? undefined : readPeriod(options.every);
  return { ...(options as Settings), ...lists, every, delimiter: readDelimiter(options.delimiter) };
}

function readList(name: string, given: unknown): readonly string[] | undefined {
  if (given === undefined) return undefined;
  const list: unknown[] = Array.isArray(given) ? given : [given];
  if (list.every((entry) => typeof entry === "string")) return list;
  throw invalidOption(name, "text or an array of texts", given);
}

function readDelimiter(given: unknown): string | undefined {
  if (given === "tab" || given === "\\t") return "\t";
  if (given === undefined || (typeof given === "string" && /^[^"\r\n\ufeff]$/.test(given))) return given;
  throw invalidOption("delimiter", 'one character such as ";", or "tab"', given);
}
