// A file of saved models is JSON lines: a header, a line for each series, and a last line with their count.

import type { Holiday, ModelOptions } from "@pathcast/auto";
import type { SavedModel } from "@pathcast/core";
import { isRecord } from "@pathcast/core/kit";
import type { Dataset, DatasetEntry, OutputLabels } from "@pathcast/io/rows";

export const FORMAT = "pathcast-models";
export const FORMAT_VERSION = 1;

/** What holds for all the series of a file. */
export interface SavedHeader {
  /** The names of the id and time columns in output. */
  labels: OutputLabels;
  /** The input's columns of regressors, which newer rows must have too. */
  regressors: readonly string[];
  /** The options of `fitModel` for a series that has no model yet. */
  options: ModelOptions;
  /** The `holidays` of the task, for such a series. */
  holidays?: string | readonly Holiday[];
}

/** One series' model, and what the model does not know of it. */
export interface SavedSeries extends Pick<DatasetEntry, "id" | "key" | "rowNumbers"> {
  /** The rows after the last value, and the regressors there. */
  future: { rows: number; regressors?: Record<string, readonly (number | string | null)[]> };
  /** Its `toJSON()`. */
  model: SavedModel;
}

export function isSavedHeader(line: Record<string, unknown>): line is Record<string, unknown> & SavedHeader {
  const { labels, regressors, options } = line;
  const named = isRecord(labels) && isTextList(labels.id) && typeof labels.time === "string";
  return named && isTextList(regressors) && isRecord(options);
}

export function isSavedSeries(line: unknown): line is SavedSeries {
  if (!isRecord(line)) return false;
  const { id, key, rowNumbers, future, model } = line;
  const numbered =
    rowNumbers === undefined ||
    (isRecord(rowNumbers) && [rowNumbers.start, rowNumbers.step].every(Number.isFinite));
  if (typeof id !== "string" || !isTextList(key) || !numbered || !isRecord(model) || !isRecord(future))
    return false;
  const { rows, regressors = {} } = future;
  return Number.isInteger(rows) && isRecord(regressors) && Object.values(regressors).every(Array.isArray);
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((entry) => typeof entry === "string");
}

/** The header of models that are fitted to a dataset. */
export function headerOf(
  { labels, chosen }: Dataset,
  options: ModelOptions,
  holidays?: SavedHeader["holidays"],
): SavedHeader {
  return { labels, regressors: chosen.regressors, options, holidays };
}

/** What is saved of an entry and its model. */
export function savedSeriesOf({ id, key, rowNumbers, future }: DatasetEntry, model: SavedModel): SavedSeries {
  const columns = Object.entries(future.regressors ?? {}).map(([name, column]) => [name, [...column]]);
  const regressors = future.regressors && Object.fromEntries(columns);
  return { id, key, rowNumbers, future: { rows: future.rows, regressors }, model };
}

/** Gives the text of a file of saved models, series by series. */
export class SavedLines {
  private count = 0;

  constructor(private readonly header: SavedHeader) {}

  /** The next series' line, after the header if it is the first. */
  add(series: SavedSeries): string {
    const head =
      this.count++ === 0 ? line({ format: FORMAT, formatVersion: FORMAT_VERSION, ...this.header }) : "";
    return head + line(series);
  }

  /** The last line. */
  end(): string {
    return line({ count: this.count });
  }
}

export function savedText(header: SavedHeader, series: readonly SavedSeries[]): string {
  const lines = new SavedLines(header);
  return series.map((one) => lines.add(one)).join("") + lines.end();
}

function line(value: object): string {
  return `${JSON.stringify(value)}\n`;
}
