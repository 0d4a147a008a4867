import { createRandom, type Forecast, type Seed, seriesSeed } from "@pathcast/core";
import { fillMissing, randomNormal } from "@pathcast/core/kit";
import { endOf } from "../types";
import type { Borrowing } from "./borrowing";
import { MAX_LOG_EFFECT } from "./uplift";

/**
 * How far, on logs, the spread of a share is taken from its model's toward its peers'. Tuned on series
 * cut short in retail, tourism and m5, where 1 covered too little and 0.5 too much.
 */
const PEERS_SAY = 0.75;

/** The borrowed paths: those of what was left, times the pattern's paths and the events' factors. */
export function borrowedPaths(
  { rest, season, miss, promotion }: Borrowing,
  restForecast: Forecast,
  patternForecast: Forecast | undefined,
  seed: Seed | undefined,
): Float64Array {
  const { horizon, samples } = restForecast;
  const paths = restForecast.paths.map((value) => Math.max(0, value));
  if (miss !== undefined) narrowToward(paths, restForecast.median(), miss);
  if (season && patternForecast) {
    const { pattern, scale, swing } = season;
    // A series that ends before its peers is forecast over rows that they have seen.
    const ahead = endOf(rest) - endOf(pattern);
    const seen = ahead < 0 ? fillMissing(pattern.series.values) : [];
    for (let step = 0; step < horizon; step++) {
      const row = ahead + step;
      for (let path = 0; path < samples; path++) {
        const value = row < 0 ? seen[seen.length + row] : patternForecast.paths[row * samples + path];
        paths[step * samples + path] *= (Math.max(0, value) / scale) ** swing;
      }
    }
  }
  if (promotion) {
    const random = createRandom(seriesSeed(seed, `effects on ${rest.id}`));
    for (let path = 0; path < samples; path++) {
      const multiple = promotion.mean + promotion.deviation * randomNormal(random);
      for (let step = 0; step < horizon; step++) {
        const logFactor = promotion.logFactors[step];
        if (logFactor <= -MAX_LOG_EFFECT) paths[step * samples + path] = 0;
        // An event that all but shuts a series is no less certain for the size of its logarithm.
        const doubtful = Math.max(-1, Math.min(1, logFactor));
        paths[step * samples + path] *= Math.exp(
          promotion.mean * logFactor + (multiple - promotion.mean) * doubtful,
        );
      }
    }
  }
  return paths;
}

/**
 * A model that has seen a few rows cannot know how steady a share is, but the peers show it. The paths
 * are narrowed toward a mean distance of `miss` from their median. Zeros stay zeros.
 */
function narrowToward(paths: Float64Array, medians: Float64Array, miss: number): void {
  const samples = paths.length / medians.length;
  const medianAt = (index: number) => Math.max(0, medians[Math.floor(index / samples)]);
  const distance = paths.reduce((sum, value, index) => sum + Math.abs(value - medianAt(index)), 0);
  const size = samples * medians.reduce((sum, value) => sum + value, 0);
  const factor = ((miss * size) / distance) ** PEERS_SAY;
  if (!(factor < 1) || medians.every((value) => value <= 0)) return;
  for (let index = 0; index < paths.length; index++) {
    if (paths[index] > 0) paths[index] = medianAt(index) + factor * (paths[index] - medianAt(index));
  }
}

/** Averages the quantiles of two forecasts at each step, in the order of the borrowed paths. */
export function blendInto(borrowed: Float64Array, own: Forecast, weight: number): void {
  const { horizon, samples } = own;
  for (let step = 0; step < horizon && weight < 1; step++) {
    const values = borrowed.subarray(step * samples, (step + 1) * samples);
    const sorted = own.step(step).sort();
    const order = Array.from(values.keys()).sort((left, right) => values[left] - values[right]);
    for (const [rank, path] of order.entries())
      values[path] = weight * values[path] + (1 - weight) * sorted[rank];
  }
}
