import { calendarTimes } from "@pathcast/core";
import {
  calendarClock,
  checkGaps,
  counted,
  DAY,
  daysPerRow,
  sliceSeries,
  type TimeColumn,
} from "@pathcast/core/kit";
import { type Combination, combineColumns, placePeriods, sortIntoBuckets } from "./aggregate";
import { type Arranged, type Columns, firstValueRow, lastValueRow, spread } from "./columns";
import { type Period, startOf } from "./every";
import { type Coverage, coverageOf } from "./periods";
import { withShutDays } from "./sparse";

/** The share of its rows that a first or last period may lack. A level suffers less than a sum. Set by judgement. */
const TOLERATED = { sum: 0.02, mean: 0.2, last: 0.2 };

export function isUnfinished(lacking: number, how: Combination): boolean {
  return lacking > TOLERATED[how];
}

/**
 * Combines the rows of each period, and leaves out an unfinished one at either end. `whole` is what
 * all the series of the table cover, if there are several.
 */
export function arrangeByPeriod(
  given: Columns,
  times: TimeColumn,
  { every, how }: { every: Period; how: Combination },
  whole?: Coverage,
): Arranged {
  const buckets = sortIntoBuckets(times, every);
  const placement = placePeriods(buckets, every);
  const values = how === "sum" ? withShutDays(given.values, times.walls) : given.values;
  let arranged = spread(combineColumns({ ...given, values }, buckets, how), placement);
  const own = coverageOf(
    times.walls.filter((_, row) => !Number.isNaN(given.values[row])),
    every,
  );
  const end = lastValueRow(arranged.values);
  const present = new Set(placement.rows);
  const empty =
    how === "mean" ? [] : [...arranged.values.keys()].filter((row) => row < end && !present.has(row));
  // A product that sometimes sells nothing goes on to the table's end, and so does a quiet account.
  const goesOn = whole && empty.length > 0 && end === placement.length - 1;
  if (goesOn) {
    arranged = extendTo(arranged, whole.last, every);
    for (let row = end + 1; row < arranged.values.length; row++) empty.push(row);
  }
  if (how === "sum") {
    for (const row of empty) arranged.values[row] = 0;
    const missing = values.filter((value, row) => Number.isNaN(value) && times.walls[row] < own.last).length;
    arranged.warnings = [
      ...(missing > 0 ? [`The sums leave out ${counted(missing, "missing value")}.`] : []),
      ...(empty.length > 0 ? [`Counted ${counted(empty.length, every.noun)} without rows as 0.`] : []),
    ];
  } else if (how === "last" && empty.length > 0) {
    for (const row of empty) arranged.values[row] = arranged.values[row - 1];
    arranged.warnings = [`Carried the last value over ${counted(empty.length, every.noun)} without rows.`];
  }
  // All the rows together show better than one series where the table starts and ends.
  const lacks = (side: "first" | "last") => {
    const sharesEnd =
      whole && ((goesOn && side === "last") || startOf(own[side], every) === startOf(whole[side], every));
    return isUnfinished((sharesEnd ? whole : own).lacking[side], how);
  };
  const sides = how === "last" ? (["last"] as const) : (["first", "last"] as const);
  return withoutUnfinished(arranged, every, sides.filter(lacks));
}

/** Adds empty rows up to the period that holds `wall`. */
function extendTo(arranged: Arranged, wall: number, every: Period): Arranged {
  const { calendar, values } = arranged;
  if (!calendar) return arranged;
  const [start] = calendarClock(calendar, 0, 1);
  const length = 1 + Math.round((startOf(wall, every) - start) / (daysPerRow(calendar) * DAY));
  if (length <= values.length) return arranged;
  const timeOf = (row: number) => calendarTimes(calendar, row, row + 1)[0];
  checkGaps(Float64Array.of(length), values.length, () => timeOf(length - 1), timeOf);
  return spread(arranged, { calendar, warnings: arranged.warnings, rows: [...values.keys()], length });
}

/** An unfinished last period becomes the first to forecast. With fewer than two whole ones, all stay. */
function withoutUnfinished(
  arranged: Arranged,
  every: Period,
  sides: readonly ("first" | "last")[],
): Arranged {
  const { calendar, values, regressors } = arranged;
  if (!calendar || sides.length === 0) return arranged;
  const rows = { first: firstValueRow(values), last: lastValueRow(values) };
  const staysWhole = values.filter((value) => !Number.isNaN(value)).length - sides.length >= 2;
  const warnings = sides.map((side) => {
    const [start] = calendarTimes(calendar, rows[side], rows[side] + 1);
    const outcome = !staysWhole
      ? "so its figure may be off"
      : side === "first"
        ? "so it was left out"
        : `so its ${Number(values[rows.last].toPrecision(10))} so far was left out and the forecast starts with that ${every.noun}`;
    return `The rows cover only part of the ${side} ${every.noun}, from ${start}, ${outcome}.`;
  });
  warnings.push(...arranged.warnings);
  if (!staysWhole) return { ...arranged, warnings };
  if (sides.includes("last")) values[rows.last] = Number.NaN;
  const from = sides.includes("first") ? rows.first + 1 : 0;
  // Future rows set the horizon, so the unfinished period counts as one only if others follow it.
  const to = values.length - Number(sides.includes("last") && rows.last === values.length - 1);
  const kept = sliceSeries({ calendar, values, regressors }, from, to);
  return { calendar: kept.calendar, values: kept.values, regressors: kept.regressors ?? {}, warnings };
}
