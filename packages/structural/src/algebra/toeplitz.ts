import { IMAGINARY, readPart, realAt, signalFor, writeReal } from "./fourier";
import type { Kernel } from "./kernel";

/** Products of one vector with symmetric Toeplitz matrices, each given by its first row, in O(n log n). */
export function toeplitzMultiplier(vector: Float64Array, kernel: Kernel) {
  const rows = vector.length;
  const signal = signalFor(rows, kernel);
  const { parts } = signal;
  writeReal(parts, vector, 0, 1);
  const spectrum = signal.takeSpectrum();
  return {
    /** One convolution serves two matrices, as its real and imaginary parts. */
    multiplyTwo(
      first: Float64Array,
      second: Float64Array,
      firstProduct: Float64Array,
      secondProduct: Float64Array,
    ) {
      parts.fill(0);
      wrapAround(parts, first, 0);
      wrapAround(parts, second, IMAGINARY);
      signal.convolve(spectrum);
      readPart(parts, 0, firstProduct);
      readPart(parts, IMAGINARY, secondProduct);
    },
  };
}

/** Lays a row out on a circle, both ways from its first entry. */
function wrapAround(parts: Float64Array, row: Float64Array, part: number): void {
  const size = parts.length >> 1;
  parts[part] = row[0];
  for (let lag = 1; lag < row.length; lag++) {
    parts[realAt(lag) + part] = row[lag];
    parts[realAt(size - lag) + part] = row[lag];
  }
}
