import type { RegressorColumn, RegularSeries } from "@pathcast/core";

/** The series of a file, in input order. Each is built when it is asked for. */
export interface Dataset {
  /** The names of all the table's columns. Those of a table without a header are "column 1" and so on. */
  readonly columns: readonly string[];
  /** The columns that were read, and as what. */
  readonly chosen: ChosenColumns;
  /** The names of the id and time columns in output: the input's, or "series" and "step" where it has none. */
  readonly labels: OutputLabels;
  /** Sentences on what was chosen and what was skipped. */
  readonly notes: readonly string[];
  /** The number of series, at least 1. */
  readonly size: number;
  /** The id of a series. It works for a faulty series too. */
  id(index: number): string;
  /**
   * Builds a series. Throws a `PathcastError` for a fault of that series alone, such as a repeated
   * date. If the file holds just one series, `readSeries` has thrown it already.
   */
  get(index: number): DatasetEntry;
  /** Whether a series has been blank for so long, while the others go on, that there is nothing to forecast. */
  hasEnded?(index: number): boolean;
}

/** Names of columns, by their role. */
export interface ChosenColumns {
  /** Empty unless the table is long. */
  id: readonly string[];
  /** Empty if the rows were taken in order; several if, say, year and month stand apart. */
  time: readonly string[];
  /** Several in a wide table. */
  value: readonly string[];
  /** Empty if there are none. */
  regressors: readonly string[];
}

/** The names of the columns that stand before the numbers in output. */
export interface OutputLabels {
  /** One for each cell of an entry's `key`. */
  id: readonly string[];
  /** The name of the time column. */
  time: string;
}

/** One series of a file, as plain data that can be posted to a thread. */
export interface DatasetEntry {
  /** The cells of `key` joined by " / ", or "" for the one series of a file without ids. */
  id: string;
  /** The id as typed, with a cell for each of `labels.id`. In a wide table, the column's name. */
  key: readonly string[];
  /** The rows up to the last value, ready for any fit. It has a `calendar` if the times are dates. */
  series: RegularSeries;
  /** Present if the series has no calendar: row i is at `start + i * step`. Rows without times count from 1. */
  rowNumbers?: { start: number; step: number };
  /** The rows after the last value: how many, and the regressors' values there. */
  future: {
    rows: number;
    regressors?: Record<string, RegressorColumn>;
    /** Present if the first of those rows are over, since other series of the table have values there: the first time that is not. */
    from?: string;
  };
  /** Present if the values were written with %. They are fractions: 5% is 0.05. Some, such as growth, lie outside 0 to 1. */
  percent?: true;
  /** What had to be done to this series, such as inserting an absent day. */
  warnings: readonly string[];
}
