import { describeValue, PathcastError } from "../errors";
import { type Calendar, calendarTimes, clockOf, startOf, UNIT_LENGTH } from "./calendar";
import { datesOf, standForDates } from "./days";
import { describeCalendar } from "./defaults";
import { checkGaps } from "./gaps";
import { inferCalendar } from "./infer";
import { DAY, formatMoment, parseMoment } from "./iso";
import { rowFinder } from "./rows";
import type { TimeColumn } from "./time-column";

/** Where some times fall on a calendar. */
export interface Alignment {
  /** Absent for a single time, which has no frequency. */
  calendar?: Calendar;
  /** The row of each time, in the order given; -1 for one that `alignWorkingTimes` left out. */
  rows: number[];
  /** The last row plus 1. */
  length: number;
  /** What had to be done: sorting, moving or inserting rows. */
  warnings: string[];
}

/** A series of `length` rows that further times continue. */
type Earlier = { calendar: Calendar; length: number };

/**
 * Finds the calendar of some times and the row of each. With `after`, they instead continue a series
 * that has `after.length` rows on `after.calendar`.
 */
export function alignTimes(times: ArrayLike<unknown>, after?: Earlier): Alignment {
  return alignTimeColumn(parseTimes(times), after);
}

export function parseTimes(times: ArrayLike<unknown>): TimeColumn {
  const [walls, offsets] = [new Float64Array(times.length), new Float64Array(times.length)];
  let dateOnly = true;
  for (let index = 0; index < times.length; index++) {
    const moment = parseMoment(times[index]);
    if (!moment) {
      throw new PathcastError(
        "INVALID_TIMES",
        `times[${index}] must be a Date or an ISO 8601 string such as 2024-01-31; got ${describeValue(times[index])}.`,
      );
    }
    walls[index] = moment.wall;
    offsets[index] = moment.offset ?? Number.NaN;
    dateOnly &&= moment.dateOnly;
  }
  return { walls, offsets, dateOnly, fromDates: times[0] instanceof Date };
}

/** `alignTimes` for times that are parsed already. */
export function alignTimeColumn(times: TimeColumn, after?: Earlier): Alignment {
  const {
    walls,
    offsets,
    dateOnly,
    advice = "Split the rows into separate series, or aggregate them.",
  } = times;
  const offsetAt = (index: number) => (Number.isNaN(offsets?.[index]) ? undefined : offsets?.[index]);
  const written = (index: number) => formatMoment({ wall: walls[index], offset: offsetAt(index), dateOnly });
  const given = times.describe ?? written;

  // Hours are elapsed time, read on one clock throughout: the calendar's, or that of the latest time.
  const latest = walls.reduce((best, wall, index) => (wall > walls[best] ? index : best), 0);
  const offset =
    (after && startOf(after.calendar).offset) ?? offsetAt(latest) ?? (times.fromDates ? 0 : undefined);
  const elapsed = walls.map((wall, index) => wall + (offset ?? 0) - (offsetAt(index) ?? offset ?? 0));
  const sorted = elapsed.slice().sort();
  const repeated = sorted.find((time, index) => time === sorted[index - 1]);
  if (repeated !== undefined) {
    const message = `The time ${given(elapsed.lastIndexOf(repeated))} occurs more than once. ${advice}`;
    throw new PathcastError("DUPLICATE_TIME", message);
  }
  if (!after && walls.length < 2) {
    return { rows: [0], length: 1, warnings: ["One time gives no frequency, so the forecast has no dates."] };
  }

  const plain = after ? startOf(after.calendar).dateOnly : standForDates(sorted, times);
  const readings = plain ? datesOf(times) : walls;
  const calendar = after?.calendar ?? inferCalendar(readings, sorted, { offset, dateOnly: plain });
  const start = startOf(calendar).wall;
  const [find, clock] = [rowFinder(calendar, start), clockOf(calendar, start)];
  const firstRow = after?.length ?? 0;
  const timeOf = (row: number) => calendarTimes(calendar, row, row + 1)[0];
  const misfit = (index: number) =>
    new PathcastError(
      "INVALID_TIMES",
      `The time ${given(index)} does not fit rows that come ${describeCalendar(calendar)} from ${timeOf(firstRow)}. Is it mistyped? ${advice}`,
    );

  const moved: number[] = [];
  const rows = Array.from(walls, (wall, index) => {
    // Days, opening hours and steps such as six hours may follow the local clock, which daylight saving shifts.
    let row = UNIT_LENGTH[calendar.unit] < DAY && !calendar.minutesOfWeek ? find(elapsed[index]) : Number.NaN;
    if (Number.isNaN(row)) row = find(readings[index]);
    if (!(row >= firstRow)) throw misfit(index);
    if (clock(row) !== wall && clock(row) !== elapsed[index]) moved.push(index);
    return row;
  });
  const ascending = Float64Array.from(rows).sort();
  const shared = ascending.find((row, index) => row === ascending[index - 1]);
  if (shared !== undefined) throw misfit(moved.find((index) => rows[index] === shared) ?? 0);
  if (calendar.unit === "week" && dateOnly && moved.length > 1 + rows.length / 4) throw misfit(moved[0]);

  const warnings = checkGaps(ascending, firstRow, (row) => given(rows.indexOf(row)), timeOf);
  if (moved.length > 0) {
    const others = moved.length > 1 ? `, and ${moved.length - 1} more likewise` : "";
    warnings.unshift(`The time ${written(moved[0])} was read as ${timeOf(rows[moved[0]])}${others}.`);
  }
  if (rows.some((row, index) => row !== ascending[index])) warnings.unshift("The rows were sorted by time.");
  return { calendar, rows, length: (ascending.at(-1) ?? firstRow - 1) + 1, warnings };
}
