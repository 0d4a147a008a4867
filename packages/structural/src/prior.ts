import { dot } from "@pathcast/core/kit";

/**
 * One setting of the model: the natural logarithms of its variances and time scales, at the
 * positions below. Saved models hold these, so the order is fixed.
 */
export type Setting = Float64Array;

/** The variance of the noise that lasts for one row. */
export const NOISE = 0;
/** The variance of the steps of the level's random walk. */
export const LEVEL = 1;
/** The variance of the shocks that fade, and the rows that they take to fade by a factor e. */
export const TRANSIENT = 2;
export const TRANSIENT_ROWS = 3;
/** The variance of the passing part of the slope, and the rows that it takes to fade. */
export const SLOPE = 4;
export const SLOPE_ROWS = 5;
/** The variance of the slope that holds throughout. */
export const DRIFT = 6;
/**
 * From here each period has four: the variance of its pattern, the cycles that the season takes to
 * change, the share of a cycle over which the pattern's rows are alike, and the variance of a sine wave.
 */
export const FIRST_SEASON = 7;
export const PER_SEASON = 4;

/** Independent normal priors on a setting. Only the variances' ratios count: the scale is integrated out. */
export interface Prior {
  means: Setting;
  deviations: Float64Array;
}

/**
 * The same for every series: broad, and centred near where business and economic series usually fall.
 * Tuned on the competition sets (M3, M4 weekly and hourly, and carparts), at their own origins and at
 * earlier ones, and on series that ship with R. The `constants` benchmark tells what that is worth.
 */
export function priorFor(periods: readonly number[]): Prior {
  const normals = [
    { mean: 0, deviation: 2 }, // NOISE
    { mean: 0.5, deviation: 2 }, // LEVEL
    { mean: -1, deviation: 2 }, // TRANSIENT
    { mean: 1, deviation: 1 }, // TRANSIENT_ROWS
    // The more rows a cycle has, the less the slope can change from one row to the next.
    { mean: -3.2 - 0.5 * Math.log(periods[0] ?? 1), deviation: 2 }, // SLOPE
    { mean: 1.2, deviation: 1 }, // SLOPE_ROWS
    { mean: -2, deviation: 0.7 }, // DRIFT
    // A longer season is expected to be weaker than the first, and to last for fewer cycles.
    ...periods.flatMap((_, index) => [
      { mean: index === 0 ? 0 : -1, deviation: 3 },
      { mean: index === 0 ? 4 : 3, deviation: 1.5 },
      { mean: -2, deviation: 1.5 },
      { mean: 0, deviation: 3 },
    ]),
  ];
  return {
    means: Float64Array.from(normals, ({ mean }) => mean),
    deviations: Float64Array.from(normals, ({ deviation }) => deviation),
  };
}

/** The same ratios of variances, at the scale that the prior finds likeliest. */
export function atLikeliestScale(setting: Setting, { means, deviations }: Prior): Setting {
  const weights = deviations.map((deviation, position) => (isVariance(position) ? deviation ** -2 : 0));
  const gaps = means.map((mean, position) => mean - setting[position]);
  return rescale(setting, Math.exp(dot(weights, gaps) / weights.reduce((total, weight) => total + weight)));
}

/** The same setting with every variance multiplied by `factor`. */
export function rescale(setting: Setting, factor: number): Setting {
  const shift = Math.log(factor);
  return setting.map((value, position) => (isVariance(position) ? value + shift : value));
}

function isVariance(position: number): boolean {
  if (position < FIRST_SEASON) return position !== TRANSIENT_ROWS && position !== SLOPE_ROWS;
  const place = (position - FIRST_SEASON) % PER_SEASON;
  return place === 0 || place === 3;
}
