import type { Calendar, RegressorColumn } from "@pathcast/core";
import { alignTimeColumn, formatMoment, type TimeColumn } from "@pathcast/core/kit";
import { DAY, dateOf, mondayOf } from "../cells/time-text";
import type { ReadOptions } from "../options";
import { counted } from "../words";
import type { Placement } from "./axis";

type Period = NonNullable<ReadOptions["every"]>;

/** The rows of a series, sorted into periods. */
export interface Buckets {
  /** The start of each period that has rows, in order. */
  times: TimeColumn;
  /** The rows, in time order, and the bucket of each. */
  order: Uint32Array;
  bucketOf: Uint32Array;
}

/** The start of the period that holds a clock reading. */
function startOf(wall: number, every: Period): number {
  if (every === "week") return mondayOf(wall);
  if (every === "minute" || every === "hour" || every === "day") {
    const length = { minute: 60_000, hour: 3_600_000, day: DAY }[every];
    return Math.floor(wall / length) * length;
  }
  const date = new Date(wall);
  const months = { month: 1, quarter: 3, year: 12 }[every];
  return dateOf(date.getUTCFullYear(), Math.floor(date.getUTCMonth() / months) * months + 1, 1);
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

/** Warnings for sums that are too low: of a first or last period that the rows do not cover, or with missing values. */
export function describeShortSums(walls: Float64Array, values: Float64Array, every: Period): string[] {
  const sorted = walls.filter((_, row) => !Number.isNaN(values[row])).sort();
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  // Ten widest steps in a hundred may be holidays; a longer wait than the rest means that the data stop.
  const steps = sorted
    .subarray(1)
    .map((wall, index) => wall - sorted[index])
    .filter(Boolean)
    .sort();
  const wait = steps[Math.floor(0.9 * steps.length)];
  if (wait === undefined) return [];
  const isShort = (end: number, beyond: number) => startOf(end, every) === startOf(beyond, every);
  const ends = [isShort(first, first - wait) ? "first" : [], isShort(last, last + wait) ? "last" : []].flat();
  const warnings = ends.map(
    (end) => `The rows cover only part of the ${end} ${every}, so its sum may be too low.`,
  );
  const missing = values.filter((value, row) => Number.isNaN(value) && walls[row] < last).length;
  return missing > 0 ? [...warnings, `The sums leave out ${counted(missing, "missing value")}.`] : warnings;
}
