import { alignTimes } from "../calendar/align";
import { calendarTimes } from "../calendar/calendar";
import { describeValue, PathcastError } from "../errors";
import { mapColumns, matchKind, placeRows } from "./columns";
import { type PreparedSeries, readColumns } from "./prepare";
import type { RegularSeries, Series, Values } from "./types";

/** `series` followed by new rows. Rows with times go to their place on its calendar; others come straight after. */
export function appendRows(series: RegularSeries, input: Values | Series): PreparedSeries {
  const more = readColumns(input);
  const { calendar, values, regressors } = series;
  const count = more.values.length;
  const times = more.times ?? (more.calendar && calendarTimes(more.calendar, 0, count));
  const { rows, length, warnings } =
    calendar && times
      ? alignTimes(times, { calendar, length: values.length })
      : {
          rows: Array.from(more.values, (_, index) => values.length + index),
          length: values.length + count,
          warnings: times ? ["The model was fitted without times, so the new rows' times were ignored."] : [],
        };

  const unused = Object.keys(more.regressors ?? {}).filter((name) => !Object.hasOwn(regressors ?? {}, name));
  if (unused.length > 0) warnings.push(`The model does not use the regressors ${unused.join(", ")}.`);
  const extended =
    regressors &&
    mapColumns(regressors, (earlier, name) => {
      const column = more.regressors?.[name];
      if (column) return placeRows(matchKind(name, column, earlier), rows, length, earlier);
      throw new PathcastError(
        "INVALID_REGRESSORS",
        `The new rows lack the regressor ${describeValue(name)}, which the model uses. Pass { values, regressors } to update.`,
      );
    });
  return {
    series: { values: placeRows(more.values, rows, length, values), calendar, regressors: extended },
    warnings,
  };
}
