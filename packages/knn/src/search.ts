import type { RegularSeries } from "@pathcast/core";
import { type Future, mean } from "@pathcast/core/kit";
import type { KnnCandidate } from "./candidates";
import { RowDistances } from "./distances";
import { featureTable } from "./features";
import { type Matrices, weightedCell } from "./given-matrices";
import { Nearest } from "./nearest";
import { seasonDistance, toSimilarity } from "./similarity";
import { activeParts, checkCovers, type Space } from "./space";
import { type KnnWeights, keepParts } from "./weights";

/** Readies the rows of a series and of its future, and returns a function that makes a search for any setting. */
export function prepareSearch(
  space: Space,
  { values, regressors = {} }: RegularSeries,
  { horizon, regressors: future }: Future = { horizon: 0 },
): (candidate: KnnCandidate) => Search {
  checkCovers(space, values.length, horizon);
  const table = featureTable(space.features, future ? [regressors, future] : [regressors]);
  const distances = new RowDistances(space, table, space.features.length);
  return ({ k, weights }) =>
    new Search(values, distances, space, Math.min(k, values.length + horizon), weights);
}

/**
 * Finds the neighbours of a target row among the rows [0, end) that are not missing, where `end` is at
 * most the target. Time and season alone bound a row's similarity, so most rows are never looked at.
 */
export class Search {
  private readonly weights: KnnWeights;
  private readonly period: number;
  private readonly matrices?: Matrices;
  private readonly found: Nearest;
  private readonly neighbourValues: Float64Array;

  constructor(
    private readonly values: Float64Array,
    private readonly distances: RowDistances,
    space: Space,
    k: number,
    weights: KnnWeights,
  ) {
    this.weights = keepParts(weights, activeParts(space));
    this.period = weights.season > 0 ? space.period : 1;
    this.matrices = space.matrices;
    this.found = new Nearest(k);
    this.neighbourValues = new Float64Array(k);
  }

  /** The result holds until the next search. */
  nearest(target: number, end: number): Nearest {
    this.found.clear();
    if (this.matrices) this.scanAll(target, end);
    else this.scanSeason(target, end);
    return this.found;
  }

  /** The mean value of the nearest rows, which must all be in the series. NaN if there is none. */
  estimate(target: number, end: number): number {
    const { values, neighbourValues } = this;
    const rows = this.nearest(target, end).kept();
    for (let index = 0; index < rows.length; index++) neighbourValues[index] = values[rows[index]];
    return mean(neighbourValues.subarray(0, rows.length));
  }

  similarity(first: number, second: number): number {
    if (this.matrices) return weightedCell(this.matrices, this.weights, first, second);
    const position = this.byPosition(Math.abs(first - second), seasonDistance(first, second, this.period));
    return position + this.byRegressors(first, second);
  }

  private byPosition(lag: number, offset: number): number {
    return this.weights.time * toSimilarity(lag) + this.weights.season * toSimilarity(offset);
  }

  private byRegressors(first: number, second: number): number {
    const weight = this.weights.regressors;
    return weight > 0 ? weight * toSimilarity(this.distances.between(first, second)) : 0;
  }

  private isMissing(row: number): boolean {
    return row < this.values.length && Number.isNaN(this.values[row]);
  }

  private scanAll(target: number, end: number): void {
    for (let row = 0; row < end; row++) {
      if (!this.isMissing(row)) this.found.offer(row, this.similarity(target, row));
    }
  }

  /** Visits the places in the season from the target's own outwards, as long as one could hold a neighbour. */
  private scanSeason(target: number, end: number): void {
    const { period, weights, found } = this;
    const leastLag = target - end + 1;
    const latestAt = (lag: number) =>
      target - lag - period * Math.max(0, Math.ceil((leastLag - lag) / period));
    for (let offset = 0; offset <= Math.min(period >> 1, target); offset++) {
      if (this.byPosition(Math.max(leastLag, offset), offset) + weights.regressors < found.threshold) return;
      this.scanPlace(target, latestAt(offset), offset);
      if (offset > 0 && 2 * offset < period) this.scanPlace(target, latestAt(period - offset), offset);
    }
  }

  /** Goes back through one place in the season, until even identical regressors would not be enough. */
  private scanPlace(target: number, latest: number, offset: number): void {
    const { period, found } = this;
    const { time, season, regressors } = this.weights;
    const bySeason = season * toSimilarity(offset);
    for (let row = latest | 0; row >= 0; row -= period) {
      const position = time * toSimilarity(target - row) + bySeason;
      if (position + regressors < found.threshold) return;
      const similarity = position + this.byRegressors(target, row);
      if (similarity >= found.threshold && !this.isMissing(row)) found.offer(row, similarity);
    }
  }
}
