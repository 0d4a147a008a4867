import { AREA, type Kernel } from "./kernel";

/** The Cholesky factor of a Toeplitz covariance, worked out up to some row, and the data given those rows. */
export interface Elimination {
  /** For the rows done, each one's error given those before it. For later rows, the error given all done. */
  errors: Float64Array;
  /** For the rows done, the variances of their errors. */
  variances: Float64Array;
  /** The covariances of the latest error with its own row and with the rows after it. */
  column: Float64Array;
  /** Does the rows before `row`, in O(n) each, and updates the three arrays. */
  advanceTo(row: number): void;
}

/** Schur's algorithm. The data may be shorter than the autocovariance, and then goes on as zeros. */
export function startElimination(
  autocovariance: Float64Array,
  data: Float64Array,
  kernel: Kernel,
): Elimination {
  const lags = autocovariance.length;
  // SIMD may write one number past the end of each array.
  const stride = lags + 1;
  const arrays = new Float64Array(3 * stride);
  const [column, variances, errors] = [0, 1, 2].map((index) =>
    arrays.subarray(index * stride, index * stride + lags),
  );
  column.set(autocovariance);
  variances.set(autocovariance);
  errors.set(data);
  let done = 0;
  function advanceTo(row: number): void {
    kernel.doubles.set(arrays, AREA);
    kernel.eliminate(AREA, stride, lags, done, row);
    arrays.set(kernel.doubles.subarray(AREA, AREA + arrays.length));
    done = row;
  }
  return { errors, variances, column, advanceTo };
}
