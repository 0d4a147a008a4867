import type { KernelChoice } from "@pathcast/core";
import { type KernelMemory, lazyKernel, reserveDoubles } from "@pathcast/core/kit";
import { KERNEL_HEX } from "../kernel.generated";
import { plainRoutines } from "./plain-kernel";

/** The loops that take the time. They work in place, on arrays given by their positions in one memory. */
export interface Routines {
  /**
   * The Levinson–Durbin recursion for one autocovariance, given `reversed` from lag `rows` (any
   * number) down to 0. It leaves the longest prediction-error filter, and each order's error variance.
   */
  errorFilter(filter: number, reversed: number, variances: number, rows: number): void;
  /** Rows [from, to) of Schur's algorithm, on the three arrays of schur.ts, which lie `stride` apart. */
  eliminate(at: number, stride: number, lags: number, from: number, to: number): void;
  /** The inner product of two arrays, whose length is a multiple of 4. */
  dot(first: number, second: number, length: number): number;
  /** The Fourier transform of `size` complex numbers, laid out as fourier.ts says, in bit-reversed order. */
  transform(at: number, size: number): void;
  /** Multiplies one such transform by another, and transforms the product back. */
  multiplyAndInvert(at: number, spectrum: number, size: number): void;
}

/** The routines with their memory, in which nothing lasts between calls but the Fourier transform's table. */
export interface Kernel extends Routines {
  name: "simd" | "plain";
  doubles: Float64Array;
  /** The largest transform that the table, at the start of the memory, serves so far. */
  tabledSize: number;
}

/** The memory is four areas of this many doubles, each enough for the transform of the longest window. */
export const AREA = 16_384;

const loadModule = /* @__PURE__ */ lazyKernel<Routines & { memory: KernelMemory }>(KERNEL_HEX);
const kernels: Partial<Record<Kernel["name"], Kernel>> = {};

/** Both kernels give the same results, bit for bit. */
export function loadKernel(choice?: KernelChoice): Kernel {
  const simd = loadModule(choice);
  const name = simd ? "simd" : "plain";
  if (!kernels[name]) {
    const doubles = simd ? reserveDoubles(simd.memory, 4 * AREA) : new Float64Array(4 * AREA);
    kernels[name] = { ...(simd ?? plainRoutines(doubles)), name, doubles, tabledSize: 2 };
  }
  return kernels[name];
}

/** Even with the copying, this is faster than a loop on long vectors. */
export function innerProduct(first: Float64Array, second: Float64Array, { doubles, dot }: Kernel): number {
  const { length } = first;
  doubles.set(first, AREA);
  doubles.set(second, 2 * AREA);
  for (let index = length; index < length + 3; index++) {
    doubles[AREA + index] = 0;
    doubles[2 * AREA + index] = 0;
  }
  return dot(AREA, 2 * AREA, (length + 3) & ~3);
}
