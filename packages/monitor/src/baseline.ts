// What to expect of the next point: a blend of up to three forecasts, each a level plus a shape. The shapes
// are none, the day's and the week's, and each forecast joins when its shape is first known.
import { ROUNDING } from "./gauge";
import { SLOTS } from "./rhythm";

/** The points that a level, the size of the noise and a forecast's error are averaged over. */
const LEVEL_POINTS = 24;
const NOISE_POINTS = 400;
const ERROR_POINTS = 2000;
/** A forecast's weight falls with this power of its error. */
const WEIGHT_POWER = 12;
/** No error counts for more than this many usual ones. */
const MOST_ERROR = 4;
/** An hour's noise is drawn this far toward that of the whole day, and starts as if so many points had matched it. */
const POOLED_SHARE = 0.3;
const PRIOR_POINTS = 6;
const HOURS = 24;

export interface Baseline {
  count: number;
  /** Each forecast's level and mean absolute error. */
  levels: number[];
  errors: number[];
  /** The blend's mean absolute error of late, and each hour's as a multiple of it, with the points that told it. */
  noise: number;
  hourly: Float64Array;
  hourlyCounts: Float64Array;
  /** An error no larger than this comes from arithmetic. */
  rounding: number;
}

export function createBaseline(): Baseline {
  return {
    count: 0,
    levels: [],
    errors: [],
    noise: 0,
    hourly: new Float64Array(HOURS).fill(1),
    hourlyCounts: new Float64Array(HOURS).fill(PRIOR_POINTS),
    rounding: 0,
  };
}

const hourOf = (slot: number) => Math.floor((slot * HOURS) / SLOTS);

/** Starts a forecast for each new shape, where the blend stands now. The very first starts at `value`. */
export function admitShapes(baseline: Baseline, shapes: readonly number[], value: number): void {
  const { levels, errors } = baseline;
  while (levels.length < shapes.length) {
    const isFirst = levels.length === 0;
    const start = isFirst ? value : blend(baseline, levels) + blend(baseline, shapes);
    levels.push(start - shapes[levels.length]);
    errors.push(isFirst ? 0 : Math.min(...errors));
  }
}

/** The mean of a number for each forecast, by the forecasts' weights. */
export function blend({ errors }: Baseline, parts: readonly number[]): number {
  const least = Math.min(...errors);
  let total = 0;
  let weights = 0;
  for (let index = 0; index < errors.length; index++) {
    const weight = errors[index] > least ? (least / errors[index]) ** WEIGHT_POWER : 1;
    total += weight * parts[index];
    weights += weight;
  }
  return total / weights;
}

/** The mean absolute error to expect in a slot. */
export function expectedNoise({ noise, hourly }: Baseline, slot: number): number {
  return noise * (POOLED_SHARE + (1 - POOLED_SHARE) * hourly[hourOf(slot)]);
}

/** Scores the forecasts on a value, and moves their levels toward `clipped`, the nearest value within its range. */
export function learnLevels(
  baseline: Baseline,
  shapes: readonly number[],
  value: number,
  clipped: number,
): void {
  const { levels, errors } = baseline;
  const count = ++baseline.count;
  baseline.rounding = Math.max(baseline.rounding, ROUNDING * Math.abs(clipped));
  const most = MOST_ERROR * Math.max(...errors) || Infinity;
  for (let index = 0; index < levels.length; index++) {
    const forecast = levels[index] + shapes[index];
    errors[index] +=
      (Math.min(Math.abs(value - forecast), most) - errors[index]) / Math.min(count, ERROR_POINTS);
    levels[index] += (clipped - forecast) / Math.min(count, LEVEL_POINTS);
  }
}

export function learnNoise(baseline: Baseline, slot: number, error: number): void {
  const { noise, hourly, hourlyCounts, count } = baseline;
  const hour = hourOf(slot);
  const size = Math.min(Math.abs(error), MOST_ERROR * expectedNoise(baseline, slot) || Infinity);
  baseline.noise += (size - noise) / Math.min(count, NOISE_POINTS);
  // Noise that has all but died away could not grow back by clipped errors.
  if (baseline.noise <= baseline.rounding) baseline.noise = 0;
  if (noise > 0) hourly[hour] += (size / noise - hourly[hour]) / Math.min(++hourlyCounts[hour], NOISE_POINTS);
}

export function moveLevels({ levels }: Baseline, shift: number): void {
  for (let index = 0; index < levels.length; index++) levels[index] += shift;
}
