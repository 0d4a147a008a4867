import type { FittedModel, RegularSeries } from "@pathcast/core";
import { sliceSeries } from "@pathcast/core/kit";
import { areEqual } from "../what-if/idle";

/** The model, carried over the series' further rows; undefined unless the series begins with the model's own. */
export function carriedOver(model: FittedModel, series: RegularSeries): FittedModel | undefined {
  const { values, calendar, regressors = {} } = model.series;
  const [seen, rows] = [values.length, series.values.length];
  const agrees =
    calendar?.start === series.calendar?.start &&
    areEqual(values, series.values.subarray(0, seen)) &&
    Object.entries(regressors).every(([name, column]) =>
      areEqual(column, series.regressors?.[name]?.slice(0, seen) ?? []),
    );
  if (!agrees) return undefined;
  return rows > seen ? model.update(sliceSeries(series, seen, rows)) : model;
}
