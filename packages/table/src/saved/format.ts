// A file of saved models is JSON lines: a header, a line for each series and for each further fit of its groups, and a last line with their count.

import type { Holiday, ModelOptions } from "@pathcast/auto";
import type { RegularSeries, SavedModel } from "@pathcast/core";
import { isRecord, openState, saveState } from "@pathcast/core/kit";
import { ALL } from "@pathcast/hierarchy/kit";
import type { Dataset, DatasetEntry, OutputLabels } from "@pathcast/io/rows";
import type { CheckedEvent } from "../events/event";
import { entryOf } from "../groups/members";
import { isTogether, type TogetherSettings } from "../groups/settings";
import type { EntryItem } from "../read/entries";
import type { SeriesFailure } from "../tasks/failure";
import type { ModelTable } from "../tasks/model";

export const FORMAT = "pathcast-models";
/** Version 2 has groups, pooling and events. A file without them is written as version 1, which earlier releases open. */
export const FORMAT_VERSION = 2;
/** The kind under which a series is saved without a model. */
const SERIES_KIND = "series";

/** What holds for all the series of a file. */
export interface SavedHeader extends TogetherSettings {
  /** The names of the id and time columns in output. */
  labels: OutputLabels;
  /** The input's columns of regressors, which newer rows must have too. */
  regressors: readonly string[];
  /** The options of `fitModel` for a series that has no model yet. */
  options: ModelOptions;
  /** The `holidays` of the task, for such a series. */
  holidays?: string | readonly Holiday[];
  /** The events, past and to come. */
  events?: readonly CheckedEvent[];
}

/** The model of a total or of something borrowed, under the name of its job. */
export interface SavedFit {
  fit: string;
  model: SavedModel;
}

/** One series' model, and what the model does not know of it. */
export interface SavedSeries extends Pick<DatasetEntry, "id" | "key" | "rowNumbers" | "percent"> {
  /** The rows after the last value, and the regressors there. */
  future: { rows: number; from?: string; regressors?: Record<string, readonly (number | string | null)[]> };
  /** Its `toJSON()` or, if it has no model of its own, its rows as they happened. */
  model: SavedModel;
  /** Those rows beside a model that may have seen others, because of events or groups. */
  history?: SavedModel;
  /** For a member of a group that could not be read, whose totals would otherwise come out too small. */
  error?: SeriesFailure;
}

/** Whether a file's models may have been fitted to other rows than those that happened. */
export function keepsHistories(header: SavedHeader): boolean {
  return isTogether(header) || header.events !== undefined;
}

export function isSavedFit(line: unknown): line is SavedFit {
  return isRecord(line) && typeof line.fit === "string" && isRecord(line.model);
}

/** A line's rows as they happened, and its model if it has one. */
export function openSeries({ model, history }: SavedSeries, load: ModelTable["load"]) {
  const fit = model.kind === SERIES_KIND ? undefined : model;
  const series =
    fit && !history ? load(fit).series : openState<RegularSeries>(history ?? model, SERIES_KIND, 1);
  return { series, fit };
}

export function isSavedHeader(line: Record<string, unknown>): line is Record<string, unknown> & SavedHeader {
  const { labels, regressors, options } = line;
  const named = isRecord(labels) && isTextList(labels.id) && typeof labels.time === "string";
  const { groups = "", events = [] } = line;
  return (
    named &&
    isTextList(regressors) &&
    isRecord(options) &&
    typeof groups === "string" &&
    Array.isArray(events)
  );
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
  return { id, key, rowNumbers, future: { rows: future.rows, from: future.from, regressors }, model };
}

/** The line of a series in a file with this header. A total has none, and nor has a series by itself without a model. */
export function savedLineOf(
  header: SavedHeader,
  entry: DatasetEntry,
  model?: SavedModel,
): SavedSeries | undefined {
  if (!keepsHistories(header)) return model && savedSeriesOf(entry, model);
  if (header.groups !== undefined && entry.key.includes(ALL)) return undefined;
  const history = saveState(SERIES_KIND, 1, entry.series);
  return { ...savedSeriesOf(entry, model ?? history), history: model && history, percent: entry.percent };
}

/** The line of a member that failed, without which its totals would be loaded too small. */
export function failedLineOf(header: SavedHeader, item: EntryItem): SavedSeries | undefined {
  if (header.groups === undefined) return undefined;
  const entry = entryOf({ series: { values: new Float64Array() }, ...item }, header.labels.id);
  const line = savedLineOf(header, entry);
  return line && { ...line, error: item.error };
}

/** Gives the text of a file of saved models, series by series. */
export class SavedLines {
  private count = 0;

  constructor(private readonly header: SavedHeader) {}

  /** The next series' line, after the header if it is the first. */
  add(series: SavedSeries | SavedFit): string {
    const formatVersion = keepsHistories(this.header) ? FORMAT_VERSION : 1;
    const head = this.count++ === 0 ? line({ format: FORMAT, formatVersion, ...this.header }) : "";
    return head + line(series);
  }

  /** The last line. */
  end(): string {
    return line({ count: this.count });
  }
}

export function savedText(header: SavedHeader, series: readonly (SavedSeries | SavedFit)[]): string {
  const lines = new SavedLines(header);
  return series.map((one) => lines.add(one)).join("") + lines.end();
}

function line(value: object): string {
  return `${JSON.stringify(value)}\n`;
}
