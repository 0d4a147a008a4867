import type { Calendar } from "../calendar/calendar";

/** Numbers in time order. NaN, null and undefined are missing. */
export type Values = ArrayLike<number | null | undefined>;

/** Columns that help explain a series, by name. A column of text is a set of categories. */
export type Regressors = Record<string, Values | ArrayLike<string | null | undefined>>;

/** Values, with the times and regressors that go with them. */
export interface Series {
  values: Values;
  /**
   * ISO 8601 strings or Dates. They give the frequency, the default period and the dates of the forecast.
   * Dates are read as UTC, but those a day or more apart as the local midnights that they seem to be.
   */
  times?: ArrayLike<Date | string>;
  /** A compact stand-in for `times`. If both are given and they disagree, `times` wins. */
  calendar?: Calendar;
  regressors?: Regressors;
  /**
   * Set on the training window of a search or backtest: the length of the whole series and the
   * horizon to come, so that a model can make the same structural choices in every fold.
   */
  fold?: { totalRows: number; horizon: number };
}

/** A checked regressor: numbers with NaN for missing, or categories with null for missing. */
export type RegressorColumn = Float64Array | readonly (string | null)[];

/** A checked series with one row for every step of its calendar. Missing values are NaN. */
export interface RegularSeries extends Series {
  values: Float64Array;
  times?: undefined;
  /** Absent if there are none. */
  regressors?: Record<string, RegressorColumn>;
}
