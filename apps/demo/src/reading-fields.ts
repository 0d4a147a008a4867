// Every option of the reader, as a field of the page.
import type { ReadOptions } from "pathcast/io";
import type { Options } from "./ui/controls/select";

export type ColumnRole = "time" | "value" | "id" | "regressors";

export type ReadingField =
  | { kind: "column"; name: ColumnRole; label: string }
  | { kind: "choice"; name: keyof ReadOptions; label: string; options: Options<string | undefined> }
  | { kind: "text"; name: keyof ReadOptions; label: string; placeholder: string }
  | { kind: "number"; name: "header" | "fiscalStart"; label: string; whole: { min: number; max?: number } };

function choice<Name extends keyof ReadOptions>(
  name: Name,
  label: string,
  labels: Record<Extract<ReadOptions[Name], string>, string>,
  unset = "Automatic",
): ReadingField {
  return { kind: "choice", name, label, options: [[undefined, unset], ...Object.entries<string>(labels)] };
}

export const FREQUENCIES = {
  minute: "By minute",
  "5 minutes": "Every 5 minutes",
  "15 minutes": "Every 15 minutes",
  hour: "Hourly",
  day: "Daily",
  week: "Weekly",
  month: "Monthly",
  quarter: "Quarterly",
  year: "Yearly",
};

export const AGGREGATES = { sum: "Sum", mean: "Mean", last: "Last", count: "Count" };

export const READING_FIELDS: readonly ReadingField[] = [
  { kind: "column", name: "time", label: "Time column" },
  { kind: "column", name: "value", label: "Value column" },
  { kind: "column", name: "id", label: "Id column" },
  { kind: "column", name: "regressors", label: "Regressors" },
  choice("every", "Frequency", FREQUENCIES, "As found"),
  choice("aggregate", "Combine by", AGGREGATES),
  choice("dateOrder", "Date order", { dmy: "Day first", mdy: "Month first", ymd: "Year first" }),
  choice("timeUnit", "Times count", {
    step: "Steps",
    year: "Years",
    excel: "Excel days",
    second: "Seconds",
    millisecond: "Milliseconds",
  }),
  choice("decimal", "Decimal mark", { ".": "Point", ",": "Comma" }),
  { kind: "text", name: "delimiter", label: "Delimiter", placeholder: "Automatic" },
  { kind: "number", name: "header", label: "Header row", whole: { min: 0 } },
  { kind: "number", name: "fiscalStart", label: "Fiscal start month", whole: { min: 1, max: 12 } },
  { kind: "text", name: "timeZone", label: "Time zone", placeholder: "Such as Asia/Tokyo" },
  { kind: "text", name: "sheet", label: "Sheet", placeholder: "Automatic" },
  { kind: "text", name: "encoding", label: "Encoding", placeholder: "Automatic" },
  { kind: "text", name: "missing", label: "Missing value", placeholder: "Such as -999" },
];
