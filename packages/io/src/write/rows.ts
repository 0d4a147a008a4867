import { checkChoice, checkOptions } from "@pathcast/core/kit";
import type { OutputLabels } from "../dataset";
import { formatCsv } from "./csv";

/** Some rows of one series. */
export interface SeriesRows {
  /** The series' id, a cell for each id column. */
  key: readonly string[];
  /** Each row's ISO 8601 time or whole number. */
  times: readonly (string | number)[];
  /** For each of the writer's figures, a value per row. */
  figures: readonly ArrayLike<number>[];
}

/** The layout of a file of rows. */
export interface RowWriterOptions {
  /** The names of the id and time columns. One that a figure has too gets "_" after it. */
  labels: OutputLabels;
  /** The names of the columns of numbers. */
  figures: readonly string[];
  /** `"csv"` by default. JSON is an array with an object for each row of the CSV. */
  format?: "csv" | "json";
}

/** The pieces of a file: `head`, then each series' `rows` with `separator` between them, then `tail`. */
export interface RowWriter {
  /** The text before the first series. */
  readonly head: string;
  /** The text between two series. */
  readonly separator: string;
  /** The text after the last series. */
  readonly tail: string;
  /** The text of one series, which must have a row. */
  rows(series: SeriesRows): string;
}

/** Writes any columns of numbers, series by series, after the ids and the time. */
export function createRowWriter(options: RowWriterOptions): RowWriter {
  const {
    labels,
    figures,
    format = "csv",
  } = checkOptions("createRowWriter", options, ["labels", "figures", "format"]);
  const own = [...labels.id, labels.time].map((name) => (figures.includes(name) ? `${name}_` : name));
  const names = [...own, ...figures];

  if (checkChoice("format", format, ["csv", "json"]) === "csv") {
    const rows = (series: SeriesRows) => {
      // Only the id can need quoting, and it is the same in every row.
      const id = series.key.length > 0 ? formatCsv([[...series.key, 0]]).slice(0, -"0\n".length) : "";
      return series.times.map((time, row) => `${id}${time},${figuresAt(series, row).join(",")}\n`).join("");
    };
    return { head: formatCsv([names]), separator: "", tail: "", rows };
  }
  const record = (cells: unknown[]) =>
    `\n{${cells.map((cell, index) => `${JSON.stringify(names[index])}:${JSON.stringify(cell)}`).join(",")}}`;
  const rows = (series: SeriesRows) =>
    series.times.map((time, row) => record([...series.key, time, ...figuresAt(series, row)])).join(",");
  return { head: "[", separator: ",", tail: "\n]\n", rows };
}

function figuresAt({ figures }: SeriesRows, row: number): number[] {
  return figures.map((column) => shorten(column[row]));
}

/** Ten significant digits hide rounding noise. Large numbers keep more, so that a high level never hides its changes. */
function shorten(value: number): number {
  return Number(value.toPrecision(Math.abs(value) < 1e6 ? 10 : 15));
}
