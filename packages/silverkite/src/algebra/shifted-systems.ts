import { addScaled, dot, type Matrix } from "./vectors";

/**
 * Solves (A + shift·I)x = b for many positive shifts, given a positive semidefinite A. Householder
 * reflections make A tridiagonal once, and each shift then costs O(p²) instead of O(p³).
 */
export function shiftedSolver(matrix: Matrix, right: Float64Array): (shift: number) => Float64Array {
  const size = matrix.length;
  const { diagonal, below, reflections } = tridiagonalize(matrix);
  const rotated = right.slice();
  for (const normal of reflections) reflect(rotated, normal);
  const backwards = [...reflections].reverse();

  return (shift) => {
    const pivots = diagonal.map((entry) => entry + shift);
    const solution = rotated.slice();
    for (let row = 1; row < size; row++) {
      const ratio = below[row] / pivots[row - 1];
      pivots[row] -= ratio * below[row];
      solution[row] -= ratio * solution[row - 1];
    }
    for (let row = size - 1; row >= 0; row--) {
      solution[row] /= pivots[row];
      if (row > 0) solution[row - 1] -= below[row] * solution[row];
    }
    for (const normal of backwards) reflect(solution, normal);
    return solution;
  };
}

/** Applies I − vvᵀ, where ‖v‖² = 2, to the leading entries of a vector. */
function reflect(vector: Float64Array, normal: Float64Array): void {
  addScaled(vector, -dot(normal, vector), normal);
}

/** Squares below this are lost in rounding anyway, and would underflow in the reflection. */
const NEGLIGIBLE = 1e-200;

function tridiagonalize(matrix: Matrix) {
  const lower = matrix.map((entries, row) => entries.slice(0, row + 1));
  const below = new Float64Array(lower.length);
  const reflections: Matrix = [];
  for (let row = lower.length - 1; row > 0; row--) {
    const normal = lower[row].subarray(0, row);
    const squares = dot(normal, normal);
    if (squares < NEGLIGIBLE) continue;
    const last = normal[row - 1];
    below[row] = last > 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
    normal[row - 1] -= below[row];
    const length = Math.sqrt(squares - last * below[row]);
    for (let column = 0; column < row; column++) normal[column] /= length;
    reflectBothSides(lower, normal);
    reflections.push(normal);
  }
  return { diagonal: Float64Array.from(lower, (entries, row) => entries[row]), below, reflections };
}

/** HAH = A − vwᵀ − wvᵀ on the leading block, with w = Av − (vᵀAv / 2)·v. */
function reflectBothSides(lower: Matrix, normal: Float64Array): void {
  const image = new Float64Array(normal.length);
  for (let row = 0; row < normal.length; row++) {
    image[row] = dot(lower[row], normal, row + 1);
    addScaled(image, normal[row], lower[row], row);
  }
  addScaled(image, -dot(normal, image) / 2, normal);
  for (let row = 0; row < normal.length; row++) {
    const entries = lower[row];
    const normalEntry = normal[row];
    const imageEntry = image[row];
    for (let column = 0; column <= row; column++) {
      entries[column] -= normalEntry * image[column] + imageEntry * normal[column];
    }
  }
}
