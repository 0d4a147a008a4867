import { DAY } from "@pathcast/core/kit";
import { type Period, readPeriod, startOf } from "./every";

const WEEK = 7 * DAY;
const MONTH = 30.44 * DAY;
/** How many other weeks or periods an end is compared with, and in what share of them its empty stretch must have rows. */
const COMPARED = 26;
const NEARLY_ALWAYS = 0.9;

/** What a set of rows covers: its first and last times, and the share of the period that each lacks. */
export interface Coverage {
  first: number;
  last: number;
  lacking: { first: number; last: number };
}

/**
 * A period is unfinished if the stretch from the last row to its end nearly always had rows in earlier
 * weeks. So a week may end on a Friday, a day at closing time, and a month of rare sales at any date.
 */
export function coverageOf(walls: Float64Array, every: Period): Coverage {
  const sorted = walls.slice().sort();
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const start = startOf(last, every);
  const end = startOf(start + every.longest, every);
  const distinct = sorted.filter((wall, index) => wall !== sorted[index - 1]).length;
  const isMonthly = distinct > 1 && last - first >= 27 * DAY * (distinct - 1);
  const length = end - start;
  const byWeeks = length >= WEEK || last - first >= 4 * WEEK;
  const cycle = isMonthly ? Math.round(length / MONTH) * MONTH : byWeeks ? WEEK : length;
  // A monthly row stands for its whole month, whichever day it is dated by.
  const month = readPeriod("month");
  const rows = isMonthly ? sorted.map((wall) => startOf(wall, month) + MONTH / 2) : sorted;
  const style = { length, cycle, distinct, slack: isMonthly ? 5 * DAY : 1 };
  // The first period is the last one of the same times, mirrored.
  const mirrored = rows.map((wall) => -wall).reverse();
  return {
    first,
    last,
    lacking: {
      first: lackingShare(mirrored, 1 - startOf(first, every), style),
      last: lackingShare(rows, end, style),
    },
  };
}

/** `length` is the period's, `cycle` how far apart the stretches to compare lie, and `slack` how much a row's place in them may vary. */
function lackingShare(
  sorted: Float64Array,
  end: number,
  { length, cycle, distinct, slack }: Record<"length" | "cycle" | "distinct" | "slack", number>,
): number {
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const [from, to] = [last + slack, end];
  if (!cycle || to <= from) return 0;
  const counts: number[] = [];
  for (let back = cycle * Math.ceil((to - from) / cycle); from - back >= first; back += cycle) {
    if (counts.push(countBefore(sorted, to - back) - countBefore(sorted, from - back)) === COMPARED) break;
  }
  if (counts.length === 0) return (to - from) * distinct > last - first ? (to - from) / length : 0;
  if (counts.filter(Boolean).length < NEARLY_ALWAYS * counts.length) return 0;
  const lacking = counts.reduce((sum, count) => sum + count) / counts.length;
  return lacking / (lacking + sorted.length - countBefore(sorted, end - length));
}

export function countBefore(sorted: Float64Array, time: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}
