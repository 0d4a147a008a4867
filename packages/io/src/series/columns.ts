import type { RegressorColumn, RegularSeries } from "@pathcast/core";
import { counted, mapColumns, placeRows, rowsThroughLastValue, sliceSeries } from "@pathcast/core/kit";
import type { DatasetEntry } from "../dataset";
import type { Placement } from "./axis";

/** A series' columns, before or after they are put in time order. */
export interface Columns {
  values: Float64Array;
  regressors: Record<string, RegressorColumn>;
}

/** Columns with a row for each step, and the times of those steps. */
export type Arranged = Columns & Omit<Placement, "rows" | "length">;

export function spread({ values, regressors }: Columns, { rows, length, ...times }: Placement): Arranged {
  return {
    ...times,
    values: placeRows(values, rows, length),
    // The copy drops what a row that was left out has set at -1.
    regressors: mapColumns(regressors, (cells) => placeRows(cells, rows, length).slice()),
  };
}

export function firstValueRow(values: Float64Array): number {
  return values.findIndex((value) => !Number.isNaN(value));
}

export function lastValueRow(values: Float64Array): number {
  return rowsThroughLastValue(values) - 1;
}

/** A series starts at its first value, and the rows after its last are its future. */
export function splitFuture({
  values,
  regressors: all,
  calendar,
  steps = { start: 1, step: 1 },
  warnings,
}: Arranged): Omit<DatasetEntry, "id" | "key"> {
  const [from, to] = [firstValueRow(values), lastValueRow(values) + 1];
  const regressors = Object.keys(all).length > 0 ? all : undefined;
  const whole: RegularSeries = { values, calendar: calendar && { ...calendar }, regressors };
  return {
    series: from === 0 && to === values.length ? whole : sliceSeries(whole, from, to),
    rowNumbers: calendar ? undefined : { start: steps.start + from * steps.step, step: steps.step },
    future: {
      rows: values.length - to,
      regressors: regressors && mapColumns(regressors, (cells) => cells.slice(to)),
    },
    warnings:
      from > 0 ? [...warnings, `Left out ${counted(from, "row")} before the first value.`] : [...warnings],
  };
}
