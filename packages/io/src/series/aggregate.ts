import type { Calendar, RegressorColumn } from "@pathcast/core";
import { alignTimeColumn, formatMoment, type TimeColumn } from "@pathcast/core/kit";
import type { Placement } from "./axis";
import { type Period, startOf } from "./periods";

/** The rows of a series, sorted into periods. */
export interface Buckets {
  /** The start of each period that has rows, in order. */
  times: TimeColumn;
  /** The rows, in time order, and the bucket of each. */
  order: Uint32Array;
  bucketOf: Uint32Array;
}

/** Sorts rows into periods of the clock that they were written in. Without `every`, each distinct time is a period. */
export function sortIntoBuckets(times: TimeColumn, every: Period | undefined): Buckets {
  const dateOnly = every ? every !== "minute" && every !== "hour" : times.dateOnly;
  const offsets = dateOnly ? undefined : times.offsets;
  const starts = every ? times.walls.map((wall) => startOf(wall, every)) : times.walls;
  const keys = starts.map((start, index) => start - (offsets?.[index] || 0));
  const order = Uint32Array.from(keys.keys()).sort(
    (a, b) => keys[a] - keys[b] || times.walls[a] - times.walls[b] || a - b,
  );
  const firsts: number[] = [];
  const bucketOf = order.map((row, index) => {
    if (index === 0 || keys[row] !== keys[order[index - 1]]) firsts.push(row);
    return firsts.length - 1;
  });
  return {
    order,
    bucketOf,
    times: {
      walls: Float64Array.from(firsts, (row) => starts[row]),
      offsets: offsets && Float64Array.from(firsts, (row) => offsets[row]),
      dateOnly,
      describe: (bucket) => times.describe?.(firsts[bucket]) ?? "",
      advice: times.advice,
    },
  };
}

export function placePeriods({ times }: Buckets, every: Period): Placement {
  const { walls, offsets, dateOnly } = times;
  const [first, last] = [offsets?.[0], offsets?.at(-1)].map((offset) =>
    Number.isNaN(offset) ? undefined : offset,
  );
  const start = formatMoment({ wall: walls[0] - (first ?? last ?? 0) + (last ?? 0), offset: last, dateOnly });
  const calendar: Calendar =
    every === "quarter" ? { start, unit: "month", step: 3 } : { start, unit: every, step: 1 };
  if (calendar.unit === "month" || calendar.unit === "year") calendar.dayOfMonth = 1;
  return alignTimeColumn(times, { calendar, length: 0 });
}

/** Each bucket's sum or mean, NaN if it has no value. Of text, the last. */
export function combine<Cells extends RegressorColumn>(
  cells: Cells,
  buckets: Buckets,
  how: "sum" | "mean",
): Cells;
export function combine(
  cells: RegressorColumn,
  { times, order, bucketOf }: Buckets,
  how: "sum" | "mean",
): RegressorColumn {
  const size = times.walls.length;
  if (!(cells instanceof Float64Array)) {
    const texts = new Array<string | null>(size).fill(null);
    for (const [index, row] of order.entries()) texts[bucketOf[index]] = cells[row] ?? texts[bucketOf[index]];
    return texts;
  }
  const [sums, counts] = [new Float64Array(size), new Uint32Array(size)];
  order.forEach((row, index) => {
    if (Number.isNaN(cells[row])) return;
    sums[bucketOf[index]] += cells[row];
    counts[bucketOf[index]]++;
  });
  return sums.map((sum, bucket) =>
    counts[bucket] === 0 ? Number.NaN : how === "sum" ? sum : sum / counts[bucket],
  );
}
