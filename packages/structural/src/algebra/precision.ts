import { IMAGINARY, readPart, realAt, signalFor, writeReal } from "./fourier";
import { AREA, type Kernel } from "./kernel";

/** The inverse of a Toeplitz covariance, held in O(n) memory. Each of its functions costs O(n log n). */
export interface Precision {
  /** The inverse times a vector, written to `product` if that is given. */
  times(vector: Float64Array, product?: Float64Array): Float64Array;
  /** Writes two images of a vector, such that xᵀK⁻¹y is the product of their `plus` less that of their `minus`. */
  split(vector: Float64Array, plus: Float64Array, minus: Float64Array): void;
  /** Writes one column of the inverse to `product`, or with `lessNext` that column minus the next. */
  column(index: number, lessNext: boolean, product: Float64Array): void;
  /** The sum of the entries (i, i + lag), for each lag. */
  diagonalSums(): Float64Array;
  /** The entries (i, i + offset), and then zeros. */
  band(offset: number): Float64Array;
  /** The variance of each row given those before it. */
  variances: Float64Array;
}

/**
 * By Gohberg and Semencul's formula, the inverse is (A·Aᵀ − B·Bᵀ) / v. A and B are the lower
 * triangular Toeplitz matrices of the longest prediction-error filter and of its reverse, and v is
 * that filter's error variance. With C = A + iB that is the real part of C·Cᵀ / v: two convolutions.
 */
export function invertToeplitz(autocovariance: Float64Array, kernel: Kernel): Precision {
  const size = autocovariance.length;
  const last = size - 1;
  const { filter, variances } = errorFilter(autocovariance, kernel);
  const weight = 1 / variances[last];
  const reverse = new Float64Array(size);
  reverse.set(filter.subarray(1));
  reverse.reverse();
  const signal = signalFor(size, kernel);
  const { parts } = signal;
  parts.fill(0);
  addColumn(parts, filter, reverse);
  const spectrum = signal.takeSpectrum();

  // Cᵀ is C with its rows and columns reversed.
  function convolveReversed(vector: Float64Array): void {
    writeReal(parts, vector, last, -1);
    signal.convolve(spectrum);
  }

  return {
    band: (offset) => bandOf(filter, reverse, offset, weight),
    variances,
    times(vector, product = new Float64Array(size)) {
      convolveReversed(vector);
      reverseAndCut(parts, size);
      signal.convolve(spectrum);
      return readPart(parts, 0, product, weight);
    },
    split(vector, plus, minus) {
      convolveReversed(vector);
      readPart(parts, 0, plus, Math.sqrt(weight));
      readPart(parts, IMAGINARY, minus, Math.sqrt(weight));
    },
    column(index, lessNext, product) {
      parts.fill(0);
      addRow(parts, filter, reverse, index, 1);
      if (lessNext) addRow(parts, filter, reverse, index + 1, -1);
      signal.convolve(spectrum);
      readPart(parts, 0, product, weight);
    },
    diagonalSums() {
      parts.fill(0);
      addRow(parts, timesRowsLeft(filter), timesRowsLeft(reverse), last, 1);
      signal.convolve(spectrum);
      return readPart(parts, 0, new Float64Array(size), weight).reverse();
    },
  };
}

/** Adds the first column of C to a signal. */
function addColumn(parts: Float64Array, real: Float64Array, imaginary: Float64Array): void {
  for (let lag = 0; lag < real.length; lag++) {
    parts[realAt(lag)] += real[lag];
    parts[realAt(lag) + IMAGINARY] += imaginary[lag];
  }
}

/** Adds a row of C to a signal, or with a `sign` of −1 takes it off. */
function addRow(
  parts: Float64Array,
  real: Float64Array,
  imaginary: Float64Array,
  row: number,
  sign: number,
): void {
  for (let column = 0; column <= row; column++) {
    parts[realAt(column)] += sign * real[row - column];
    parts[realAt(column) + IMAGINARY] += sign * imaginary[row - column];
  }
}

function timesRowsLeft(column: Float64Array): Float64Array {
  const product = column.slice();
  for (let lag = 0; lag < column.length; lag++) product[lag] *= column.length - lag;
  return product;
}

/** Reverses a signal's first `size` numbers, and clears the others. */
function reverseAndCut(parts: Float64Array, size: number): void {
  for (let low = 0, high = size - 1; low < high; low++, high--) {
    const lowAt = realAt(low);
    const highAt = realAt(high);
    const real = parts[lowAt];
    const imaginary = parts[lowAt + IMAGINARY];
    parts[lowAt] = parts[highAt];
    parts[lowAt + IMAGINARY] = parts[highAt + IMAGINARY];
    parts[highAt] = real;
    parts[highAt + IMAGINARY] = imaginary;
  }
  parts.fill(0, realAt(size) + IMAGINARY);
  parts[realAt(size)] = 0;
  parts[realAt(size + 1)] = 0;
}

/** The running totals of filter[i] × filter[i + offset] − reverse[i] × reverse[i + offset], times `weight`. */
function bandOf(filter: Float64Array, reverse: Float64Array, offset: number, weight: number): Float64Array {
  const band = new Float64Array(filter.length);
  for (let row = 0, total = 0; row + offset < band.length; row++) {
    total += filter[row] * filter[row + offset] - reverse[row] * reverse[row + offset];
    band[row] = total * weight;
  }
  return band;
}

function errorFilter(autocovariance: Float64Array, kernel: Kernel) {
  const rows = autocovariance.length;
  const { doubles } = kernel;
  const [filter, reversed, variances] = [AREA, 2 * AREA, 3 * AREA];
  doubles[reversed] = 0;
  for (let lag = 0; lag < rows; lag++) doubles[reversed + rows - lag] = autocovariance[lag];
  kernel.errorFilter(filter, reversed, variances, rows);
  return {
    filter: doubles.slice(filter, filter + rows),
    variances: doubles.slice(variances, variances + rows),
  };
}
