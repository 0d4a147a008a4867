import { shiftCalendar } from "../calendar/calendar";
import { mapColumns } from "./columns";
import type { RegularSeries } from "./types";

/** A copy of rows [from, to). */
export function sliceSeries(series: RegularSeries, from: number, to: number): RegularSeries {
  const { values, calendar, regressors } = series;
  return {
    values: values.slice(from, to),
    calendar: calendar && shiftCalendar(calendar, from),
    regressors: regressors && mapColumns(regressors, (column) => column.slice(from, to)),
  };
}

/** How many rows there are up to the last value, that one included. */
export function rowsThroughLastValue(values: Float64Array): number {
  let rows = values.length;
  while (Number.isNaN(values[rows - 1])) rows--;
  return rows;
}
