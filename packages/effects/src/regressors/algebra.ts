/** The inner products of the columns with each other, row by row. Four at a time, since each sum waits on its own last step. */
export function gramOf(columns: readonly Float64Array[]): Float64Array {
  const size = columns.length;
  const gram = new Float64Array(size * size);
  const products = new Float64Array(4);
  for (let row = 0; row < size; row++) {
    for (let first = 0; first <= row; first += 4) {
      const at = (offset: number) => columns[Math.min(row, first + offset)];
      fourProducts(products, columns[row], at(0), at(1), at(2), at(3));
      for (let column = first; column <= Math.min(row, first + 3); column++) {
        gram[row * size + column] = gram[column * size + row] = products[column - first];
      }
    }
  }
  return gram;
}

function fourProducts(
  products: Float64Array,
  own: Float64Array,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  d: Float64Array,
): void {
  let withA = 0;
  let withB = 0;
  let withC = 0;
  let withD = 0;
  for (let row = 0; row < own.length; row++) {
    const value = own[row];
    withA += value * a[row];
    withB += value * b[row];
    withC += value * c[row];
    withD += value * d[row];
  }
  products[0] = withA;
  products[1] = withB;
  products[2] = withC;
  products[3] = withD;
}

export function addMultiple(total: Float64Array, column: Float64Array, factor: number): void {
  for (let row = 0; row < total.length; row++) total[row] += factor * column[row];
}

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
