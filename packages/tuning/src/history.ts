import { prepareSeries, type RegularSeries, type Series, type Values } from "@pathcast/core";
import { rowsThroughLastValue } from "@pathcast/core/kit";

/** A series on its regular grid, and how much of it counts. */
export interface History {
  /** Every row. Those after the last value can still give the regressors' future. */
  series: RegularSeries;
  /** The rows up to the last value. */
  rows: number;
  /** What had to be done to the series. */
  warnings: string[];
}

/** Checks a series and finds its last value. */
export function readHistory(input: Values | Series): History {
  const { series, warnings } = prepareSeries(input);
  return { series, rows: rowsThroughLastValue(series.values), warnings };
}
