import { describeValue, PathcastError } from "../errors";
import { type Calendar, calendarTimes, clockOf, startOf, UNIT_LENGTH } from "./calendar";
import { findDates, isRepeatedHour, midnightReadings, ownDate, type ToDate } from "./days";
import { describeCalendar } from "./defaults";
import { checkGaps } from "./gaps";
import { inferRhythm } from "./infer";
import { DAY, formatMoment, HOUR, type Moment, parseMoment, timeOfDay } from "./iso";
import { rowFinder } from "./rows";

/** Where some times fall on a calendar. */
export interface Alignment {
  /** Absent for a single time, which has no frequency. */
  calendar?: Calendar;
  /** The row of each time, in the order given. */
  rows: number[];
  /** The last row plus 1. */
  length: number;
  /** What had to be done: sorting, moving or inserting rows. */
  warnings: string[];
}

/** Times as columns, which stay small where there are millions. */
export interface TimeColumn {
  /** Each `Moment`'s `wall`. */
  walls: Float64Array;
  /** Each one's `offset`, NaN where it has none. */
  offsets?: Float64Array;
  /** Whether none has a time of day. */
  dateOnly: boolean;
  /** Whether they were Dates, which are often made at a local midnight. */
  fromDates?: boolean;
  /** Names a time in an error, say with its place in a file. */
  describe?(index: number): string;
  /** What an error advises where times repeat or are uneven. */
  advice?: string;
}

/** A series of `length` rows that further times continue. */
type Earlier = { calendar: Calendar; length: number };

/**
 * Finds the calendar of some times and the row of each. With `after`, they instead continue a series
 * that has `after.length` rows on `after.calendar`.
 */
export function alignTimes(times: ArrayLike<unknown>, after?: Earlier): Alignment {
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
  return alignTimeColumn({ walls, offsets, dateOnly, fromDates: times[0] instanceof Date }, after);
}

/** `alignTimes` for times that are parsed already. */
export function alignTimeColumn(times: TimeColumn, after?: Earlier): Alignment {
  const { walls, offsets, dateOnly } = times;
  const { advice = "Split the rows into separate series, or aggregate them to a regular frequency." } = times;
  const offsetAt = (index: number) => (Number.isNaN(offsets?.[index]) ? undefined : offsets?.[index]);
  const written = (index: number) => formatMoment({ wall: walls[index], offset: offsetAt(index), dateOnly });
  const given = times.describe ?? written;

  // Hours are elapsed time, read on one clock throughout: the calendar's, or that of the latest time.
  const latest = walls.reduce((best, wall, index) => (wall >= walls[best] ? index : best), 0);
  const offset =
    (after && startOf(after.calendar).offset) ?? offsetAt(latest) ?? (times.fromDates ? 0 : undefined);
  const elapsed = walls.map((wall, index) => wall + (offset ?? 0) - (offsetAt(index) ?? offset ?? 0));
  const utc = offset === 0 && !dateOnly && !offsets?.some(Boolean);

  const warnings: string[] = [];
  const distinct = elapsed
    .slice()
    .sort()
    .filter((time, index, sorted) => {
      if (time !== sorted[index - 1]) return true;
      const hourly = time - sorted[index - 2] <= HOUR && time !== sorted[index - 2];
      if (offset !== undefined || !hourly || !isRepeatedHour(time)) {
        const message = `The time ${given(elapsed.lastIndexOf(time))} occurs more than once. ${advice}`;
        throw new PathcastError("DUPLICATE_TIME", message);
      }
      warnings[0] ??= `${written(elapsed.indexOf(time))} occurs twice, as when clocks go back. Of such rows, the second was kept.`;
      return false;
    });
  if (!after && walls.length < 2) {
    return { rows: [0], length: 1, warnings: ["One time gives no frequency, so the forecast has no dates."] };
  }

  const style = { offset: dateOnly ? undefined : offset, dateOnly };
  const { calendar, toDate } = after ? continuing(times, after, utc) : starting(times, distinct, style, utc);
  const start = startOf(calendar).wall;
  const [find, clock] = [rowFinder(calendar, start), clockOf(calendar, start)];
  const firstRow = after?.length ?? 0;
  const naming = {
    given,
    row: (row: number) => calendarTimes(calendar, row, row + 1)[0],
    spacing: describeCalendar(calendar),
  };
  const misfit = (index: number, reason = "") =>
    new PathcastError(
      "INVALID_TIMES",
      `The time ${given(index)} does not fit rows that come ${naming.spacing} from ${naming.row(firstRow)}${reason}. Is it mistyped? ${advice}`,
    );

  const moved: number[] = [];
  const rows = Array.from(walls, (wall, index) => {
    // Days, and steps such as six hours, may follow the local clock, which daylight saving shifts.
    const byElapsed = UNIT_LENGTH[calendar.unit] < DAY ? find(elapsed[index]) : Number.NaN;
    const row = Number.isNaN(byElapsed) ? find(toDate?.(wall) ?? wall) : byElapsed;
    if (!(row >= firstRow)) throw misfit(index);
    if (clock(row) !== wall && clock(row) !== elapsed[index]) moved.push(index);
    return row;
  });
  if (calendar.unit === "week" && !toDate && moved.length > 1 + rows.length / 4) throw misfit(moved[0]);
  const gaps = checkGaps(rows, firstRow, naming);

  const length = rows.reduce((last, row) => Math.max(last, row), firstRow - 1) + 1;
  const owners = new Int32Array(length - firstRow).fill(-1);
  rows.forEach((row, index) => {
    const owner = owners[row - firstRow];
    if (owner >= 0 && elapsed[owner] !== elapsed[index])
      throw misfit(index, `, as ${given(owner)} has its row`);
    owners[row - firstRow] = index;
  });

  if (warnings.length === 0 && rows.some((row, index) => row < rows[index - 1])) {
    warnings.push("The rows were sorted by time.");
  }
  if (moved.length > 0) {
    const others = moved.length > 1 ? `, and ${moved.length - 1} more likewise` : "";
    warnings.push(`The time ${written(moved[0])} was read as ${naming.row(rows[moved[0]])}${others}.`);
  }
  return { calendar, rows, length, warnings: [...warnings, ...gaps] };
}

/** A calendar, and if its rows are plain dates while the times are not, how to get from one to the other. */
type Reading = { calendar: Calendar; toDate?: ToDate };

function starting(
  times: TimeColumn,
  elapsed: Float64Array,
  style: Omit<Moment, "wall">,
  utc: boolean,
): Reading {
  const walls = times.walls.slice().sort();
  const toDate = times.dateOnly ? undefined : findDates(walls, utc, times.fromDates === true);
  const dates = toDate ? walls.map(toDate).filter((date, index, all) => date !== all[index - 1]) : walls;
  const wholeDays =
    dates.length > 1 &&
    dates.every((date, index) => (date - dates[0]) % DAY === 0 && date !== dates[index - 1]);
  const { anchor, ...rule } = inferRhythm(wholeDays ? dates : elapsed, wholeDays);

  // A first time that fits no row is refused later, so any row near it will do.
  const first = wholeDays ? dates[0] : elapsed[0];
  const found = rowFinder(rule, anchor)(first);
  const row = Number.isNaN(found) ? Math.round((first - anchor) / rule.step / UNIT_LENGTH[rule.unit]) : found;
  const wall = clockOf(rule, anchor)(row);
  return {
    calendar: { start: formatMoment({ ...style, wall, dateOnly: style.dateOnly || !!toDate }), ...rule },
    toDate,
  };
}

function continuing(
  { walls, dateOnly, fromDates }: TimeColumn,
  { calendar, length }: Earlier,
  utc: boolean,
): Reading {
  const start = startOf(calendar);
  if (!start.dateOnly || dateOnly || UNIT_LENGTH[calendar.unit] < DAY) return { calendar };
  const [west, east] = midnightReadings(walls[0]);
  const hour = timeOfDay(walls[0]) / HOUR;
  const readings = !utc
    ? [ownDate]
    : hour < 10
      ? [west]
      : fromDates && hour > 12
        ? [east, west]
        : [west, east];
  const [find, clock] = [rowFinder(calendar, start.wall), clockOf(calendar, start.wall)];
  const fits = (date: number) => find(date) >= length && clock(find(date)) === date;
  return { calendar, toDate: readings.find((toDate) => walls.map(toDate).every(fits)) ?? readings[0] };
}
