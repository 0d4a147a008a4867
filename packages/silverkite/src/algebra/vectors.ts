/** A matrix as its rows. */
export type Matrix = Float64Array[];

export function zeros(rows: number, columns: number): Matrix {
  const cells = new Float64Array(rows * columns);
  return Array.from({ length: rows }, (_, row) => cells.subarray(row * columns, (row + 1) * columns));
}

/**
 * The dot product of the first `length` entries. Four running sums keep the processor's adders busy. The
 * kit's `dot` adds in another order, and so would change a saved model's paths in their last digits.
 */
export function dot(left: Float64Array, right: Float64Array, length = left.length): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let index = 0;
  for (; index + 3 < length; index += 4) {
    first += left[index] * right[index];
    second += left[index + 1] * right[index + 1];
    third += left[index + 2] * right[index + 2];
    fourth += left[index + 3] * right[index + 3];
  }
  for (; index < length; index++) first += left[index] * right[index];
  return first + second + third + fourth;
}

/** Adds `factor` × `source` to the first `length` entries of `target`. */
export function addScaled(
  target: Float64Array,
  factor: number,
  source: Float64Array,
  length = source.length,
): void {
  let index = 0;
  for (; index + 3 < length; index += 4) {
    target[index] += factor * source[index];
    target[index + 1] += factor * source[index + 1];
    target[index + 2] += factor * source[index + 2];
    target[index + 3] += factor * source[index + 3];
  }
  for (; index < length; index++) target[index] += factor * source[index];
}

export function multiply(matrix: Matrix, vector: Float64Array): Float64Array {
  const product = new Float64Array(matrix.length);
  for (let row = 0; row < product.length; row++) product[row] = dot(matrix[row], vector);
  return product;
}

/** vᵀAv for a symmetric A, of which only the lower triangle is read. */
export function quadraticForm(matrix: Matrix, vector: Float64Array): number {
  let total = 0;
  for (let row = 0; row < vector.length; row++) {
    const entry = vector[row];
    if (entry !== 0) total += entry * (2 * dot(matrix[row], vector, row) + matrix[row][row] * entry);
  }
  return total;
}
