import { addScaled, dot, type Matrix, quadraticForm, zeros } from "../algebra/vectors";

/** A regression problem whose rows are made on demand, so that the design is never held whole. */
export interface Problem {
  width: number;
  /** One row of the design. The array may be reused by the next call. */
  row(index: number): Float64Array;
  target: Float64Array;
}

/** The lower triangle of ZᵀZ for Z = [1, X, y]: all that a least-squares fit needs of some rows. */
export type Moments = Matrix;

/** The normal equations after centring X and y on their means. */
export interface Centred {
  count: number;
  means: Float64Array;
  targetMean: number;
  /** XᵀX. */
  gram: Matrix;
  /** Xᵀy. */
  cross: Float64Array;
  /** yᵀy. */
  targetSquares: number;
}

/** Most of a row is zero (indicators, hinges and their products), so only the rest is multiplied out. */
export function momentsOf({ width, row, target }: Problem, from: number, to: number): Moments {
  const moments = zeros(width + 2, width + 2);
  const positions = new Int32Array(width + 2);
  const entries = new Float64Array(width + 2).fill(1);
  for (let index = from; index < to; index++) {
    const values = row(index);
    let count = 1;
    for (let column = 0; column < width; column++) {
      if (values[column] === 0) continue;
      positions[count] = column + 1;
      entries[count++] = values[column];
    }
    positions[count] = width + 1;
    entries[count++] = target[index];
    addOuterProduct(moments, positions, entries, count);
  }
  return moments;
}

function addOuterProduct(moments: Moments, positions: Int32Array, entries: Float64Array, count: number) {
  for (let outer = 0; outer < count; outer++) {
    const sums = moments[positions[outer]];
    const entry = entries[outer];
    for (let inner = 0; inner <= outer; inner++) sums[positions[inner]] += entry * entries[inner];
  }
}

/** Some consecutive rows that cross-validation holds out. */
export interface Fold {
  from: number;
  to: number;
  moments: Moments;
}

const FOLDS = 5;

/** Five contiguous folds, the first ones a row longer if the rows do not divide evenly. */
export function foldsOf(problem: Problem): Fold[] {
  const rows = problem.target.length;
  const count = Math.min(FOLDS, rows);
  const start = (fold: number) => fold * Math.floor(rows / count) + Math.min(fold, rows % count);
  return Array.from({ length: count }, (_, fold) => {
    const [from, to] = [start(fold), start(fold + 1)];
    return { from, to, moments: momentsOf(problem, from, to) };
  });
}

/** The normal equations of all the folds, or of all but one. */
export function centre(folds: readonly Fold[], heldOut?: Fold): Centred {
  const width = folds[0].moments.length - 2;
  const total = zeros(width + 2, width + 2);
  for (const fold of folds) {
    if (fold === heldOut) continue;
    for (let row = 0; row < total.length; row++) addScaled(total[row], 1, fold.moments[row], row + 1);
  }
  const count = total[0][0];
  const means = new Float64Array(width).map((_, column) => total[column + 1][0] / count);
  const gram = zeros(width, width);
  for (let row = 0; row < width; row++) {
    const sums = total[row + 1];
    for (let column = 0; column <= row; column++) {
      gram[row][column] = sums[column + 1] - sums[0] * means[column];
      gram[column][row] = gram[row][column];
    }
  }
  const last = total[width + 1];
  const targetMean = last[0] / count;
  const cross = means.map((mean, column) => last[column + 1] - last[0] * mean);
  return { count, means, targetMean, gram, cross, targetSquares: last[width + 1] - last[0] * targetMean };
}

/** The squared error on a fold of coefficients that were fitted to `training`. */
export function squaredError(fold: Fold, training: Centred, coefficients: Float64Array): number {
  const combination = new Float64Array(coefficients.length + 2).fill(-1);
  combination[0] = training.targetMean - dot(training.means, coefficients);
  combination.set(coefficients, 1);
  return quadraticForm(fold.moments, combination);
}

/** The index of the least error. Errors that differ by no more than rounding tie, and the first wins. */
export function firstLeast(errors: ArrayLike<number>): number {
  let best = 0;
  for (let index = 1; index < errors.length; index++) {
    if (errors[index] < errors[best] - 1e-10 * Math.abs(errors[best])) best = index;
  }
  return best;
}
