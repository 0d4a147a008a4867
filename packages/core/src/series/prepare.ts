import { alignTimes } from "../calendar/align";
import { type Calendar, calendarTimes, startOf } from "../calendar/calendar";
import { calendarPeriods } from "../calendar/defaults";
import { checkInteger, checkOptions, isArrayLike, isRecord } from "../checks";
import { describeValue, PathcastError } from "../errors";
import { mapColumns, placeRows, readNumbers, readRegressors } from "./columns";
import type { RegularSeries, Series, Values } from "./types";

/** A series, and what had to be done to get it. */
export interface PreparedSeries {
  series: RegularSeries;
  warnings: string[];
}

/** Checks and copies the columns of a series, without looking at what its times say. */
export function readColumns(input: Values | Series): Omit<RegularSeries, "times"> & Pick<Series, "times"> {
  const given = isArrayLike(input) ? { values: input } : input;
  if (!isRecord(given) || typeof given.values === "function" || given.values === undefined) {
    throw new PathcastError(
      "INVALID_SERIES",
      `A series must be an array of numbers or an object with \`values\`; got ${describeValue(input)}.`,
    );
  }
  const series = checkOptions<Series>("A series", given, [
    "values",
    "times",
    "calendar",
    "regressors",
    "fold",
  ]);
  const values = readNumbers("values", series.values);
  if (series.times !== undefined && !(isArrayLike(series.times) && series.times.length === values.length)) {
    throw new PathcastError(
      "INVALID_TIMES",
      `times must have one entry for each of the ${values.length} values; got ${describeValue(series.times)}.`,
    );
  }
  if (series.calendar !== undefined) startOf(series.calendar);
  return { ...series, values, regressors: readRegressors(series.regressors, values.length) };
}

/**
 * Checks and copies a series, sorts it by time and inserts absent times as missing values. Every
 * model starts with this, so `fitted` and all indices refer to the rows that it returns.
 */
export function prepareSeries(input: Values | Series): PreparedSeries {
  const { times, ...series } = readColumns(input);
  const { values, calendar, regressors } = series;
  if (values.every(Number.isNaN)) {
    const found = values.length === 0 ? "is empty" : `has ${values.length} rows, all of them missing`;
    throw new PathcastError("INVALID_SERIES", `The series ${found}. A forecast needs at least one number.`);
  }
  if (!times || (calendar && sharesEnds(calendar, times))) {
    return { series: { ...series, calendar: calendar && { ...calendar } }, warnings: [] };
  }
  const { rows, length, warnings, calendar: found } = alignTimes(times);
  return {
    series: {
      ...series,
      values: placeRows(values, rows, length),
      calendar: found,
      regressors: regressors && mapColumns(regressors, (column) => placeRows(column, rows, length)),
    },
    warnings,
  };
}

function sharesEnds(calendar: Calendar, times: ArrayLike<Date | string>): boolean {
  return [0, times.length - 1].every((row) => calendarTimes(calendar, row, row + 1)[0] === times[row]);
}

/** `prepareSeries` for a model that cannot use regressors: they are dropped, with a warning. */
export function prepareUnivariate(input: Values | Series, kind: string): PreparedSeries {
  const { series, warnings } = prepareSeries(input);
  if (!series.regressors) return { series, warnings };
  warnings.push(`${kind} cannot use regressors, so it ignored ${Object.keys(series.regressors).join(", ")}.`);
  return { series: { ...series, regressors: undefined }, warnings };
}

const MAX_PERIOD = 1_000_000;

/** The `period` option if given, else the usual period of the series' calendar, else 1. */
export function resolvePeriod(period: number | undefined, { calendar }: RegularSeries): number {
  if (period !== undefined) return checkInteger("period", period, { min: 1, max: MAX_PERIOD });
  return (calendar && calendarPeriods(calendar)[0]) ?? 1;
}
