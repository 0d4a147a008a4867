// What the page and its workers say to each other.
import type { ForecastParts, MetricName, ModelName, ModelOptions, SearchGrid, SearchReport } from "pathcast";
import type { Dataset, DatasetEntry, ReadOptions } from "pathcast/io";

export interface Progress {
  label: string;
  /** From 0 to 1, if the work can tell. */
  share?: number;
}

export type Reply<Result> = { progress: Progress } | { result: Result } | { error: string };

export interface ReadRequest {
  /** The same for two requests if they read the same bytes in the same way. */
  key: number;
  bytes: Blob;
  options: ReadOptions;
  index: number;
}

/** What the reader found in a file. */
export interface Table extends Pick<Dataset, "columns" | "chosen" | "labels" | "notes"> {
  ids: string[];
}

/** One faulty series leaves the rest of its table usable. */
export type ReadResult = { table: Table } & ({ entry: DatasetEntry } | { fault: string });

/** What every kind of fitting is given. */
export interface Subject {
  entry: DatasetEntry;
  horizon: number;
  period?: number;
  floor?: number;
  seed: number;
}

export interface ForecastRequest extends Subject {
  kind: "forecast";
  options: ModelOptions;
}

export interface ForecastResult {
  parts: ForecastParts;
  mean: Float64Array;
  /** By probability, for every band on offer. */
  quantiles: Map<number, Float64Array>;
  description?: string;
  warnings: readonly string[];
}

export interface BacktestRequest extends Subject {
  kind: "backtest";
  models: readonly ModelName[];
}

export interface SearchRequest extends Subject {
  kind: "search";
  grid: SearchGrid<ModelOptions>;
  selectionMetric: MetricName;
}

export type SearchOutcome = SearchReport<ModelOptions>;
