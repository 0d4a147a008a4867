import type { Calendar, RegressorColumn } from "@pathcast/core";
import {
  alignTimeColumn,
  DAY,
  formatMoment,
  mapColumns,
  type TimeColumn,
  withClockChanges,
} from "@pathcast/core/kit";
import { HOUR } from "../cells/time-text";
import type { Placement } from "./axis";
import type { Columns } from "./columns";
import { type Period, startOf } from "./every";

/** How the values of one period become one. A count is a sum of ones. */
export type Combination = "sum" | "mean" | "last";

/** Some rows, sorted into `size` buckets. */
interface Sorting {
  size: number;
  /** The rows, in time order, and the bucket of each. */
  order: Uint32Array;
  bucketOf: Uint32Array;
}

/** The rows of a series, sorted into periods. */
export interface Buckets extends Sorting {
  /** The start of each period that has rows, in order. */
  times: TimeColumn;
}

/** Sorts rows into periods of the clock that they were written in. Without `every`, each distinct time is a period. */
export function sortIntoBuckets(times: TimeColumn, every: Period | undefined): Buckets {
  const dateOnly = every ? every.longest % DAY === 0 : times.dateOnly;
  const { walls } = times;
  // A clock change may fall within a longer period, so those keep to the clock, under one offset.
  const latest = every && HOUR % every.longest ? walls.indexOf(walls.reduce((a, b) => Math.max(a, b))) : -1;
  const offsets = dateOnly ? undefined : times.offsets?.map((offset, _, all) => all[latest] ?? offset);
  const starts = every ? walls.map((wall) => startOf(wall, every)) : walls;
  // Of rows that share a time, the first is the latest if the file runs from newest to oldest.
  const direction = walls[0] > walls[walls.length - 1] ? -1 : 1;
  const keys = starts.map((start, index) => start - (offsets?.[index] || 0));
  const order = Uint32Array.from(keys.keys()).sort(
    (a, b) => keys[a] - keys[b] || walls[a] - walls[b] || direction * (a - b),
  );
  const firsts: number[] = [];
  const bucketOf = order.map((row, index) => {
    if (index === 0 || keys[row] !== keys[order[index - 1]]) firsts.push(row);
    return firsts.length - 1;
  });
  return {
    size: firsts.length,
    order,
    bucketOf,
    times: {
      walls: Float64Array.from(firsts, (row) => starts[row]),
      offsets: offsets && Float64Array.from(firsts, (row) => offsets[row]),
      dateOnly,
      describe: (bucket) => times.describe?.(firsts[bucket]) ?? "",
      advice: times.advice,
      offsetAt: latest < 0 ? times.offsetAt : undefined,
    },
  };
}

export function placePeriods({ times }: Buckets, every: Period): Placement {
  const { walls, offsets, dateOnly } = times;
  const [first, last] = [offsets?.[0], offsets?.at(-1)].map((offset) =>
    Number.isNaN(offset) ? undefined : offset,
  );
  const start = formatMoment({ wall: walls[0] - (first ?? last ?? 0) + (last ?? 0), offset: last, dateOnly });
  const calendar: Calendar = { start, unit: every.unit, step: every.step };
  if (every.months) calendar.dayOfMonth = 1;
  return alignTimeColumn(times, { calendar: withClockChanges(calendar, times), length: 0 });
}

/** A row for each bucket. */
export function combineColumns({ values, regressors }: Columns, buckets: Buckets, how: Combination): Columns {
  return {
    values: combineNumbers(values, buckets, how),
    regressors: mapColumns(regressors, (cells) => combineRegressor(cells, buckets)),
  };
}

/** Numbers are averaged, and of text the last is kept. */
export function combineRegressor(cells: RegressorColumn, buckets: Sorting): RegressorColumn {
  if (cells instanceof Float64Array) return combineNumbers(cells, buckets, "mean");
  const { size, order, bucketOf } = buckets;
  const texts = new Array<string | null>(size).fill(null);
  for (const [index, row] of order.entries()) texts[bucketOf[index]] = cells[row] ?? texts[bucketOf[index]];
  return texts;
}

/** NaN for a bucket without a value. */
function combineNumbers(
  cells: Float64Array,
  { size, order, bucketOf }: Sorting,
  how: Combination,
): Float64Array {
  const [totals, counts] = [new Float64Array(size), new Uint32Array(size)];
  order.forEach((row, index) => {
    if (Number.isNaN(cells[row])) return;
    const bucket = bucketOf[index];
    totals[bucket] = cells[row] + (how === "last" ? 0 : totals[bucket]);
    counts[bucket]++;
  });
  return totals.map((total, bucket) =>
    counts[bucket] === 0 ? Number.NaN : how === "mean" ? total / counts[bucket] : total,
  );
}
