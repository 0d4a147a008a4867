// A plain forecast, and the size of its errors. The network corrects the one in units of the other.
import { type Analogues, findAnalogues } from "./analogues";
import { runningTotals, TINY, weighByErrors } from "./averages";
import { releaseScratch } from "./scratch";
import { fitTrends, type Trend } from "./trends";
import { judgedRows, takeViews, type Views } from "./views";
import type { Window } from "./window";

export interface Baseline extends Views {
  window: Window;
  /** Running totals of the window's rows, and of `adjusted`. */
  totals: Float64Array;
  adjustedTotals: Float64Array;
  /** Each view's share of the baseline's season. */
  shares: number[];
  /** The rows without that season. */
  adjusted: Float64Array;
  /** Exponential smoothings of `adjusted`, from fast to slow, and the level that they agree on. */
  smoothings: { level: number; error: number }[];
  level: number;
  /** The mean change of `adjusted` over 1, 2, 4… rows. */
  changes: number[];
  /** Moments with the same latest few values, and moments with the same longer shape at any level. */
  analogues: [Analogues, Analogues];
  /** A line and steady growth through all of `adjusted`, then through its last third. */
  trends: Trend[];
  /** The usual size of an error so many rows ahead. Never 0. */
  unitAt(ahead: number): number;
}

const GAINS = [1, 0.6, 0.3, 0.15, 0.05, 0.015];
const SHARPNESS = 8;
const DOUBLINGS = 10;
/** The network sees no further than this many units, so a jump in the last rows widens the unit. */
export const MOST_UNITS = 15;

export function takeBaseline(window: Window): Baseline {
  releaseScratch();
  const { rows } = window;
  const totals = runningTotals(rows);
  const taken = takeViews(window, totals);
  const { views } = taken;
  const shares = weighByErrors(
    views.map(({ errors }, index) =>
      views.indexOf(views[index]) < index ? Infinity : errors[0] + errors[1] + (errors[3] + errors[4]) / 3,
    ),
    SHARPNESS,
  );
  const adjusted = rows.slice();
  for (const [index, { past }] of views.entries())
    if (shares[index] > 0) takeOff(adjusted, past, shares[index]);

  const { first } = judgedRows(window);
  const smoothings = GAINS.map((gain) => smooth(adjusted, window.seen, gain, first));
  const weights = weighByErrors(
    smoothings.map(({ error }) => error),
    SHARPNESS,
  );
  const level = smoothings.reduce((total, own, index) => total + weights[index] * own.level, 0);
  const changes = meanChanges(adjusted, first);
  const jump = Math.max(...Array.from(adjusted.subarray(-3), (value) => Math.abs(value - level)));
  let widest = Math.max(10 * TINY, (1.25 * jump) / MOST_UNITS);
  const units = changes.map((change) => {
    widest = Math.max(widest, change);
    return widest;
  });
  const lateGrowth = Math.min(Math.SQRT2, units[DOUBLINGS - 1] / units[DOUBLINGS - 3]);

  function unitAt(ahead: number): number {
    const position = Math.log2(ahead);
    const below = Math.floor(position);
    if (below >= DOUBLINGS - 1) return units[DOUBLINGS - 1] * lateGrowth ** (position - DOUBLINGS + 1);
    return units[below] + (position - below) * (units[below + 1] - units[below]);
  }

  const adjustedTotals = runningTotals(adjusted);
  // No season is known in the first cycle, so it is still in those rows.
  const span = rows.length - (shares[0] < 0.5 ? Math.min(window.cycle, rows.length >> 1) : 0);
  return {
    ...taken,
    window,
    totals,
    adjustedTotals,
    shares,
    adjusted,
    smoothings,
    level,
    changes,
    analogues: [
      findAnalogues(window, totals, { reach: Math.max(6, Math.round(window.cycle / 3)), forgiven: 0 }),
      findAnalogues(window, totals, { reach: Math.max(32, 2 * window.cycle), forgiven: 0.9 }),
    ],
    trends: [span, Math.ceil(span / 3)].flatMap((own) => fitTrends(window, adjustedTotals, own)),
    unitAt,
  };
}

function takeOff(values: Float64Array, season: Float64Array, share: number): void {
  for (let row = 0; row < values.length; row++) values[row] -= share * season[row];
}

/** The last level of an exponential smoothing, and its mean error on the rows from `first`. */
function smooth(values: Float64Array, seen: Uint8Array, gain: number, first: number) {
  const start = Math.max(0, first - Math.round(3 / gain));
  let level = values[start];
  let total = 0;
  let count = 0;
  let steps = 1;
  for (let row = start + 1; row < values.length; row++) {
    if (!seen[row]) continue;
    const error = values[row] - level;
    if (row >= first) {
      total += Math.abs(error);
      count++;
    }
    level += (++steps * gain < 1 ? 1 / steps : gain) * error;
  }
  return { level, error: total / (count || 1) };
}

/** Past half the window's length, the changes are taken to grow as a random walk's do. */
function meanChanges(values: Float64Array, first: number): number[] {
  const changes: number[] = [];
  for (let lag = 1; changes.length < DOUBLINGS; lag *= 2) {
    if (lag > 1 && 2 * lag > values.length) {
      changes.push(Math.SQRT2 * changes[changes.length - 1]);
      continue;
    }
    const from = Math.max(lag, Math.min(first, values.length - 2 * lag));
    let total = 0;
    for (let row = from; row < values.length; row++) total += Math.abs(values[row] - values[row - lag]);
    changes.push(total / Math.max(1, values.length - from));
  }
  return changes;
}
