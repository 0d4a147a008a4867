import type { RegularSeries } from "@pathcast/core";
import { type Future, mean } from "@pathcast/core/kit";
import type { KnnCandidate } from "./candidates";
import { rowDistance } from "./distances";
import { featureTable } from "./features";
import { seasonDistance, toSimilarity, weightedCell } from "./matrices";
import { Nearest } from "./nearest";
import { activeParts, checkCovers, type Space } from "./space";
import { keepParts } from "./weights";

/** Searches among the rows [0, end), leaving out those with a missing value. `end` is at most `target`. */
export interface Search {
  nearest(target: number, end: number): Nearest;
  /** The mean value of the nearest rows, which must all be in the series. NaN if there is none. */
  estimate(target: number, end: number): number;
  similarity(first: number, second: number): number;
}

/** Readies the rows of a series and of its future, and returns a function that makes a search for any setting. */
export function prepareSearch(
  space: Space,
  { values, regressors = {} }: RegularSeries,
  { horizon, regressors: future }: Future = { horizon: 0 },
): (candidate: KnnCandidate) => Search {
  checkCovers(space, values.length, horizon);
  const { features, matrices } = space;
  const table = featureTable(features, future ? [regressors, future] : [regressors]);
  const distance = rowDistance(space, table, features.length);
  const isMissing = (row: number) => row < values.length && Number.isNaN(values[row]);

  return (candidate) => {
    const weights = keepParts(candidate.weights, activeParts(space));
    const k = Math.min(candidate.k, values.length + horizon);
    const period = weights.season > 0 ? space.period : 1;
    const found = new Nearest(k);
    const neighbourValues = new Float64Array(k);
    const byPosition = (lag: number, offset: number) =>
      weights.time * toSimilarity(lag) + weights.season * toSimilarity(offset);
    const byRegressors = (first: number, second: number) =>
      weights.regressors > 0 ? weights.regressors * toSimilarity(distance(first, second)) : 0;

    function similarity(first: number, second: number): number {
      if (matrices) return weightedCell(matrices, weights, first, second);
      const position = byPosition(Math.abs(first - second), seasonDistance(first, second, period));
      return position + byRegressors(first, second);
    }

    /** Goes back through one place in the season, until even identical regressors would not be enough. */
    function scanPlace(target: number, leastLag: number, firstLag: number, offset: number): void {
      const skipped = Math.max(0, Math.ceil((leastLag - firstLag) / period));
      for (let row = target - firstLag - skipped * period; row >= 0; row -= period) {
        const position = byPosition(target - row, offset);
        if (position + weights.regressors < found.threshold) return;
        if (!isMissing(row)) found.offer(row, position + byRegressors(target, row));
      }
    }

    /** Visits the places in the season from the target's own outwards, as long as one could hold a neighbour. */
    function scanSeason(target: number, end: number): void {
      const leastLag = target - end + 1;
      for (let offset = 0; offset <= Math.min(period >> 1, target); offset++) {
        if (byPosition(Math.max(leastLag, offset), offset) + weights.regressors < found.threshold) return;
        scanPlace(target, leastLag, offset, offset);
        if (offset > 0 && 2 * offset < period) scanPlace(target, leastLag, period - offset, offset);
      }
    }

    function scanAll(target: number, end: number): void {
      for (let row = 0; row < end; row++) if (!isMissing(row)) found.offer(row, similarity(target, row));
    }

    function nearest(target: number, end: number): Nearest {
      found.clear();
      if (matrices) scanAll(target, end);
      else scanSeason(target, end);
      return found;
    }

    function estimate(target: number, end: number): number {
      const rows = nearest(target, end).kept();
      for (let index = 0; index < rows.length; index++) neighbourValues[index] = values[rows[index]];
      return mean(neighbourValues.subarray(0, rows.length));
    }

    return { nearest, estimate, similarity };
  };
}
