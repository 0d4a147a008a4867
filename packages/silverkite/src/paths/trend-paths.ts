import type { Random } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import type { PathSource } from "./noise-paths";

/** The fitted trend, as far as its uncertainty depends on it. */
export interface TrendHistory {
  rows: number;
  /** Whether it has a slope from its first row on. */
  grows: boolean;
  changepoints: readonly number[];
  slopeChanges: Float64Array;
  /** The sd of one residual. */
  spread: number;
  /** The sd of the sum of m consecutive residuals is about √m times this, if m outlasts their memory. */
  longRunSpread: number;
}

/**
 * How far the true trend strays from the fitted one, from the row after the training rows on. Its last
 * stretch is a line with an uncertain level and slope. Changes then come as often as they did in the
 * past, and each gives the slope of a random past row. Half the paths mirror those changes, which keeps
 * the forecast centred on the fitted trend.
 */
export function trendPaths(trend: TrendHistory, count: number, random: Random): PathSource {
  const { rows, changepoints, spread, longRunSpread } = trend;
  const stretch = Math.max(2, rows - (changepoints.at(-1) ?? 0));
  const sloped = trend.grows || changepoints.length > 0;
  const levelError = Math.min(spread, longRunSpread / Math.sqrt(stretch));
  const slopeError = sloped ? (levelError * Math.sqrt(12)) / stretch : 0;
  const slopes = new Float64Array(count).map(() => slopeError * randomNormal(random));
  const levels = slopes.map((slope) => levelError * randomNormal(random) + (slope * stretch) / 2);

  const rate = changepoints.length / rows;
  const wait = () => (rate > 0 ? -Math.log(1 - random()) / rate : Infinity);
  const changeAt = new Float64Array(count).map(wait);
  /** The slope at a row, less the last slope. */
  const slopeGap = (row: number) =>
    changepoints.reduce((gap, start, index) => (start > row ? gap - trend.slopeChanges[index] : gap), 0);
  let elapsed = 0;
  return (samples) => {
    elapsed++;
    for (let path = 0; path < count; path++) {
      if (changeAt[path] < elapsed) {
        slopes[path] = (path % 2 === 0 ? 1 : -1) * slopeGap(random() * rows);
        changeAt[path] += wait();
      }
      levels[path] += slopes[path];
      samples[path] += levels[path];
    }
  };
}
