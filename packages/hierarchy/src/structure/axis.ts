import { type Calendar, describeCalendar, PathcastError, type RegressorColumn } from "@pathcast/core";
import {
  calendarClock,
  daysPerRow,
  describeValue,
  mapColumns,
  parseMoment,
  placeRows,
  shiftCalendar,
} from "@pathcast/core/kit";
import { endOf, type Member, type Placed, type RowNumbers } from "../types";

/** The rows that all the series share, from the first of any to the last of any. */
export interface Axis {
  rows: number;
  calendar?: Calendar;
  rowNumbers?: RowNumbers;
}

/** A series with fewer rows may have been given a frequency that it does not have. */
const FEWEST_TELLING_ROWS = 4;

/** Puts the series on one set of rows, or refuses them if they have none in common. */
export function placeOnAxis(members: readonly Member[]): { axis: Axis; placed: Placed[] } {
  const longest = members.reduce((best, member) => (lengthOf(member) > lengthOf(best) ? member : best));
  const odd = members.find((member) => !member.series.calendar !== !longest.series.calendar);
  if (odd) throw mixed(odd, longest);
  const calendar = longest.series.calendar && sharedCalendar(members, longest, longest.series.calendar);
  const place = calendar ? datedPlacer(calendar, longest) : undatedPlacer(longest);
  const placed = members.map(place);
  const first = placed.reduce((least, { from }) => Math.min(least, from), 0);
  for (const member of placed) member.from -= first;
  const numbers = longest.rowNumbers;
  const axis = {
    rows: placed.reduce((most, member) => Math.max(most, endOf(member)), 0),
    calendar: calendar && shiftCalendar(calendar, first),
    rowNumbers: numbers && { start: numbers.start + first * numbers.step, step: numbers.step },
  };
  return { axis, placed };
}

/** Where a series that starts on the shared row `from` lies, if the rows are numbered. */
export function rowNumbersAt({ rowNumbers }: Axis, from: number): RowNumbers | undefined {
  return rowNumbers && { start: rowNumbers.start + from * rowNumbers.step, step: rowNumbers.step };
}

function lengthOf({ series }: Member): number {
  return series.values.length;
}

function undatedPlacer(longest: Member): (member: Member) => Placed {
  return (member) => {
    const { rowNumbers } = member;
    const shared = longest.rowNumbers;
    if (!rowNumbers || !shared) return { ...member, from: lengthOf(longest) - lengthOf(member) };
    const from = (rowNumbers.start - shared.start) / shared.step;
    if (rowNumbers.step !== shared.step || !Number.isInteger(from)) throw mixed(member, longest);
    return { ...member, from };
  };
}

/** A calendar with no day or hour left out. */
function unbroken({ weekdays: _days, minutesOfWeek: _hours, ...calendar }: Calendar): Calendar {
  return { ...calendar, unit: calendar.unit === "businessDay" ? "day" : calendar.unit };
}

/** What says which rows a calendar has, whatever its start. */
function patternOf({ start: _start, dayOfMonth: _day, weekend: _weekend, ...pattern }: Calendar): string {
  return JSON.stringify(
    Object.entries(pattern)
      .filter(([, value]) => value !== undefined)
      .sort(),
  );
}

/** The longest series' calendar, with every day or hour in it if another series is open when it is not. */
function sharedCalendar(members: readonly Member[], longest: Member, calendar: Calendar): Calendar {
  const pattern = patternOf(calendar);
  const others = members.filter(({ series }) => series.calendar && patternOf(series.calendar) !== pattern);
  const odd = others.find(
    ({ series: { values, calendar: own = calendar } }) =>
      values.length >= FEWEST_TELLING_ROWS && daysPerRow(unbroken(own)) !== daysPerRow(unbroken(calendar)),
  );
  if (odd) throw mixed(odd, longest);
  const rowAt = rowFinder(calendar);
  const fits = ({ series: { values, calendar: own = calendar } }: Member) =>
    calendarClock(own, 0, values.length).every((wall) => !Number.isNaN(rowAt(wall)));
  return others.every(fits) ? calendar : unbroken(calendar);
}

function datedPlacer(calendar: Calendar, longest: Member): (member: Member) => Placed {
  const pattern = patternOf(calendar);
  const rowAt = rowFinder(calendar);
  // Rows of hours are instants, which series may write with different offsets. Days are local.
  const offsetOf = ({ start }: Calendar) => (daysPerRow(calendar) < 1 && parseMoment(start)?.offset) || 0;
  return (member) => {
    const { series, regressors, futureRows = 0 } = member;
    const own = series.calendar ?? calendar;
    const rowsOf = (count: number) => {
      const shift = offsetOf(calendar) - offsetOf(own);
      const rows = calendarClock(own, 0, count).map((wall) => rowAt(wall + shift));
      if (rows.some(Number.isNaN)) throw mixed(member, longest);
      return rows;
    };
    const [from] = rowsOf(1);
    const moved = shiftCalendar(calendar, from);
    if (patternOf(own) === pattern) return { ...member, series: { ...series, calendar: moved }, from };

    const known = lengthOf(member);
    const ahead = Math.max(futureRows, ...Object.values(regressors ?? {}).map(({ length }) => length));
    const rows = rowsOf(known + ahead).map((row) => row - from);
    const length = rows[known - 1] + 1;
    // A day or an hour that a series' own calendar lacks is one on which it is closed.
    const values = new Float64Array(length).fill(known < FEWEST_TELLING_ROWS ? Number.NaN : 0);
    for (let row = 0; row < known; row++) values[rows[row]] = series.values[row];
    const past = (column: RegressorColumn) => placeRows(column, rows.subarray(0, known), length);
    const future = (column: RegressorColumn) => {
      const places = rows.subarray(known, known + column.length).map((row) => row - length);
      return placeRows(column, places, (places.at(-1) ?? -1) + 1);
    };
    return {
      ...member,
      futureRows: rows[known + futureRows - 1] + 1 - length,
      series: {
        values,
        calendar: moved,
        regressors: series.regressors && mapColumns(series.regressors, past),
      },
      regressors: regressors && mapColumns(regressors, future),
      whatIf: member.whatIf && mapColumns(member.whatIf, future),
      from,
    };
  };
}

/** A function from a reading of the clock to its row of the calendar, which may be negative, or to NaN. */
function rowFinder(calendar: Calendar): (wall: number) => number {
  const clock = (row: number) => calendarClock(calendar, row, row + 1)[0];
  const found = new Map<number, number>();
  return (wall) => {
    const known = found.get(wall);
    if (known !== undefined) return known;
    let row = Math.round((wall - clock(0)) / (86_400_000 * daysPerRow(calendar))) + 0;
    while (clock(row) < wall) row++;
    while (clock(row) > wall) row--;
    found.set(wall, clock(row) === wall ? row : Number.NaN);
    return found.get(wall) ?? Number.NaN;
  };
}

function mixed(member: Member, other: Member): PathcastError {
  const describe = ({ id, series: { calendar }, rowNumbers }: Member) => {
    const rows = calendar
      ? `a row ${describeCalendar(calendar)} from ${calendar.start}`
      : rowNumbers
        ? `rows numbered from ${rowNumbers.start} in steps of ${rowNumbers.step}`
        : "no dates";
    return `${describeValue(id)} has ${rows}`;
  };
  return new PathcastError(
    "INVALID_GROUPS",
    `Series that are grouped or pooled need the same frequency and dates, but ${describe(member)} and ${describe(other)}. Sum them to one frequency (\`every\`), or forecast them apart.`,
  );
}
