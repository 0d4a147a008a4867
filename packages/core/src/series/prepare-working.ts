import { parseTimes } from "../calendar/align";
import { alignWorkingTimes } from "../calendar/working-times";
import { mapColumns, placeRows } from "./columns";
import { type PreparedSeries, prepareSeries, readColumns } from "./prepare";
import type { Series, Values } from "./types";

/** `prepareSeries` that also finds opening hours, and leaves out a few stray rows on days that are shut. */
export function prepareWorkingSeries(input: Values | Series): PreparedSeries {
  const { times, values, regressors, ...rest } = readColumns(input);
  const aligned = times && !rest.calendar ? alignWorkingTimes(parseTimes(times)) : undefined;
  if (!aligned) return prepareSeries(input);
  const { rows, length, warnings, calendar } = aligned;
  const { series } = prepareSeries({
    ...rest,
    values: placeRows(values, rows, length),
    calendar,
    regressors: regressors && mapColumns(regressors, (column) => placeRows(column, rows, length)),
  });
  return { series, warnings };
}
