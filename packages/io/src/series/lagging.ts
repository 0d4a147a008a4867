// Series whose latest cells are blank while the table goes on. Those rows are over, and are no future to forecast.
import type { RegularSeries } from "@pathcast/core";
import { calendarClock, daysPerRow, parseMoment } from "@pathcast/core/kit";
import type { Times } from "../cells/time-column";
import type { DatasetEntry } from "../dataset";
import type { Column } from "../table/column";
import { isUnfinished } from "./by-period";
import { type Period, startOf } from "./every";
import { countBefore, coverageOf } from "./periods";

/** A series has ended after more blank rows than this, over more days than this. Set by judgement. */
const ENDED = { rows: 3, days: 92 };

/** Where a table's rows end, and where its values do. */
export interface Front {
  /** The clock reading of its latest row. */
  lastRow: number;
  /** Rows up to this clock reading are over, and its offset if it has one. */
  wall: number;
  offset: number;
}

/** `numbers` has each column of values, with its value for each code. */
export function frontOf(
  { column, walls, offsets }: Times,
  rows: Uint32Array,
  numbers: readonly (readonly [Column, Float64Array])[],
  every: Period | undefined,
): Front {
  const { codes } = column;
  const [rowTimes, valueTimes] = [0, 1].map(() => new Float64Array(walls.length).fill(-Infinity));
  for (const [{ codes: cells }, values] of numbers) {
    for (const row of rows) {
      const code = codes[row];
      if (Number.isNaN(walls[code])) continue;
      rowTimes[code] = walls[code];
      if (!Number.isNaN(values[cells[row]])) valueTimes[code] = walls[code];
    }
  }
  const [lastRow, last] = [rowTimes, valueTimes].map((times) => times.reduce((a, b) => Math.max(a, b)));
  // The forecast of the other series starts with an unfinished period.
  const isOpen =
    every && isUnfinished(coverageOf(valueTimes.filter(Number.isFinite), every).lacking.last, "sum");
  return {
    lastRow,
    wall: isOpen ? startOf(last, every) - 1 : last,
    offset: offsets?.[valueTimes.indexOf(last)] ?? Number.NaN,
  };
}

/** How many of an entry's future rows are over. */
export function rowsOver({ series: { calendar, values }, future }: DatasetEntry, front: Front): number {
  if (!calendar) return 0;
  const ahead = front.offset - (parseMoment(calendar.start)?.offset ?? Number.NaN) || 0;
  return countBefore(
    calendarClock(calendar, values.length, values.length + future.rows),
    front.wall - ahead + 1,
  );
}

/** Whether so many blank rows end a series. A seasonal product has been away as long before. */
export function endsSeries(blank: number, { calendar, values }: RegularSeries): boolean {
  let [gap, longestGap] = [0, 0];
  for (const value of values) {
    gap = Number.isNaN(value) ? gap + 1 : 0;
    longestGap = Math.max(longestGap, gap);
  }
  const isLong =
    blank > values.length || (calendar !== undefined && blank * daysPerRow(calendar) > ENDED.days);
  return isLong && blank > Math.max(ENDED.rows, 1.5 * longestGap);
}
