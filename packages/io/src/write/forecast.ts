import type { Forecast } from "@pathcast/core";
import { checkOptions } from "@pathcast/core/kit";
import type { DatasetEntry, OutputLabels } from "../dataset";
import { entryTimes } from "../series/entry-times";
import { createRowWriter } from "./rows";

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
  const writer = createRowWriter({
    labels,
    figures: ["mean", ...quantiles.map((probability) => `q${probability}`)],
    format,
  });
  return {
    ...writer,
    rows: ({ key, times, mean, quantiles }) => writer.rows({ key, times, figures: [mean, ...quantiles] }),
  };
}
