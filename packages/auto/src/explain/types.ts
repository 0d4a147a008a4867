import type { Regressors, Sensitivity } from "@pathcast/core";

/** The options of the default model's `explain`. */
export interface ExplainOptions {
  /** How many future rows to explain. Without it, only the history is. */
  horizon?: number;
  /** The future values of the regressors that the model was fitted with. */
  regressors?: Regressors;
  /** What the future parts should add up to, such as a forecast's `mean()`. The point forecast by default. */
  target?: ArrayLike<number>;
}

/** One cause of a series' ups and downs, in the series' own units. */
export interface ExplainedPart {
  /** `"level"`, a season such as `"weekly"`, `"calendar"`, a regressor's name or `"shocks"`. No two are alike. */
  name: string;
  /**
   * `"calendar"` is holidays, closures and days of the month; `"shocks"` is one-off spikes and dips.
   * `"others"` is what other series changed, in a grouped or pooled forecast.
   */
  kind: "level" | "season" | "calendar" | "regressor" | "shocks" | "others";
  /** A value for each row of the series. */
  history: Float64Array;
  /** A value for each step of the horizon. */
  future: Float64Array;
}

/** A series and its forecast, split into parts. */
export interface Explanation {
  /** The level first. Their futures add up to the forecast. */
  parts: ExplainedPart[];
  /** Each value of the series minus the sum of the parts; NaN where the value is missing. */
  noise: Float64Array;
}

/** A row that lies far from what the model expected. */
export interface Anomaly {
  /** Its position in the model's series, from 0. */
  row: number;
  /** Its ISO time, if the series has times. */
  time?: string;
  value: number;
  /** What the level, seasons, calendar and regressors would have made it. */
  expected: number;
  /** The least value that would not have been reported. */
  lower: number;
  /** The greatest value that would not have been reported. */
  upper: number;
}

/** The options of `anomalies` and `incidents`. */
export interface AnomalyOptions {
  /** `"high"` reports smaller departures, and `"low"` only large ones. `"normal"` by default. */
  sensitivity?: Sensitivity;
}

/** Anomalies that belong together. */
export interface Incident {
  /** The positions of its first, last and furthest anomalies in the model's series, from 0. */
  firstRow: number;
  lastRow: number;
  peakRow: number;
  /** The ISO times of the first and the last, if the series has times. */
  from?: string;
  to?: string;
  /** How many anomalies it holds. */
  count: number;
  /** The value that lies furthest from what was expected, and what was expected there. */
  value: number;
  expected: number;
  /** A spike or a dip came back, or is too recent to tell. A shift stayed, and holds only its first row. */
  kind: "spike" | "dip" | "shift";
}

/** What the default model can tell of its series. */
export interface Explainable {
  /**
   * Splits the history and the forecast into parts: the level, each season, the calendar's effects, each
   * regressor and one-off shocks. The two are split together, so the last rows' parts vary a little with the horizon.
   */
  explain(options?: ExplainOptions): Explanation;
  /**
   * The rows that lie far from what the rows around them, the seasons, the calendar and the regressors
   * suggest, oldest first. A lasting change of level is reported once, at its first row.
   */
  anomalies(options?: AnomalyOptions): Anomaly[];
  /** The same anomalies, gathered into spikes, dips and shifts, oldest first. */
  incidents(options?: AnomalyOptions): Incident[];
}
