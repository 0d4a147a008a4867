// The local level model, a random walk seen through noise, by the Kalman filter. `gain` is its steady gain, as in
// exponential smoothing: the walk's steps have variance gain², the noise 1 − gain, and a one-step error 1.

import { mean } from "@pathcast/core/kit";

/** The gains to choose from. A quick level soon forgets an odd row. */
export const GAINS = [0.03, 0.1, 0.25, 0.5, 1];
export const QUICK_GAINS = [0.25, 0.6];

/** Each row's level as other rows tell it, or NaN if none does. */
export interface Levels {
  levels: Float64Array;
  /** The standard deviation of the row's error, as a multiple of the usual one. It grows at the ends and in gaps. */
  doubts: Float64Array;
}

/** The gain that forecasts best, and the size of its errors. They count by their square roots, so odd rows count for little. */
export function chooseGain(values: Float64Array, gains: readonly number[]): { gain: number; misfit: number } {
  const fits = gains.map((gain) => {
    const roots = filter(values, gain, 1).levels.map((level, row) =>
      Math.sqrt(Math.abs(values[row] - level)),
    );
    return { gain, misfit: mean(roots) ** 2 };
  });
  return fits.reduce((best, fit) => (fit.misfit < best.misfit ? fit : best));
}

/** From the rows before each. */
export function filterLevels(values: Float64Array, gain: number): Levels {
  const { levels, variances } = filter(values, gain, 1);
  return {
    levels,
    doubts: variances.map((variance) => (variance < Infinity ? Math.sqrt(variance + 1 - gain) : 1)),
  };
}

/** From the rows on both sides of each. */
export function smoothLevels(values: Float64Array, gain: number): Levels {
  const [before, after] = [filter(values, gain, 1), filter(values, gain, -1)];
  const [levels, doubts] = [values.slice(), values.slice()];
  for (let row = 0; row < values.length; row++) {
    const [early, late] = [1 / before.variances[row], 1 / after.variances[row]];
    levels[row] = (early * (before.levels[row] || 0) + late * (after.levels[row] || 0)) / (early + late);
    doubts[row] = Math.sqrt((1 / (early + late) + 1 - gain) / (1 - gain / 2));
  }
  return { levels, doubts };
}

function filter(values: Float64Array, gain: number, direction: 1 | -1) {
  const [levels, variances] = [values.slice(), values.slice()];
  let level = Number.NaN;
  let variance = Infinity;
  for (let row = direction > 0 ? 0 : values.length - 1; row >= 0 && row < values.length; row += direction) {
    levels[row] = level;
    variances[row] = variance;
    if (!Number.isNaN(values[row])) {
      const share = 1 / (1 + (1 - gain) / variance);
      level = Number.isNaN(level) ? values[row] : level + share * (values[row] - level);
      variance = share * (1 - gain);
    }
    variance += gain * gain;
  }
  return { levels, variances };
}
