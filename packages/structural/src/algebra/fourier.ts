// Convolution by the fast Fourier transform. Complex numbers lie in twos, as SIMD wants them: two
// real parts, then their two imaginary parts.
import { AREA, type Kernel } from "./kernel";

/** Where the real part of the number at `index` lies. */
export const realAt = (index: number) => 2 * index - (index & 1);
/** How far the imaginary part lies after the real one. */
export const IMAGINARY = 2;

/** A complex signal, long enough for two of `rows` numbers to be convolved without wrapping round. */
export interface Signal {
  /** In complex numbers. */
  size: number;
  /** A view of the kernel's memory, so any other use of the kernel overwrites it. */
  parts: Float64Array;
  /** Spoils the signal, and returns its transform as a copy. */
  takeSpectrum(): Float64Array;
  /** Replaces the signal by its circular convolution with the one that `spectrum` was taken from. */
  convolve(spectrum: Float64Array): void;
}

export function signalFor(rows: number, kernel: Kernel): Signal {
  let size = 4;
  while (size < 2 * rows - 1) size *= 2;
  extendTable(kernel, size);
  const parts = kernel.doubles.subarray(AREA, AREA + 2 * size);
  return {
    size,
    parts,
    takeSpectrum() {
      kernel.transform(AREA, size);
      return parts.slice();
    },
    convolve(spectrum) {
      kernel.doubles.set(spectrum, 2 * AREA);
      kernel.transform(AREA, size);
      kernel.multiplyAndInvert(AREA, 2 * AREA, size);
    },
  };
}

/** The pass over blocks of n numbers reads the first n / 2 of the n-th roots of unity, from position n. */
function extendTable(kernel: Kernel, size: number): void {
  while (kernel.tabledSize < size) {
    kernel.tabledSize *= 2;
    const block = kernel.tabledSize;
    for (let index = 0; index < block / 2; index++) {
      const angle = (2 * Math.PI * index) / block;
      kernel.doubles[block + realAt(index)] = Math.cos(angle);
      kernel.doubles[block + realAt(index) + IMAGINARY] = Math.sin(angle);
    }
  }
}

/** Clears a signal's parts, and writes real `values` to it from index `first`, forwards (1) or backwards (−1). */
export function writeReal(parts: Float64Array, values: Float64Array, first: number, direction: 1 | -1): void {
  parts.fill(0);
  for (let row = 0; row < values.length; row++) parts[realAt(first + direction * row)] = values[row];
}

/** Fills `values` with the real parts (0) or the `IMAGINARY` ones of a signal's first numbers, times `factor`. */
export function readPart(parts: Float64Array, part: number, values: Float64Array, factor = 1): Float64Array {
  for (let row = 0; row < values.length; row++) values[row] = factor * parts[realAt(row) + part];
  return values;
}
