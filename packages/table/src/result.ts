import type { AnomalyOptions } from "@pathcast/auto";
import type { FittedModel, Forecast } from "@pathcast/core";
import type { Answer } from "./answers/answer";
import type { IncidentRow } from "./answers/incidents";
import type { Question } from "./answers/question";
import type { SeriesFailure } from "./tasks/failure";
import type { CheckOptions, CheckResult } from "./trust/check-here";
import type { WhatIfChanges } from "./what-if/changes";
import type { WhatIfResult } from "./what-if/result";

/** The options of `rows()`. Each is by default as `forecast` was given it. */
export interface RowsOptions extends Question {
  /** The share of the paths between `lower` and `upper`: 0.8 by default. */
  level?: number;
  /** Gives the command's columns, `q0.1` and so on, in place of `median`, `lower` and `upper`. */
  quantiles?: readonly number[];
}

/** One row of a forecast: the ids and the time under the input's own names, then the numbers. */
export interface ForecastRow {
  /** The mean of the paths. */
  mean: number;
  /** Half of the paths lie below it. Absent with `quantiles`, as `lower` and `upper` are. */
  median: number;
  /** Where the interval starts. */
  lower: number;
  /** Where it ends. */
  upper: number;
  [column: string]: string | number;
}

/** A row far from what the model expected: the ids and the time under the input's own names, then the numbers. */
export interface AnomalyRow {
  /** What was observed. */
  value: number;
  /** What the level, seasons, calendar and regressors would have made it. */
  expected: number;
  /** The least value that would not have been reported. */
  lower: number;
  /** The greatest value that would not have been reported. */
  upper: number;
  [column: string]: string | number;
}

/** One series of a result. */
export interface SeriesResult {
  /** The values of `keys` joined by " / ", or "" for the one series of a table without ids. */
  id: string;
  /** Its value in each id column, such as `{ shop: "north" }`. */
  keys: Record<string, string | number>;
  /**
   * The fitted model, which knows nothing of `events`. With `groups` or `pool` it is the series' own, which knows nothing of the others,
   * or the naive baseline for a series that has stopped or whose own fit failed.
   */
  model: FittedModel;
  /** Its paths, step by step. */
  forecast: Forecast;
  /** What `rows()` would give for this series, column by column, with the likely row of a crossing. */
  answer(question?: Question): Answer;
}

/** A series that has no forecast. */
export interface FailedSeries extends SeriesFailure {
  /** Its values in the id columns, joined by " / ". */
  id: string;
}

/** What `forecast` returns. */
export interface ForecastResult {
  /** The series that have a forecast, in input order. With `groups`, the totals from the widest and then the members, by their keys. */
  readonly series: readonly SeriesResult[];
  /** Sentences on how the rows were read, what was chosen and what was found, as the command prints them. */
  readonly notes: readonly string[];
  /** The series that have none, each with the reason. */
  readonly failures: readonly FailedSeries[];
  /** The forecast as plain objects with ISO times: a row for each series and step, or for each period of `totals`. */
  rows(options?: RowsOptions): ForecastRow[];
  /** The past rows that lie far from what the default model expected, the last row included. */
  anomalies(options?: AnomalyOptions): AnomalyRow[];
  /** The same anomalies, gathered into spikes, dips and shifts. */
  incidents(options?: AnomalyOptions): IncidentRow[];
  /** Replays this very forecast on the latest windows of its own past, and tells how wrong it was. It fits each series again for each. */
  check(options?: CheckOptions): CheckResult;
  /** The same forecast with other future values of some regressors. It refits nothing, and reuses the random draws. */
  whatIf(changes: WhatIfChanges): WhatIfResult;
  /** The models, as the text that `loadModels` and the command's `--load-models` take. */
  saveModels(): string;
  /** What `JSON.stringify` writes. */
  toJSON(): { rows: ForecastRow[]; notes: readonly string[]; failures: readonly FailedSeries[] };
}
