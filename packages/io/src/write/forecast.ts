import type { Forecast } from "@pathcast/core";
import { checkChoice, checkOptions } from "@pathcast/core/kit";
import type { DatasetEntry, OutputLabels } from "../dataset";
import { entryTimes } from "../series/entry-times";
import { formatCsv } from "./csv";

/** What is written of one series' forecast, as plain data. */
export interface ForecastSummary {
  /** The series' id, a cell for each id column. */
  key: readonly string[];
  /** Each step's ISO 8601 time or whole number. */
  times: readonly (string | number)[];
  /** Each step's mean. */
  mean: ArrayLike<number>;
  /** For each of the writer's quantiles, a value per step. */
  quantiles: readonly ArrayLike<number>[];
}

/** The layout of a file of forecasts. */
export interface ForecastWriterOptions {
  /** The names of the id and time columns, as a dataset gives them. */
  labels: OutputLabels;
  /** The probabilities that name the columns `q0.1` and so on. */
  quantiles: readonly number[];
  /** `"csv"` by default. JSON is an array with an object for each row of the CSV. */
  format?: "csv" | "json";
}

/** The pieces of a file: `head`, then each series' `rows` with `separator` between them, then `tail`. */
export interface ForecastWriter {
  /** The text before the first series. */
  readonly head: string;
  /** The text between two series. */
  readonly separator: string;
  /** The text after the last series. */
  readonly tail: string;
  /** The text of one series. It depends on no other series, so any thread may write it. */
  rows(summary: ForecastSummary): string;
}

/** The mean and `quantiles` of a forecast that starts after the last row of `entry`. */
export function summarizeForecast(
  entry: Pick<DatasetEntry, "key" | "series" | "rowNumbers">,
  forecast: Forecast,
  quantiles: readonly number[],
): ForecastSummary {
  const rows = entry.series.values.length;
  return {
    key: entry.key,
    times: forecast.times ?? entryTimes(entry, rows, rows + forecast.horizon),
    mean: forecast.mean(),
    quantiles: quantiles.map((probability) => forecast.quantile(probability)),
  };
}

/** Writes forecasts series by series: ids, time, `mean`, then a column for each quantile. */
export function createForecastWriter(options: ForecastWriterOptions): ForecastWriter {
  checkOptions("createForecastWriter", options, ["labels", "quantiles", "format"]);
  const { labels, quantiles, format = "csv" } = options;
  const figures = ["mean", ...quantiles.map((probability) => `q${probability}`)];
  const own = [...labels.id, labels.time].map((name) => (figures.includes(name) ? `${name}_` : name));
  const names = [...own, ...figures];

  if (checkChoice("format", format, ["csv", "json"]) === "csv") {
    const rows = (summary: ForecastSummary) => {
      // Only the id can need quoting, and it is the same in every row.
      const id = summary.key.length > 0 ? formatCsv([[...summary.key, 0]]).slice(0, -"0\n".length) : "";
      return summary.times
        .map((time, step) => `${id}${time},${figuresAt(summary, step).join(",")}\n`)
        .join("");
    };
    return { head: formatCsv([names]), separator: "", tail: "", rows };
  }
  const record = (cells: unknown[]) =>
    `\n{${cells.map((cell, index) => `${JSON.stringify(names[index])}:${JSON.stringify(cell)}`).join(",")}}`;
  const rows = (summary: ForecastSummary) =>
    summary.times.map((time, step) => record([...summary.key, time, ...figuresAt(summary, step)])).join(",");
  return { head: "[", separator: ",", tail: "\n]\n", rows };
}

function figuresAt({ mean, quantiles }: ForecastSummary, step: number): number[] {
  return [mean, ...quantiles].map((column) => shorten(column[step]));
}

/** Ten significant digits hide rounding noise. Large numbers keep more, so that a high level never hides its changes. */
function shorten(value: number): number {
  return Number(value.toPrecision(Math.abs(value) < 1e6 ? 10 : 15));
}
