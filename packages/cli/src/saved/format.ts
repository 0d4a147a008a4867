// A file of saved models is JSON lines: a header, a line for each series, and a last line with their count.
import type { SavedModel } from "@pathcast/core";
import { isRecord } from "@pathcast/core/kit";
import type { DatasetEntry, OutputLabels } from "@pathcast/io";
import type { Output } from "../output/output";

export const FORMAT = "pathcast-models";
export const FORMAT_VERSION = 1;

/** What holds for all the series of a file. */
export interface SavedHeader {
  labels: OutputLabels;
  /** The input's columns of regressors, which newer rows must have too. */
  regressors: readonly string[];
  /** The options of `fitModel` for a series that has no model yet. */
  options: Record<string, unknown>;
}

/** One series' model, and what the model does not know of it. */
export interface SavedSeries extends Pick<DatasetEntry, "id" | "key" | "rowNumbers"> {
  future: { rows: number; regressors?: Record<string, readonly (number | string | null)[]> };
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

export function savedSeriesOf({ id, key, rowNumbers, future }: DatasetEntry, model: SavedModel): SavedSeries {
  const columns = Object.entries(future.regressors ?? {}).map(([name, column]) => [name, [...column]]);
  const regressors = future.regressors && Object.fromEntries(columns);
  return { id, key, rowNumbers, future: { rows: future.rows, regressors }, model };
}

/** Writes a file of saved models, series by series. */
export class SavedModelsWriter {
  private count = 0;

  constructor(
    private readonly output: Output,
    private readonly header: SavedHeader,
  ) {}

  async add(series: SavedSeries): Promise<void> {
    if (this.count++ === 0)
      await this.line({ format: FORMAT, formatVersion: FORMAT_VERSION, ...this.header });
    await this.line(series);
  }

  end(): Promise<void> {
    return this.line({ count: this.count });
  }

  private line(value: object): Promise<void> {
    return this.output.write(`${JSON.stringify(value)}\n`);
  }
}
