// The means that meet the events' totals, by iterative proportional fitting.
import type { CheckedEvent } from "./event";
import type { Occasion } from "./spans";

/** What a total needs to know of a series. */
export interface Stretch {
  /** The rows before step 0. */
  history: Float64Array;
  horizon: number;
  occasions: readonly Occasion[];
  /** Whether it can be negative. Its means are then shifted, and otherwise scaled. */
  isSigned: boolean;
}

/** What the means of some steps of some series must add up to. */
export interface FixedTotal {
  event: CheckedEvent;
  /** The event's total, less what its past rows hold. */
  rest: number;
  isSigned: boolean;
  /** The steps [from, to) of each series. */
  parts: { series: number; from: number; to: number }[];
}

const MOST_SWEEPS = 3000;
/** A total is met within this share of the sum of its means' sizes. */
const TOLERANCE = 1e-9;

/** The totals that reach into the series' futures. One that runs on past the horizon counts in proportion to its rows. */
export function fixedTotalsOf(stretches: readonly Stretch[]): FixedTotal[] {
  const totals = new Map<string, FixedTotal & { rowsAhead: number }>();
  for (const [series, { history, horizon, occasions, isSigned }] of stretches.entries()) {
    for (const { event, from, to } of occasions) {
      if (event.total === undefined) continue;
      const key = JSON.stringify(event);
      const total = totals.get(key) ?? { event, rest: event.total, isSigned, parts: [], rowsAhead: 0 };
      totals.set(key, total);
      total.isSigned ||= isSigned;
      for (const value of history.subarray(from, to)) total.rest -= value || 0;
      const [first, end] = [from, to].map((row) => Math.max(0, row - history.length));
      total.rowsAhead += end - first;
      if (first < Math.min(end, horizon))
        total.parts.push({ series, from: first, to: Math.min(end, horizon) });
    }
  }
  return [...totals.values()]
    .filter(({ parts }) => parts.length > 0)
    .map(({ rowsAhead, ...total }) => ({ ...total, rest: total.rest * (stepCount(total) / rowsAhead) }));
}

/** The means, by series and step, that come closest to all the totals, and those totals that the given means miss. */
export function fitTotals(totals: readonly FixedTotal[], means: readonly Float64Array[]) {
  const wanted = means.map((steps) => steps.slice());
  for (let sweep = 0; sweep < MOST_SWEEPS && totals.some((total) => isUnmet(total, wanted)); sweep++) {
    for (const total of totals) {
      const { sum } = sumOf(total, wanted);
      const rest = total.isSigned ? total.rest : Math.max(0, total.rest);
      const shift = (rest - sum) / stepCount(total);
      for (const { series, from, to } of total.parts) {
        for (let step = from; step < to; step++) {
          if (total.isSigned || sum <= 0) wanted[series][step] += shift;
          else wanted[series][step] *= rest / sum;
        }
      }
    }
  }
  return { wanted, unmet: totals.filter((total) => isUnmet(total, means)) };
}

/** Whether the means miss a total by more than `tolerance`, as a share of their size. */
export function isUnmet(total: FixedTotal, means: readonly Float64Array[], tolerance = TOLERANCE): boolean {
  const { sum, size } = sumOf(total, means);
  return Math.abs(sum - total.rest) > tolerance * size;
}

function sumOf({ parts }: FixedTotal, means: readonly Float64Array[]) {
  let [sum, size] = [0, 0];
  for (const { series, from, to } of parts) {
    for (let step = from; step < to; step++) {
      sum += means[series][step];
      size += Math.abs(means[series][step]);
    }
  }
  return { sum, size };
}

function stepCount({ parts }: Pick<FixedTotal, "parts">): number {
  return parts.reduce((count, { from, to }) => count + to - from, 0);
}
