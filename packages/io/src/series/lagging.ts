// Series whose latest cells are blank while the table goes on. Those rows are over, and are no future to forecast.
import { calendarTimes } from "@pathcast/core";
import { calendarClock, daysPerRow, parseMoment } from "@pathcast/core/kit";
import type { Times } from "../cells/time-column";
import type { DatasetEntry } from "../dataset";
import type { Column } from "../table/column";
import { isUnfinished } from "./by-period";
import { type Period, startOf } from "./every";
import { countBefore, coverageOf } from "./periods";
import { COARSER } from "./sparse";

/** A series has ended after more blank rows than this, over more days than this. Set by judgement. */
const ENDED = { rows: 3, days: 92 };

/** Where a table's rows end, and where its values do. */
interface Front {
  /** The clock reading of its latest row. */
  lastRow: number;
  /** Rows up to this clock reading are over. Its offset is NaN if it has none. */
  wall: number;
  offset: number;
}

/** Compares each series of a dated table with all of them. */
export class Lags {
  #front: Front | undefined;

  /** `rows` are all the table's, and `numbers` has each column of values with its value for each code. */
  constructor(
    private readonly times: Times,
    private readonly rows: Uint32Array,
    private readonly numbers: ReadonlyMap<Column, Float64Array>,
    private readonly every: Period | undefined,
  ) {}

  /** Whether a series is blank where others have values. One whose rows stop earlier too keeps its own time. */
  isBehind(column: Column, rows: Uint32Array): boolean {
    this.#front ??= this.#findFront();
    const [numbers = [], cells, { codes }] = [this.numbers.get(column), column.codes, this.times.column];
    let reachesEnd = false;
    for (let at = rows.length - 1; at >= 0; at--) {
      const wall = this.times.walls[codes[rows[at]]];
      if (wall >= this.#front.wall && !Number.isNaN(numbers[cells[rows[at]]])) return false;
      reachesEnd ||= wall === this.#front.lastRow;
    }
    return reachesEnd;
  }

  /** The first time that is not over, if some of a series' future rows are. */
  firstToCome(
    { series, future, warnings }: DatasetEntry,
    column: Column,
    rows: Uint32Array,
  ): string | undefined {
    const { calendar, values } = series;
    // A quarter's figure is still awaited while the months beside it come in.
    const isAwaited = future.rows <= 2 && warnings.some((warning) => warning.startsWith(COARSER));
    if (!calendar || future.rows === 0 || isAwaited || !this.isBehind(column, rows)) return undefined;
    const { wall, offset } = this.#front as Front;
    const ahead = offset - (parseMoment(calendar.start)?.offset ?? Number.NaN) || 0;
    const over = countBefore(
      calendarClock(calendar, values.length, values.length + future.rows),
      wall - ahead + 1,
    );
    return over > 0 ? calendarTimes(calendar, values.length + over, values.length + over + 1)[0] : undefined;
  }

  #findFront(): Front {
    const { every, times } = this;
    const {
      walls,
      offsets,
      column: { codes },
    } = times;
    const [rowTimes, valueTimes] = [0, 1].map(() => new Float64Array(walls.length).fill(-Infinity));
    for (const [{ codes: cells }, values] of this.numbers) {
      for (const row of this.rows) {
        const code = codes[row];
        if (Number.isNaN(walls[code])) continue;
        rowTimes[code] = walls[code];
        if (!Number.isNaN(values[cells[row]])) valueTimes[code] = walls[code];
      }
    }
    const [lastRow, last] = [rowTimes, valueTimes].map((all) => all.reduce((a, b) => Math.max(a, b)));
    // The forecast of the other series starts with an unfinished period.
    const isOpen =
      every && isUnfinished(coverageOf(valueTimes.filter(Number.isFinite), every).lacking.last, "sum");
    const offset = offsets?.[valueTimes.indexOf(last)] ?? Number.NaN;
    return { lastRow, wall: isOpen ? startOf(last, every) - 1 : last, offset };
  }
}

/** Whether so many of a series' rows are over that it has ended. A seasonal product has been away as long before. */
export function hasEnded({ series: { calendar, values }, future }: DatasetEntry): boolean {
  const from = parseMoment(future.from);
  if (!calendar || !from) return false;
  const blank = countBefore(calendarClock(calendar, values.length, values.length + future.rows), from.wall);
  let [gap, longestGap] = [0, 0];
  for (const value of values) {
    gap = Number.isNaN(value) ? gap + 1 : 0;
    longestGap = Math.max(longestGap, gap);
  }
  const isLong = blank > values.length || blank * daysPerRow(calendar) > ENDED.days;
  return isLong && blank > Math.max(ENDED.rows, 1.5 * longestGap);
}
