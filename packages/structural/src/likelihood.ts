import { type KernelMemory, lazyKernel, reserveDoubles } from "@pathcast/core/kit";
import { covarianceBuilder } from "./covariance";
import { KERNEL_HEX } from "./kernel.generated";
import type { Setting } from "./prior";
import { type Innovations, whiten } from "./schur";

export interface Kernel {
  memory: KernelMemory;
  /** Takes byte offsets of arrays whose rows hold the two lanes side by side. */
  whiten(forward: number, backward: number, residual: number, rows: number): void;
}

export const loadKernel = /* @__PURE__ */ lazyKernel<Kernel>(KERNEL_HEX);

/** How well a setting explains the changes, once its variances are multiplied by the best `scale`. */
export interface Score {
  logLikelihood: number;
  scale: number;
}

/** Scores two settings, one for each SIMD lane. */
export type PairScorer = (settings: readonly Setting[]) => Score[];

export function pairScorer(changes: Float64Array, periods: readonly number[], kernel?: Kernel): PairScorer {
  const rows = changes.length;
  const covariances = [0, 1].map(() => covarianceBuilder(periods, rows));
  if (!kernel)
    return (settings) => settings.map((setting, lane) => score(whiten(covariances[lane](setting), changes)));

  const [backward, residual] = [2 * rows, 4 * rows];
  const memory = reserveDoubles(kernel.memory, 6 * rows);
  const lanes = {
    errors: memory.subarray(residual, 6 * rows),
    variances: memory.subarray(backward, residual),
  };
  return (settings) => {
    for (let lane = 0; lane < 2; lane++) {
      const own = covariances[lane](settings[lane]);
      for (let row = 0; row < rows; row++) {
        memory[2 * row + lane] = own[row];
        memory[residual + 2 * row + lane] = changes[row];
      }
    }
    memory.copyWithin(backward, 0, backward);
    kernel.whiten(0, 8 * backward, 8 * residual, rows);
    return [score(lanes, 0, 2), score(lanes, 1, 2)];
  };
}

/** The Gaussian log likelihood, up to a term that depends only on the number of rows. */
export function score({ errors, variances }: Innovations, first = 0, stride = 1): Score {
  let squares = 0;
  let logDeterminant = 0;
  // Logarithms are slow, so one is taken only when the running product nears the end of the range.
  let product = 1;
  for (let index = first; index < errors.length; index += stride) {
    const variance = variances[index];
    if (!(variance > 0)) return { logLikelihood: -Infinity, scale: 1 };
    squares += (errors[index] * errors[index]) / variance;
    product *= variance;
    if (product > 1e200 || product < 1e-200) {
      logDeterminant += Math.log(product);
      product = 1;
    }
  }
  const rows = errors.length / stride;
  const scale = Math.max(squares / rows, 1e-60);
  return { logLikelihood: -0.5 * (logDeterminant + Math.log(product) + rows * Math.log(scale)), scale };
}
