import { addScaled, dot, type Matrix, multiply, zeros } from "./vectors";

/** The lower triangular L with LLᵀ = `matrix` + `shift`·I, which must be positive definite. */
export function cholesky(matrix: Matrix, shift = 0): Matrix {
  const lower = zeros(matrix.length, matrix.length);
  lower.forEach((entries, row) => {
    for (let column = 0; column < row; column++) {
      entries[column] = (matrix[row][column] - dot(entries, lower[column], column)) / lower[column][column];
    }
    // In exact arithmetic a pivot is at least the shift.
    entries[row] = Math.sqrt(Math.max(shift, matrix[row][row] + shift - dot(entries, entries, row)));
  });
  return lower;
}

/** L⁻¹b. */
export function solveLower(lower: Matrix, right: Float64Array): Float64Array {
  const solution = new Float64Array(lower.length);
  for (let row = 0; row < lower.length; row++) {
    solution[row] = (right[row] - dot(lower[row], solution, row)) / lower[row][row];
  }
  return solution;
}

/** (LLᵀ)⁻¹b. */
export function solveCholesky(lower: Matrix, right: Float64Array): Float64Array {
  const solution = solveLower(lower, right);
  for (let row = lower.length - 1; row >= 0; row--) {
    solution[row] /= lower[row][row];
    addScaled(solution, -solution[row], lower[row], row);
  }
  return solution;
}

/** The trace of (LLᵀ)⁻¹, which is the sum of the squares of L⁻¹. */
export function inverseTrace(lower: Matrix): number {
  const inverse = zeros(lower.length, lower.length);
  let trace = 0;
  inverse.forEach((entries, row) => {
    const pivot = lower[row][row];
    for (let earlier = 0; earlier < row; earlier++) {
      addScaled(entries, -lower[row][earlier] / pivot, inverse[earlier], earlier + 1);
    }
    entries[row] = 1 / pivot;
    trace += dot(entries, entries, row + 1);
  });
  return trace;
}

/**
 * The rank and the Moore-Penrose inverse of a positive semidefinite A. Cholesky with pivoting gives
 * A = RᵀR with independent rows in R, and then A⁺ = Rᵀ(RRᵀ)⁻²R. Pivots up to `tolerance` count as 0.
 */
export function pseudoInverse(
  matrix: Matrix,
  tolerance: number,
): { rank: number; solve(right: Float64Array): Float64Array } {
  const remaining = Float64Array.from(matrix, (entries, row) => entries[row]);
  const factor: Matrix = [];
  for (;;) {
    const pivot = remaining.reduce((best, value, row) => (value > remaining[best] ? row : best), 0);
    if (!(remaining[pivot] > tolerance)) break;
    const entries = matrix[pivot].slice();
    for (const earlier of factor) addScaled(entries, -earlier[pivot], earlier);
    const root = Math.sqrt(remaining[pivot]);
    for (let column = 0; column < entries.length; column++) {
      entries[column] /= root;
      remaining[column] -= entries[column] ** 2;
    }
    remaining[pivot] = 0;
    factor.push(entries);
  }
  const inner = cholesky(factor.map((entries, row) => multiply(factor.slice(0, row + 1), entries)));
  return {
    rank: factor.length,
    solve(right) {
      const shares = solveCholesky(inner, solveCholesky(inner, multiply(factor, right)));
      const solution = new Float64Array(matrix.length);
      for (let row = 0; row < factor.length; row++) addScaled(solution, shares[row], factor[row]);
      return solution;
    },
  };
}
