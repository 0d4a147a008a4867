import { type Alignment, alignTimeColumn } from "./align";
import { type Calendar, clockOf, monthNumber } from "./calendar";
import { sortedSteps } from "./infer";
import { DAY, formatMoment } from "./iso";
import type { TimeColumn } from "./time-column";

/** The usual pairs of days. Any other pair is taken from the dates themselves. */
const PAIRS = [
  [1, 15],
  [1, 16],
  [15, 31],
];

/** Aligns dates that come on two days of each month, as wages do; undefined for any others. */
export function alignHalfMonths(times: TimeColumn, sorted: Float64Array): Alignment | undefined {
  const steps = sortedSteps(sorted);
  const [first, median] = [sorted[0], steps[steps.length >> 1]];
  const isEven = steps.every((step) => step % steps[0] === 0);
  if (!times.dateOnly || isEven || median < 12 * DAY || median > 19 * DAY) return undefined;

  const days = sorted.map((wall) => new Date(wall).getUTCDate()).sort();
  const own = [days[days.length >> 2], days[(3 * days.length) >> 2]];
  const span = 2 * (monthNumber(sorted[sorted.length - 1]) - monthNumber(first) + 1);
  const given = new Set(sorted);
  let best: { hits: number; rule?: Omit<Calendar, "start"> } = { hits: 0.8 * sorted.length };
  for (const weekend of [undefined, "before", "after"] as const) {
    for (const [dayOfMonth, secondDay] of [...PAIRS, own]) {
      // A move off the weekend must stay within the month.
      const leavesMonth = weekend === "before" ? dayOfMonth < 3 : weekend && secondDay > 26;
      if (leavesMonth || secondDay - dayOfMonth < 12 || secondDay - dayOfMonth > 18) continue;
      const rule = { unit: "month" as const, step: 0.5, dayOfMonth, secondDay, ...(weekend && { weekend }) };
      const clock = clockOf(rule, first);
      const hits = Array.from({ length: span }, (_, row) => clock(row)).filter((wall) =>
        given.has(wall),
      ).length;
      if (hits > best.hits) best = { hits, rule };
    }
  }
  if (!best.rule) return undefined;
  const start = formatMoment({ wall: clockOf(best.rule, first)(0), dateOnly: true });
  return alignTimeColumn(times, { calendar: { start, ...best.rule }, length: 0 });
}
