/** How forecasts did on one series, or on one group of rows: the ids or the columns of `by`, then the figures. */
export interface ScoreRow {
  /** The rows that have both a forecast and a value. */
  count: number;
  /** The median's mean absolute error. */
  mae: number;
  /** The sum of those errors over the sum of the absolute values. Null if the values are all 0 and the errors are not. */
  wape: number | null;
  /** The sum of mean less value, over the same: above 0 is too high. Null likewise. */
  bias: number | null;
  /** The share of the values within the prediction interval. Absent if the forecasts have none. */
  coverage?: number;
  /** `mae` over that of repeating the last season. Absent without the history before the forecasts, and null if only that had no error. */
  versusNaive?: number | null;
  [column: string]: string | number | null | undefined;
}

/** How the rows of a track record are grouped. */
export interface Grouping {
  /** The columns to group by, in place of the ids. `"step"` is how many rows ahead a forecast was. */
  by?: string | readonly string[];
}

/** How wrong some forecasts were. */
export interface TrackRecord {
  /** A row for each series or group and, if there are several, a last one with "(all)" in those columns. */
  rows(options?: Grouping): ScoreRow[];
  /** The record in words, the series that stand out, and what could not be scored. */
  readonly notes: readonly string[];
  /** What `JSON.stringify` writes. */
  toJSON(): { rows: ScoreRow[]; notes: readonly string[] };
}

/** One forecast of one series beside what happened, with an entry for each of its rows. NaN is unknown. */
export interface Outturn {
  value: Float64Array;
  mean: Float64Array;
  median: Float64Array;
  lower?: Float64Array;
  upper?: Float64Array;
  /** What repeating the last season would have said. */
  naive?: Float64Array;
}

/** One replayed forecast, step by step. */
export interface PastForecast {
  /** The row of the series' history, from 0, that was its first step. */
  row: number;
  /** The median of each step. */
  median: Float64Array;
  /** Where each step's prediction interval started. */
  lower: Float64Array;
  /** Where it ended. */
  upper: Float64Array;
}
