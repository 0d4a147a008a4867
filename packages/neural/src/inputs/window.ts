import { fillMissing } from "@pathcast/core/kit";
import { withoutLoneSpike } from "./lone-spike";

/** The rows in the shortest season, 1 for none, and in a longer one, 0 for none. Either may be fractional. */
export interface Seasons {
  short: number;
  long: number;
}

/** The latest stretch of a series, from one observed row to the last one, free of units. */
export interface Window extends Seasons {
  /** (value − `latest`) / `spread`, with missing rows filled in. */
  rows: Float64Array;
  /** 1 for each row that was observed. */
  seen: Uint8Array;
  latest: number;
  /** The mean distance from `latest`; 0 for a constant. */
  spread: number;
  /** Where a value of 0 lies among the `rows`, or `FURTHEST_ZERO` below them if it is further. */
  zero: number;
  neverNegative: boolean;
  /** Whether next to nothing lies below 0, so that seasons and growth can be in proportion to the level. */
  hasHeight: boolean;
  /** If the values are small multiples of one number, as counts are of 1, that number; else 0. */
  quantum: number;
  /** The missing rows after the last observed one. */
  skipped: number;
  /** The whole rows over which a level is measured: one short season, or a few rows without one. */
  cycle: number;
  /** The long season as whole short ones where it nearly is, so that a year of days keeps the weekday. */
  alignedLong: number;
}

const LEAST_CYCLE = 4;
const MOST_QUANTA = 1000;
/** In spreads. To the network, a series that is further from 0 is no different. */
const FURTHEST_ZERO = 50;
/** A series has height if its negative values sum to under this share of its positive ones. */
const NEGATIVE_SHARE = 0.01;

/** How many of the latest rows the network reads. */
export function windowLength({ short, long }: Seasons): number {
  const wanted = Math.max(256, (short > 24 ? 10 : 20) * short, (long > 10 * short ? 4.1 : 8) * long);
  return Math.ceil(Math.min(wanted, Math.max(2700, 3.2 * Math.max(short, long))));
}

/** At least one of `values` must be observed. A season that they do not outlast is left out. */
export function takeWindow(given: Float64Array, seasons: Seasons): Window {
  const values = withoutLoneSpike(given, windowLength(seasons));
  let to = values.length;
  while (Number.isNaN(values[to - 1])) to--;
  let from = Math.max(0, to - windowLength(seasons));
  while (Number.isNaN(values[from])) from++;
  const length = to - from;
  const short = length > seasons.short ? seasons.short : 1;
  const long = length > seasons.long + 1 ? seasons.long : 0;
  const aligned = short * Math.round(long / short);

  const latest = values[to - 1];
  const seen = new Uint8Array(length);
  let distance = 0;
  let count = 0;
  let [above, below] = [0, 0];
  for (let row = 0; row < length; row++) {
    const value = values[from + row];
    if (Number.isNaN(value)) continue;
    seen[row] = 1;
    count++;
    distance += Math.abs(value - latest) / length;
    if (value < 0) below -= value / length;
    else above += value / length;
  }
  const spread = distance * (length / count);
  const unit = spread || 1;
  const rows = new Float64Array(length);
  for (let row = 0; row < length; row++) rows[row] = (values[from + row] - latest) / unit;
  const alignedLong = Math.abs(aligned - long) < 0.01 * long ? aligned : long;
  return {
    rows: count === length ? rows : fillGaps(rows, short, long > 10 * short ? 0 : alignedLong),
    seen,
    latest,
    spread,
    zero: Math.max(-FURTHEST_ZERO, (0 - latest) / unit),
    neverNegative: below === 0,
    hasHeight: below <= NEGATIVE_SHARE * above,
    quantum: findQuantum(values.subarray(from, to), spread),
    skipped: values.length - to,
    short,
    long,
    cycle: short > 1 ? Math.round(short) * Math.ceil(LEAST_CYCLE / short) : LEAST_CYCLE,
    alignedLong,
  };
}

/** A gap takes the shape of the season before it, bent to meet the rows on both sides. */
function fillGaps(rows: Float64Array, short: number, long: number): Float64Array {
  const filled = fillMissing(rows);
  for (let start = 1; short > 1 && start < rows.length; start++) {
    if (!Number.isNaN(rows[start])) continue;
    let end = start;
    while (Number.isNaN(rows[end])) end++;
    const lag = Math.round(long > 0 && start > long + 1 ? long : short);
    if (start > lag) {
      const before = filled[start - 1] - filled[start - 1 - lag];
      const after = end - lag < start ? filled[end] - filled[end - lag] : 0;
      const isBrief = end - start < lag / 2;
      for (let row = start; row < end; row++) {
        const share = (row - start + 1) / (end - start + 1);
        filled[row] = filled[row - lag] + (isBrief ? before + share * (after - before) : 0);
      }
    }
    start = end;
  }
  return filled;
}

function findQuantum(values: Float64Array, spread: number): number {
  let least = Infinity;
  for (let row = 0; row < values.length; row++)
    if (values[row] > 0 && values[row] < least) least = values[row];
  for (let row = 0; row < values.length; row++) {
    const quanta = values[row] / least;
    if (quanta < 0 || quanta > MOST_QUANTA || Math.abs(quanta - Math.round(quanta)) * least > 1e-9 * spread)
      return 0;
  }
  return least < Infinity ? least : 0;
}
