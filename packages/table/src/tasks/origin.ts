// `from`, the first time to forecast: which row it is, and the gap between a series' last row and that one.
import { type Calendar, Forecast, PathcastError, type RegularSeries } from "@pathcast/core";
import {
  calendarClock,
  counted,
  describeValue,
  formatCount,
  invalidOption,
  type Moment,
  parseMoment,
  placeRows,
} from "@pathcast/core/kit";
import type { DatasetEntry } from "@pathcast/io/rows";
import { stepsUntil } from "../answers/periods";
import type { Drawn } from "./forecast";

/** A time in ISO 8601, a Date, or the number of a row where the rows are counted. */
export type Origin = string | number | Date;

/** The longest gap to forecast across, so that a mistyped year cannot fill the memory. */
const MOST_GAP_ROWS = 10_000;

export function checkOrigin(from: Origin): void {
  if (momentOf(from) === undefined && Number.isNaN(stepOf(from))) throw badOrigin(from);
}

/** The first row, from 0, that is not before `from`. It may lie past the series' end. */
export function rowAt(
  rows: Calendar | DatasetEntry["rowNumbers"] = { start: 1, step: 1 },
  from: Origin,
): number {
  if (!("unit" in rows)) {
    if (Number.isNaN(stepOf(from))) throw badOrigin(from, "a number, since the rows have no dates");
    return Math.max(0, Math.ceil((stepOf(from) - rows.start) / rows.step));
  }
  const moment = momentOf(from);
  if (!moment) throw badOrigin(from, 'a date such as "2025-12-01", since the rows have dates');
  const { offset } = parseMoment(rows.start) ?? {};
  // A time without an offset is read on the series' own clock, as that was set then.
  const settings = (rows.clockChanges ?? []).flatMap((time) => parseMoment(time) ?? []);
  const given =
    moment.offset ?? (settings.filter(({ wall }) => wall <= moment.wall).at(-1) ?? settings[0])?.offset;
  const wall = moment.wall + (offset === undefined || given === undefined ? 0 : offset - given);
  return stepsUntil((count) => calendarClock(rows, count - 1, count)[0] >= wall) - 1;
}

/** How many rows lie between the end of a series and `from`. */
export function gapBefore(
  { values, calendar }: RegularSeries,
  rowNumbers: DatasetEntry["rowNumbers"],
  from: Origin | undefined,
): number {
  const gap = from === undefined ? 0 : rowAt(calendar ?? rowNumbers, from) - values.length;
  if (gap >= 0 && gap <= MOST_GAP_ROWS) return gap;
  const fault =
    gap < 0
      ? `Its model has seen ${counted(-gap, "row")} from ${describeValue(from)} on. Fit it to the earlier rows alone`
      : `It ends ${counted(gap, "row")} before ${describeValue(from)}, above the limit of ${formatCount(MOST_GAP_ROWS)}. Leave it out`;
  throw new PathcastError("INVALID_TIMES", `${fault}, or change \`from\`.`);
}

/** The series, with a missing value on each row of the gap. */
export function acrossGap(series: RegularSeries, gap: number): RegularSeries {
  const { values, calendar } = series;
  return gap === 0 ? series : { values: placeRows(values, [], values.length + gap, values), calendar };
}

/** Paths that were drawn across a gap, with its steps made part of the past. */
export function afterGap(drawn: Drawn, gap: number): Drawn {
  if (gap === 0) return drawn;
  const { paths, horizon, samples, times } = drawn.forecast;
  const history = acrossGap(drawn.history, gap);
  return {
    ...drawn,
    facts: { ...drawn.facts, rows: history.values.length },
    history,
    gap,
    forecast: new Forecast({
      paths: paths.slice(gap * samples),
      horizon: horizon - gap,
      times: times?.slice(gap),
    }),
    baseline: drawn.baseline?.slice(gap * samples),
    parts: drawn.parts?.map((part) => ({
      ...part,
      history: Float64Array.from([...part.history, ...part.future.subarray(0, gap)]),
      future: part.future.slice(gap),
    })),
  };
}

/** A Date at midnight on this machine's clock stands for its date, as it does in the rows. */
export function momentOf(from: Origin): Moment | undefined {
  if (!(from instanceof Date)) return parseMoment(String(from));
  if (from.getTime() !== new Date(from).setHours(0, 0, 0, 0)) return parseMoment(from.toJSON());
  return { wall: Date.UTC(from.getFullYear(), from.getMonth(), from.getDate()), dateOnly: true };
}

function stepOf(from: Origin): number {
  return /^-?\d+$/.test(String(from)) ? Number(from) : Number.NaN;
}

function badOrigin(
  from: Origin,
  expected = 'a date such as "2025-12-01", or the number of a row',
): PathcastError {
  return invalidOption("`from`", expected, from);
}
