import { describeValue, PathcastError } from "../errors";
import { type Calendar, calendarTimes, rowFinder } from "./calendar";
import { describeCalendar } from "./defaults";
import { inferCalendar } from "./infer";
import { formatMoment, instantOf, type Moment, parseMoment } from "./iso";

/** Where some times fall on a calendar. */
export interface Alignment {
  /** Absent for a single time, which has no frequency. */
  calendar?: Calendar;
  /** The row of each time, in the order given. */
  rows: number[];
  /** The last row plus 1. */
  length: number;
  warnings: string[];
}

const MAX_INSERTED_ROWS = 1_000_000;

/**
 * Finds the calendar of some times and the row of each. With `after`, they instead continue a series
 * that has `after.length` rows on `after.calendar`.
 */
export function alignTimes(
  times: ArrayLike<unknown>,
  after?: { calendar: Calendar; length: number },
): Alignment {
  const moments = Array.from(times, readTime);
  const sorted = [...moments].sort((a, b) => instantOf(a) - instantOf(b));
  const repeated = sorted.find(
    (moment, index) => index > 0 && instantOf(moment) === instantOf(sorted[index - 1]),
  );
  if (repeated) {
    throw new PathcastError(
      "DUPLICATE_TIME",
      `The time ${formatMoment(repeated)} occurs more than once. Split the rows into separate series, or add up those that share a time.`,
    );
  }
  if (!after && moments.length < 2) {
    return { rows: [0], length: 1, warnings: ["One time gives no frequency, so the forecast has no dates."] };
  }

  const calendar = after?.calendar ?? inferCalendar(sorted);
  const firstRow = after?.length ?? 0;
  const rows = moments.map(rowFinder(calendar));
  const stray = rows.findIndex((row) => !(row >= firstRow));
  if (stray >= 0) {
    const [expected] = calendarTimes(calendar, firstRow, firstRow + 1);
    throw new PathcastError(
      "INVALID_TIMES",
      `The time ${formatMoment(moments[stray])} does not fit rows that come ${describeCalendar(calendar)} from ${expected}. Correct it, or aggregate the rows to a regular frequency.`,
    );
  }
  const ascending = [...rows].sort((a, b) => a - b);
  const warnings = describeGaps(calendar, ascending, firstRow);
  if (sorted.some((moment, index) => moment !== moments[index]))
    warnings.unshift("The rows were sorted by time.");
  return { calendar, rows, length: (ascending.at(-1) ?? firstRow - 1) + 1, warnings };
}

function readTime(time: unknown, index: number): Moment {
  const moment = parseMoment(time);
  if (moment) return moment;
  throw new PathcastError(
    "INVALID_TIMES",
    `times[${index}] must be a Date or an ISO 8601 string such as 2024-01-31; got ${describeValue(time)}.`,
  );
}

function describeGaps(calendar: Calendar, ascending: number[], firstRow: number): string[] {
  const absent = (ascending.at(-1) ?? firstRow - 1) + 1 - firstRow - ascending.length;
  if (absent === 0) return [];
  const timeOf = (row: number) => calendarTimes(calendar, row, row + 1)[0];
  const gapBefore = (index: number) => ascending[index] - (ascending[index - 1] ?? firstRow - 1) - 1;
  const limit = Math.min(MAX_INSERTED_ROWS, 10_000 + 100 * (firstRow + ascending.length));
  if (absent > limit) {
    const widest = ascending.reduce(
      (best, _, index) => (gapBefore(index) > gapBefore(best) ? index : best),
      0,
    );
    const [before, next] = [ascending[widest] - gapBefore(widest) - 1, ascending[widest]].map(timeOf);
    throw new PathcastError(
      "LIMIT_EXCEEDED",
      `Rows come ${describeCalendar(calendar)}, so ${absent} absent ones would be inserted, above the limit of ${limit}. The widest gap is from ${before} to ${next}: is one of them mistyped?`,
    );
  }
  const first = timeOf(firstRow + ascending.findIndex((_, index) => gapBefore(index) > 0));
  return [
    absent === 1
      ? `There is no row for ${first}, so it counts as missing.`
      : `There are no rows for ${absent} times, the first of them ${first}, so they count as missing.`,
  ];
}
