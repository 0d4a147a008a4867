import { dot } from "@pathcast/core/kit";
import { innerProduct, type Kernel } from "./algebra/kernel";
import { invertToeplitz, type Precision } from "./algebra/precision";
import { toeplitzMultiplier } from "./algebra/toeplitz";
import { covarianceBuilder } from "./covariance";
import { logProduct, type Score, score } from "./likelihood";
import type { Prior, Setting } from "./prior";

/** The change of a parameter over which the autocovariance's derivative is taken. */
const NUDGE = 1e-3;

/** A setting, with what is known of the changes under it. */
export interface Point extends Score {
  setting: Setting;
  logPosterior: number;
  precision: Precision;
  /** The precision times the changes. */
  weights: Float64Array;
}

/** The log posterior of the settings, given some changes. */
export interface Surface {
  at(setting: Setting): Point;
  /**
   * Its first derivatives, and the lower triangle of what stands for minus the second: the average
   * information matrix of Gilmour, Thompson and Cullis (1995), which is never indefinite.
   */
  shapeAt(point: Point): { slopes: Float64Array; curvature: Float64Array };
}

/** Each of its functions costs one Levinson recursion or a few Fourier transforms for each parameter. */
export function posteriorSurface(
  changes: Float64Array,
  periods: readonly number[],
  { means, deviations }: Prior,
  kernel: Kernel,
): Surface {
  const rows = changes.length;
  const size = means.length;
  const build = covarianceBuilder(periods, rows);
  // For each parameter: the derivative K′ of the covariance, then K′ times the weights, then that split.
  const block = new Float64Array(2 * size * rows);
  const vectors = (first: number) =>
    Array.from(means, (_, position) =>
      block.subarray((first + position) * rows, (first + position + 1) * rows),
    );
  const [plus, minus] = [vectors(0), vectors(size)];

  const quickDot = (a: Float64Array, b: Float64Array) => innerProduct(a, b, kernel);

  function at(setting: Setting): Point {
    const precision = invertToeplitz(build(setting), kernel);
    const weights = precision.times(changes);
    const squares = dot(weights, changes);
    const { logLikelihood, scale } = score(
      squares < 0 ? Number.NaN : squares,
      logProduct(precision.variances),
      rows,
    );
    const distances = setting.map((value, position) => (value - means[position]) / deviations[position]);
    const logPosterior = logLikelihood - dot(distances, distances) / 2;
    return { setting, precision, weights, logLikelihood, scale, logPosterior };
  }

  function shapeAt({ setting, precision, weights, scale }: Point) {
    // The likelihood's slope is (wᵀK′w / scale − trace K⁻¹K′) / 2, for the weights w.
    const diagonalSums = precision.diagonalSums();
    diagonalSums[0] /= 2;
    const base = build(setting).slice();
    const halfTraces = setting.map((value, position) => {
      const nudged = setting.slice();
      nudged[position] = value + NUDGE;
      return quickDot(writeDerivative(base, build(nudged), plus[position]), diagonalSums);
    });
    const { multiplyTwo } = toeplitzMultiplier(weights, kernel);
    for (let position = 0; position < size; position += 2) {
      const [first, second] = [plus[position], plus[Math.min(position + 1, size - 1)]];
      multiplyTwo(first, second, first, second);
    }
    const gains = setting.map((_, position) => quickDot(plus[position], weights) / scale);
    const slopes = gains.map(
      (gain, position) =>
        gain / 2 - halfTraces[position] - (setting[position] - means[position]) / deviations[position] ** 2,
    );

    const curvature = new Float64Array(size * size);
    for (let row = 0; row < size; row++) {
      precision.split(plus[row], plus[row], minus[row]);
      for (let column = 0; column <= row; column++) {
        const product = quickDot(plus[row], plus[column]) - quickDot(minus[row], minus[column]);
        curvature[row * size + column] = (product / scale - (gains[row] * gains[column]) / rows) / 2;
      }
      curvature[row * size + row] += deviations[row] ** -2;
    }
    return { slopes, curvature };
  }

  return { at, shapeAt };
}

function writeDerivative(base: Float64Array, nudged: Float64Array, derivative: Float64Array): Float64Array {
  for (let lag = 0; lag < base.length; lag++) derivative[lag] = (nudged[lag] - base[lag]) * (1 / NUDGE);
  return derivative;
}
