/**
 * A solver of A·x = b for a small symmetric positive definite A, by Cholesky's method. `matrix` is
 * A row by row, of which only the lower triangle is read. An unknown whose column depends on
 * earlier ones comes out as 0.
 */
export function symmetricSolver(
  matrix: Float64Array,
  size: number,
): (target: ArrayLike<number>) => Float64Array {
  const factor = matrix.slice();
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = factor[row * size + column];
      for (let k = 0; k < column; k++) rest -= factor[row * size + k] * factor[column * size + k];
      if (column < row) factor[row * size + column] = rest / factor[column * size + column];
      else factor[row * size + row] = rest > 1e-13 * matrix[row * size + row] ? Math.sqrt(rest) : Infinity;
    }
  }
  return (target) => {
    const solution = Float64Array.from(target);
    for (let row = 0; row < size; row++) {
      for (let k = 0; k < row; k++) solution[row] -= factor[row * size + k] * solution[k];
      solution[row] /= factor[row * size + row];
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let k = row + 1; k < size; k++) solution[row] -= factor[k * size + row] * solution[k];
      solution[row] /= factor[row * size + row];
    }
    return solution;
  };
}

/** The inner product of two vectors of one length. */
export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}
