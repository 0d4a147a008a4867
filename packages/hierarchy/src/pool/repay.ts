import { createRandom, type Forecast, type Seed, seriesSeed } from "@pathcast/core";
import { fillMissing, randomNormal } from "@pathcast/core/kit";
import { endOf } from "../types";
import type { Loan } from "./loans";

/** The paths of a loan: those of what was left, times the pattern's paths and the events' factors. */
export function borrowedPaths(
  { rest, season, promotion }: Loan,
  restForecast: Forecast,
  patternForecast: Forecast | undefined,
  seed: Seed | undefined,
): Float64Array {
  const { horizon, samples } = restForecast;
  const paths = restForecast.paths.map((value) => Math.max(0, value));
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
        // An event that shuts a series is no less certain for the size of its logarithm.
        const doubtful = Math.max(-1, Math.min(1, logFactor));
        paths[step * samples + path] *= Math.exp(
          promotion.mean * logFactor + (multiple - promotion.mean) * doubtful,
        );
      }
    }
  }
  return paths;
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
