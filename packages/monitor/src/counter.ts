// A running total is judged by its rate since the reading before.
import { MINUTE } from "@pathcast/core/kit";
import type { Verdict } from "./types";

/** A wait this many times the one before is a gap. */
const GAP_MULTIPLE = 2.5;
/** Over a gap longer than this, the mean rate says little of the rate at its end. */
const LONG_GAP = 15 * MINUTE;

/** The latest reading, and the time since the one before it. */
export interface Counter {
  instant: number;
  total: number;
  wait: number;
}

export const createCounter = (): Counter => ({ instant: -Infinity, total: Infinity, wait: Infinity });

/** Has `judge` judge the rate, and gives its verdict as totals. A reset, a gap and a late or repeated time give no rate. */
export function judgeTotal(
  counter: Counter,
  instant: number,
  total: number,
  judge: (rate: number) => Verdict,
): Verdict {
  const before = { ...counter };
  const wait = instant - before.instant;
  // A late reading is passed over, unless the next is late too: then the clock was set back.
  if (wait > 0 || (wait < 0 && before.wait < 0)) Object.assign(counter, { instant, total });
  if (wait !== 0) counter.wait = wait;
  const isGap = wait > Math.max(LONG_GAP, GAP_MULTIPLE * Math.abs(before.wait));
  if (wait <= 0 || isGap || total < before.total)
    return { expected: total, lower: -Infinity, upper: Infinity, alert: false };
  const verdict = judge((total - before.total) / wait);
  const asTotal = (rate: number) => before.total + rate * wait;
  return {
    ...verdict,
    expected: asTotal(verdict.expected),
    lower: asTotal(verdict.lower),
    upper: asTotal(verdict.upper),
  };
}
