import { PathcastError, prepareSeries, type Regressors } from "@pathcast/core";
import {
  checkInteger,
  checkNumber,
  checkOptions,
  describeValue,
  invalidOption,
  isArrayLike,
  isRecord,
} from "@pathcast/core/kit";
import { checkMetric, DISTANCE_OPTIONS, type KnnDistanceOptions, RowDistances } from "./distances";
import { featureTable, learnFeatures } from "./features";
import { checkWeights, equalWeights, type KnnWeights, mapParts, PARTS, type Part } from "./weights";

/** Square, symmetric similarity matrices of one size, as arrays of rows. One that is left out has weight 0. */
export interface KnnMatrices {
  /** The matrix that `weights.time` multiplies. */
  time?: ArrayLike<ArrayLike<number>>;
  /** The matrix that `weights.season` multiplies. */
  season?: ArrayLike<ArrayLike<number>>;
  /** The matrix that `weights.regressors` multiplies. */
  regressors?: ArrayLike<ArrayLike<number>>;
}

export type Matrices = Partial<Record<Part, Float64Array[]>>;

/** 2 GB of numbers. */
const MAX_SIZE = 16_384;
const SYMMETRY_TOLERANCE = 1e-12;

export function toSimilarity(distance: number): number {
  return 1 / (1 + distance);
}

export function seasonDistance(first: number, second: number, period: number): number {
  const offset = Math.abs(first - second) % period;
  return Math.min(offset, period - offset);
}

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

export function weightedCell(matrices: Matrices, weights: KnnWeights, row: number, column: number): number {
  return (
    weights.time * (matrices.time?.[row][column] ?? 0) +
    weights.season * (matrices.season?.[row][column] ?? 0) +
    weights.regressors * (matrices.regressors?.[row][column] ?? 0)
  );
}

export function partsOf(matrices: Matrices): Part[] {
  return PARTS.filter((part) => matrices[part]);
}

export function sizeOf(matrices: Matrices): number {
  return Math.max(...PARTS.map((part) => matrices[part]?.length ?? 0));
}

/** Checked copies. */
export function checkMatrices(given: KnnMatrices): Matrices {
  checkOptions("matrices", given, PARTS);
  const matrices = mapParts((part) =>
    given[part] === undefined ? undefined : checkMatrix(`matrices.${part}`, given[part]),
  );
  const sizes = partsOf(matrices).map((part) => matrices[part]?.length);
  if (new Set(sizes).size === 1) return matrices;
  throw new PathcastError(
    "INVALID_OPTION",
    `matrices must hold one or more of ${PARTS.join(", ")}, all of one size; got ${sizes.length > 0 ? `sizes ${sizes.join(", ")}` : "none"}.`,
  );
}

function checkMatrix(name: string, given: unknown): Float64Array[] {
  if (!isArrayLike(given) || given.length === 0) throw invalidOption(name, "an array of rows", given);
  const matrix = Array.from(given, (cells, row) => {
    if (!isArrayLike(cells) || cells.length !== given.length) {
      throw new PathcastError(
        "INVALID_OPTION",
        `${name} must be square, with ${given.length} numbers in each row; row ${row} is ${describeValue(cells)}.`,
      );
    }
    return Float64Array.from(cells, (cell, column) =>
      Number.isFinite(cell) ? Number(cell) : checkNumber(`${name}[${row}][${column}]`, cell),
    );
  });
  for (const [row, cells] of matrix.entries()) {
    for (let column = 0; column < row; column++) {
      const mirrored = matrix[column][row];
      if (Math.abs(cells[column] - mirrored) <= SYMMETRY_TOLERANCE * Math.abs(mirrored)) continue;
      throw new PathcastError(
        "INVALID_OPTION",
        `${name} must be symmetric; got ${cells[column]} at [${row}][${column}] and ${mirrored} at [${column}][${row}].`,
      );
    }
  }
  return matrix;
}
