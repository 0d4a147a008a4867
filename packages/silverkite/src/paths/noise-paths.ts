import type { Random } from "@pathcast/core";
import { mean, observed } from "@pathcast/core/kit";
import { addScaled, dot } from "../algebra/vectors";
import { type Noise, standardize, whiten } from "./noise";

/** A source of one part of the paths. Each call adds the next row's draws to `samples`. */
export type PathSource = (samples: Float64Array) => void;

export interface NoisePaths {
  addNext: PathSource;
  /** The two spreads of `TrendHistory`. */
  spread: number;
  longRunSpread: number;
}

/**
 * Continues the residuals past their last row, with shocks drawn from their own. `inflation` widens the
 * shocks, since residuals are smaller than the errors on new rows.
 */
export function noisePaths(
  noise: Noise,
  residuals: Float64Array,
  inflation: number,
  count: number,
  random: Random,
): NoisePaths {
  const { scales, memory } = noise;
  const { filled, shocks } = whiten(standardize(residuals, scales), memory);
  const bias = mean(shocks);
  const pool = observed(shocks).map((shock) => (shock - bias) * inflation);
  // The latest rows of every path, newest first.
  const recent: Float64Array[] = Array.from(memory, (_, lag) =>
    new Float64Array(count).fill(filled.at(-1 - lag) ?? 0),
  );
  let next: Float64Array = new Float64Array(count);
  let row = residuals.length;
  const persistence = memory.reduce((total, coefficient) => total + coefficient, 0);
  return {
    spread: mean(scales) * inflation,
    longRunSpread: (mean(scales) * Math.sqrt(dot(pool, pool) / pool.length)) / (1 - persistence),
    addNext(samples) {
      for (let path = 0; path < count; path++) {
        // A shock's chance grows in proportion to its row, so recent ones count for more.
        next[path] = pool[Math.floor(Math.sqrt(random()) * pool.length)];
      }
      for (let lag = 0; lag < memory.length; lag++) addScaled(next, memory[lag], recent[lag]);
      addScaled(samples, scales[row++ % scales.length], next);
      recent.unshift(next);
      next = recent.pop() ?? next;
    },
  };
}
