import { PathcastError, prepareSeries, type Regressors } from "@pathcast/core";
import { checkInteger, checkOptions, invalidOption, isArrayLike, isRecord } from "@pathcast/core/kit";
import { checkMetric, DISTANCE_OPTIONS, type KnnDistanceOptions, RowDistances } from "./distances";
import { featureTable, learnFeatures } from "./features";
import { checkMatrices, type KnnMatrices, partsOf, sizeOf, weightedCell } from "./given-matrices";
import { seasonDistance, toSimilarity } from "./similarity";
import { checkWeights, equalWeights, type KnnWeights } from "./weights";

/** 2 GB of numbers. */
const MAX_SIZE = 16_384;

export function tabulate(size: number, cell: (row: number, column: number) => number): Float64Array[] {
  if (checkInteger("n", size, { min: 1 }) > MAX_SIZE) {
    throw new PathcastError(
      "LIMIT_EXCEEDED",
      `A similarity matrix may have at most ${MAX_SIZE} rows; got ${size}. fitKnn and tuneKnn need none.`,
    );
  }
  return Array.from({ length: size }, (_, row) =>
    new Float64Array(size).map((_, column) => cell(row, column)),
  );
}

/** The n × n matrix of 1 / (1 + |i − j|), as an array of rows. */
export function knnTimeSimilarity(n: number): Float64Array[] {
  return tabulate(n, (row, column) => toSimilarity(Math.abs(row - column)));
}

/** The n × n matrix of 1 / (1 + d), where d is the steps from i to j around a circle of `period` places. */
export function knnSeasonSimilarity(n: number, period: number): Float64Array[] {
  checkInteger("period", period, { min: 1 });
  return tabulate(n, (row, column) => toSimilarity(seasonDistance(row, column, period)));
}

/**
 * The matrix of 1 / (1 + d), where d is the distance between the regressors of rows i and j.
 * @example knnRegressorSimilarity({ price: [1, 2, 4] }, { distance: "manhattan" })[0] // 1, 0.5, 0.25
 */
export function knnRegressorSimilarity(
  regressors: Regressors,
  options: KnnDistanceOptions = {},
): Float64Array[] {
  checkOptions("knnRegressorSimilarity", options, DISTANCE_OPTIONS);
  const [first] = isRecord(regressors) ? Object.values(regressors) : [];
  if (!isArrayLike(first)) throw invalidOption("regressors", "an object of one or more columns", regressors);
  const columns =
    prepareSeries({ values: new Float64Array(first.length), regressors }).series.regressors ?? {};
  const features = learnFeatures(columns, options.standardize);
  const distances = new RowDistances(
    checkMetric(options),
    featureTable(features, [columns]),
    features.length,
  );
  return tabulate(first.length, (row, column) => toSimilarity(distances.between(row, column)));
}

/** The weighted sum of similarity matrices. By default the weights are equal and sum to 1. */
export function knnWeightedSimilarity(matrices: KnnMatrices, weights?: Partial<KnnWeights>): Float64Array[] {
  const checked = checkMatrices(matrices);
  const used = weights === undefined ? equalWeights(partsOf(checked)) : checkWeights("weights", weights);
  return tabulate(sizeOf(checked), (row, column) => weightedCell(checked, used, row, column));
}
