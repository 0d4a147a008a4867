import type { Calendar } from "@pathcast/core";
import {
  calendarPeriods,
  daysPerRow,
  detectPeriod,
  largestMagnitude,
  mean,
  observed,
} from "@pathcast/core/kit";
import { MOST_ROWS } from "../recency";
import { spreadOf } from "../robust";
import { levelsOf, scaleOf } from "../scale";
import { LEAST_CYCLES } from "../thresholds";
import type { Profile } from "../types";
import { formatNumber } from "../wording";
import { backgroundRemover, steadyPeriod } from "./background";
import { placeOf } from "./layers";

/** The shape of a cycle in each half of the history must cut the error in the other half by this share. */
const LEAST_GAIN = 0.15;
/** A smaller ripple, as a log ratio from trough to peak, is left to the forecaster. */
const LEAST_SWING = 0.1;

/** A cycle that is not the calendar's, such as a disk that is cleared every 110 hours. It need not be of whole rows. */
export function findCycle(all: Float64Array, calendar: Calendar, periods: readonly number[]): Profile[] {
  const from = Math.max(0, all.length - MOST_ROWS);
  const scale = scaleOf(all.subarray(from));
  const levels = levelsOf(all.subarray(from), scale);
  const rows = levels.length;
  if (observed(levels).length < 8 * LEAST_CYCLES) return [];
  const removeBackground = backgroundRemover(rows, steadyPeriod(periods, rows));
  function swingsOver(block: number, values: Float64Array): Float64Array {
    const swings = values.slice();
    removeBackground(swings, block);
    return swings;
  }
  const seasons = [...periods, ...calendarPeriods(calendar)];
  // A season that is not taken out above still shows, as do its halves and quarters.
  const isSeason = (period: number) =>
    seasons.some((season) =>
      [1, 2, 3, 4].some((parts) => Math.abs(parts * period - season) < season / (parts > 1 ? 200 : 20)),
    );

  // Rows of minutes are also searched as hours, which reaches longer cycles.
  const unseasoned = swingsOver(rows, levels);
  for (const block of new Set([1, Math.ceil(1 / 24 / daysPerRow(calendar) - 1e-9)])) {
    const means = new Float64Array(Math.floor(rows / block)).map((_, at) =>
      block === 1 ? unseasoned[at] : mean(unseasoned.subarray(at * block, (at + 1) * block)),
    );
    const rough = block * detectPeriod(means);
    if (rough === block || isSeason(rough)) continue;
    const period = bestPeriodNear(rough, block, swingsOver(rough, unseasoned), from);
    // With a level that follows from cycle to cycle, no slow wandering can pass for a shape.
    const swings = swingsOver(Math.round(period), unseasoned);
    const gain = spreadOf(swings) > 1e-9 * largestMagnitude(levels) ? gainOf(swings, from, period) : 0;
    if (!(gain > LEAST_GAIN) || rows < LEAST_CYCLES * period || isSeason(period)) continue;
    // The rows fall all over a short fractional cycle, and so show its shape more finely.
    const sizes = shapeOf(
      swings,
      from,
      period,
      Number.isInteger(period) ? period : Math.max(32, Math.round(period)),
    );
    const size = sizes.reduce((a, b) => Math.max(a, b));
    if (scale.proportional && size - sizes.reduce((a, b) => Math.min(a, b)) < LEAST_SWING) continue;
    const noise = (1 - gain) * spreadOf(swings);
    const length =
      calendar.minutesOfWeek || calendar.unit === "businessDay"
        ? `${formatNumber(period)} rows`
        : `${formatNumber(period * calendar.step)} ${calendar.unit}s`;
    const name = `the peak of a cycle of ${length}`;
    return [
      {
        kind: "profile",
        name,
        ...scale,
        size,
        standardError: noise / Math.sqrt(rows / period),
        since: 0,
        period,
        sizes,
      },
    ];
  }
  return [];
}

/** `rough` may be several cycles of a fractional length. A whole number of rows is kept unless a fraction does clearly better. */
function bestPeriodNear(rough: number, block: number, swings: Float64Array, from: number): number {
  const bestOf = (periods: number[]) =>
    periods
      .map((period) => ({ period, gain: gainOf(swings, from, period) }))
      .reduce((a, b) => (b.gain > a.gain ? b : a));
  const { period } = bestOf(
    Array.from({ length: Math.min(40, rough >> 1) }, (_, index) => rough / (index + 1)),
  );
  const steps = Math.min(64, Math.ceil((2 * block * swings.length) / rough));
  const best = bestOf(
    Array.from(
      { length: 2 * steps + 1 },
      (_, index) => period * (1 + (block * (index - steps)) / (steps + 1) / rough),
    ),
  );
  const whole = bestOf([Math.round(best.period)]);
  return (1 - best.gain < 0.95 * (1 - whole.gain) ? best : whole).period;
}

function gainOf(swings: Float64Array, from: number, period: number): number {
  const half = swings.length >> 1;
  const shapes = [
    shapeOf(swings.subarray(half), from + half, period),
    shapeOf(swings.subarray(0, half), from, period),
  ];
  let before = 0;
  let after = 0;
  for (let row = 0; row < swings.length; row++) {
    if (Number.isNaN(swings[row])) continue;
    const shape = shapes[Number(row >= half)];
    before += Math.abs(swings[row]);
    after += Math.abs(swings[row] - shape[placeOf(from + row, period, shape.length)]);
  }
  return 1 - after / before;
}

/** The mean at each place in the cycle. `swings` start at the row `from`. */
function shapeOf(
  swings: Float64Array,
  from: number,
  period: number,
  places = Math.round(period),
): Float64Array {
  const totals = new Float64Array(places);
  const counts = totals.slice();
  for (let row = 0; row < swings.length; row++) {
    if (Number.isNaN(swings[row])) continue;
    const place = placeOf(from + row, period, totals.length);
    totals[place] += swings[row];
    counts[place]++;
  }
  return totals.map((total, place) => total / counts[place] || 0);
}
