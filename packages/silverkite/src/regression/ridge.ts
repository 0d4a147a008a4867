import { variance } from "@pathcast/core/kit";
import { cholesky, inverseTrace, pseudoInverse, solveCholesky, solveLower } from "../algebra/cholesky";
import { shiftedSolver } from "../algebra/shifted-systems";
import { addScaled, dot } from "../algebra/vectors";
import { type Centred, centre, type Fold, firstLeast, type Problem, squaredError } from "./moments";

export interface Solver {
  /** (XᵀX + penalty·I)⁻¹b, with the pseudo-inverse for a penalty of 0. */
  solve(right: Float64Array): Float64Array;
  /** The trace of the hat matrix, intercept included. */
  degreesOfFreedom(): number;
}

/** A column that adds less than this share of the largest sum of squares repeats the others. */
const RANK_TOLERANCE = 1e-11;

/** Ridge regression, or with a penalty of 0 the least-squares solution of least norm. */
export function ridgeSolver({ gram }: Centred, penalty: number): Solver {
  if (penalty === 0) {
    const largest = gram.reduce((most, entries, row) => Math.max(most, entries[row]), 0);
    const { rank, solve } = pseudoInverse(gram, RANK_TOLERANCE * largest);
    return { solve, degreesOfFreedom: () => 1 + rank };
  }
  const lower = cholesky(gram, penalty);
  return {
    solve: (right) => solveCholesky(lower, right),
    degreesOfFreedom: () => 1 + gram.length - penalty * inverseTrace(lower),
  };
}

/**
 * The penalty, of 30 from 10⁻⁵ to 10⁵, with the best mean R² over the folds. A constant fold has no
 * R² and is skipped; if all are constant, the squared error decides.
 */
export function crossValidatedPenalty(folds: readonly Fold[], target: Float64Array): number {
  const penalties = Array.from({ length: 30 }, (_, index) => 10 ** (-5 + (10 * index) / 29));
  const spreads = folds.map(({ from, to }) => variance(target.subarray(from, to)) * (to - from - 1));
  const varies = (spread: number) => spread > 1e-20 * dot(target, target);
  const weights = spreads.some(varies)
    ? spreads.map((spread) => (varies(spread) ? 1 / spread : 0))
    : spreads.map(() => 1);
  const errors = new Float64Array(penalties.length);
  folds.forEach((fold, index) => {
    if (weights[index] === 0 || folds.length === 1) return;
    const training = centre(folds, fold);
    const solve = shiftedSolver(training.gram, training.cross);
    const foldErrors = Float64Array.from(penalties, (penalty) =>
      squaredError(fold, training, solve(penalty)),
    );
    addScaled(errors, weights[index], foldErrors);
  });
  return penalties[firstLeast(errors)];
}

/** The ridge coefficients for whichever of `penalties` has the least leave-one-out squared error. */
export function leaveOneOutRidge(problem: Problem, all: Centred, penalties: readonly number[]): Float64Array {
  const fits = penalties.map((penalty) => {
    const lower = cholesky(all.gram, penalty);
    return { lower, coefficients: solveCholesky(lower, all.cross), error: 0 };
  });
  problem.target.forEach((value, index) => {
    const row = problem.row(index);
    addScaled(row, -1, all.means);
    for (const fit of fits) {
      const whitened = solveLower(fit.lower, row);
      const leverage = 1 / all.count + dot(whitened, whitened);
      fit.error += ((value - all.targetMean - dot(row, fit.coefficients)) / (1 - leverage)) ** 2;
    }
  });
  return fits[firstLeast(fits.map(({ error }) => error))].coefficients;
}
