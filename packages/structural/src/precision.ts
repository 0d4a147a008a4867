/** The inverse of a Toeplitz covariance, held in O(n) memory. */
export interface Precision {
  /** The inverse times a vector, in O(n²). */
  times(vector: Float64Array): Float64Array;
  diagonal: Float64Array;
  /** Entry (i, i + 1) of the inverse; 0 for the last row. */
  beside: Float64Array;
}

/**
 * By Gohberg and Semencul's formula, the inverse is (A·Aᵀ − B·Bᵀ) / v. A and B are the lower
 * triangular Toeplitz matrices of the longest prediction-error filter and of its reverse, and v is
 * that filter's error variance.
 */
export function invertToeplitz(autocovariance: Float64Array): Precision {
  const size = autocovariance.length;
  const { filter, variance } = errorFilter(autocovariance);
  const reverse = filter.map((_, lag) => (lag === 0 ? 0 : filter[size - lag]));
  const diagonal = new Float64Array(size);
  const beside = new Float64Array(size);
  for (let row = 0, onDiagonal = 0, offDiagonal = 0; row < size; row++) {
    onDiagonal += filter[row] ** 2 - reverse[row] ** 2;
    diagonal[row] = onDiagonal / variance;
    if (row + 1 === size) break;
    offDiagonal += filter[row] * filter[row + 1] - reverse[row] * reverse[row + 1];
    beside[row] = offDiagonal / variance;
  }

  function times(vector: Float64Array): Float64Array {
    const product = new Float64Array(size);
    for (let column = 0; column < size; column++) {
      let plus = 0;
      let minus = 0;
      for (let lag = 0; column + lag < size; lag++) {
        plus += filter[lag] * vector[column + lag];
        minus += reverse[lag] * vector[column + lag];
      }
      plus /= variance;
      minus /= variance;
      for (let lag = 0; column + lag < size; lag++)
        product[column + lag] += filter[lag] * plus - reverse[lag] * minus;
    }
    return product;
  }

  return { times, diagonal, beside };
}

/** The Levinson–Durbin recursion. */
function errorFilter(autocovariance: Float64Array): { filter: Float64Array; variance: number } {
  const filter = new Float64Array(autocovariance.length);
  filter[0] = 1;
  let variance = autocovariance[0];
  for (let order = 1; order < filter.length; order++) {
    let unexplained = 0;
    for (let lag = 0; lag < order; lag++) unexplained += filter[lag] * autocovariance[order - lag];
    const reflection = -unexplained / variance;
    for (let low = 0, high = order; low <= high; low++, high--) {
      const lowBefore = filter[low];
      const highBefore = filter[high];
      filter[low] = lowBefore + reflection * highBefore;
      filter[high] = highBefore + reflection * lowBefore;
    }
    variance *= 1 - reflection * reflection;
  }
  return { filter, variance };
}
