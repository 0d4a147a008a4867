/** The solution of A·x = b for a symmetric positive definite A, and the diagonal of A's inverse. A is overwritten. */
export function solveWithVariances(
  matrix: Float64Array,
  target: Float64Array,
): { solution: Float64Array; variances: Float64Array } {
  const size = target.length;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      const whole = matrix[row * size + column];
      let rest = whole;
      for (let k = 0; k < column; k++) rest -= matrix[row * size + k] * matrix[column * size + k];
      matrix[row * size + column] =
        column < row ? rest / matrix[column * size + column] : Math.sqrt(Math.max(rest, 1e-13 * whole));
    }
  }
  // With A = L·Lᵀ and M the inverse of L, the inverse of A is Mᵀ·M. M is made a row at a time.
  const inverse = new Float64Array(size * size);
  const solution = new Float64Array(size);
  const variances = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    const start = row * size;
    inverse[start + row] = 1;
    for (let k = 0; k < row; k++) {
      const factor = matrix[start + k];
      for (let column = 0; column <= k; column++)
        inverse[start + column] -= factor * inverse[k * size + column];
    }
    let projected = 0;
    for (let column = 0; column <= row; column++) {
      inverse[start + column] /= matrix[start + row];
      projected += inverse[start + column] * target[column];
    }
    for (let column = 0; column <= row; column++) {
      solution[column] += inverse[start + column] * projected;
      variances[column] += inverse[start + column] ** 2;
    }
  }
  return { solution, variances };
}
