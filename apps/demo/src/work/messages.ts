// What the page and its workers say to each other.
import type {
  Anomaly,
  Answer,
  AutoModel,
  AutoRule,
  ChangeFigures,
  ForecastEvent,
  ForecastParts,
  Incident,
  MetricName,
  ModelName,
  ModelOptions,
  PastForecast,
  RegularSeries,
  ScoreRow,
  SearchGrid,
  SearchReport,
  Sensitivity,
  SeriesResult,
} from "pathcast";
import type { Dataset, DatasetEntry, ReadOptions } from "pathcast/io";
import type { PartSummary } from "pathcast/plot";
import type { HolidayChoice } from "../holidays";
import type { Period, Threshold } from "../question";

export interface Progress {
  label: string;
  /** From 0 to 1, if the work can tell. */
  share?: number;
}

export type Reply<Result> = { progress: Progress } | { result: Result } | { error: string };

export interface FileRequest {
  /** The same for two requests if they read the same bytes in the same way. */
  key: number;
  bytes: Blob;
  options: ReadOptions;
}

export interface ReadRequest extends FileRequest {
  index: number;
}

/** What the reader found in a file. */
export interface Table extends Pick<Dataset, "columns" | "chosen" | "labels" | "notes"> {
  ids: string[];
  /** Skipped columns by which the series could be grouped. */
  groupings: string[];
}

/** One faulty series leaves the rest of its table usable. */
export type ReadResult = { table: Table } & ({ entry: DatasetEntry } | { fault: string });

/** The options of `forecast` that the page sets, but with `holidays` yet to be loaded. */
export interface RunOptions {
  model?: ModelName;
  options?: Record<string, unknown>;
  horizon?: number;
  period?: number;
  min?: number;
  seed: number;
  holidays?: HolidayChoice;
  skipRules?: AutoRule[];
  pool?: true;
  groups?: string;
}

/** All that a forecast is made from. */
export interface FitRequest {
  file: ReadRequest;
  /** The file's chosen series, which is all that a forecast of it alone needs. */
  chosen: { table: Table; entry: DatasetEntry };
  run: RunOptions;
  /** Of series that are forecast together, the id of the one to show. By default the first. */
  focus?: string;
}

export interface ForecastRequest extends FitRequest {
  kind: "forecast";
  totals?: Period;
  threshold: Pick<Threshold, "side"> & Partial<Pick<Threshold, "value">>;
  sensitivity: Sensitivity;
  /** The `key` of the view that the page has, which is then not sent again. */
  viewOnPage?: string;
}

/** One series' forecast, and all that explains it. */
export interface View {
  key: string;
  /** The calendar that was used, which may cover fewer years than were asked for. */
  holidays?: HolidayChoice;
  entry: DatasetEntry;
  keys: SeriesResult["keys"];
  paths: ForecastParts;
  mean: Float64Array;
  /** By probability, for every band on offer. */
  quantiles: Map<number, Float64Array>;
  description?: string;
  warnings: readonly string[];
  /** Absent if the model cannot explain itself. */
  explanation?: Explanation;
  /** If series were forecast together, the total of each over the horizon, in the order to list them. */
  overview?: SeriesTotal[];
}

export interface Explanation {
  parts: PartSummary[];
  effects: AutoModel["effects"];
  /** The mean size of the series' values. */
  scale: number;
  sensitivity: Sensitivity;
  anomalies: Anomaly[];
  incidents: Incident[];
}

export interface SeriesTotal extends Pick<SeriesResult, "id" | "keys"> {
  mean: number;
  lower: number;
  upper: number;
}

/** The answers to what the page asked of a view. */
export interface Answers {
  totals?: { period: Period } & ({ answer: Answer } | { refusal: string });
  crossing: Pick<Threshold, "side" | "value"> & Pick<Answer, "crossing"> & { chance: Float64Array };
}

export interface ForecastReply {
  view?: View;
  answers: Answers;
}

export type StudyRequest = CheckRequest | WhatIfRequest | ImpactRequest | BacktestRequest | SearchRequest;

export interface CheckRequest extends FitRequest {
  kind: "check";
}

/** The track record of the series on screen. The notes are on all that were forecast with it. */
export interface CheckOutcome {
  level: number;
  folds: PastForecast[];
  /** Absent if its history is too short. */
  figures?: ScoreRow;
  notes: readonly string[];
}

export interface WhatIfRequest extends FitRequest {
  kind: "whatIf";
  /** By regressor. */
  changes: Record<string, string>;
  events: ForecastEvent[];
}

/** What something changes over some steps, in total. */
export interface TotalChange extends ChangeFigures {
  steps: number;
  /** The total without it. */
  without: number;
}

export interface WhatIfOutcome {
  /** The request's, each held to the series on screen. */
  events: ForecastEvent[];
  /** Each path with the changes, less that without. */
  differences: ForecastParts;
  total: TotalChange;
  notes: readonly string[];
}

export interface ImpactRequest {
  kind: "impact";
  file: FileRequest;
  /** Of the series to measure. */
  id: string;
  options: Omit<RunOptions, "horizon" | "pool" | "groups"> & {
    from: string;
    to?: string;
    controls: string[];
  };
}

export interface ImpactOutcome {
  /** The rows before the campaign, and the values from then on. */
  history: RegularSeries;
  actual: Float64Array;
  /** What would have happened. */
  expected: ForecastParts;
  total: TotalChange;
  notes: readonly string[];
}

/** What a backtest or a search is run on. */
export interface Subject extends Pick<RunOptions, "period" | "min" | "seed" | "holidays"> {
  entry: DatasetEntry;
  horizon: number;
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
