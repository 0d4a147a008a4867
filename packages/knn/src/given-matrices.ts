// Similarity matrices that a caller brings: checking them, and reading their cells.
import { PathcastError } from "@pathcast/core";
import { checkNumber, checkOptions, describeValue, invalidOption, isArrayLike } from "@pathcast/core/kit";
import { type KnnWeights, mapParts, PARTS, type Part } from "./weights";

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

const SYMMETRY_TOLERANCE = 1e-12;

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
