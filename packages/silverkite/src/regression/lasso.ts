import { largestMagnitude } from "@pathcast/core/kit";
import { addScaled, dot } from "../algebra/vectors";
import { type Centred, centre, type Fold, firstLeast, squaredError } from "./moments";
import { ridgeSolver } from "./ridge";

const MAX_SWEEPS = 1000;
const TOLERANCE = 1e-4;
const PATH_LENGTH = 100;

/**
 * The lasso on columns multiplied by `weights`, with the coefficients given for the original columns.
 * `strength` places the penalty on a log scale from none (0) to the least that leaves no column (1).
 * Without it, the penalty is cross-validated.
 */
export function adaptiveLasso(
  folds: readonly Fold[],
  weights: Float64Array,
  strength?: number,
): Float64Array {
  const all = reweigh(centre(folds), weights);
  const largest = largestMagnitude(all.cross) / all.count;
  let solution: Float64Array = new Float64Array(weights.length);
  if (largest === 0 || strength === 1) return solution;
  if (strength === 0) solution = ridgeSolver(all, 0).solve(all.cross);
  else if (strength === undefined) descend(all, crossValidate(folds, weights, largest), solution);
  else descend(all, largest * 10 ** (-6 * (1 - strength)), solution);
  return solution.map((value, column) => value * weights[column]);
}

function reweigh(system: Centred, weights: Float64Array): Centred {
  const weigh = (entries: Float64Array, by = 1) =>
    entries.map((entry, column) => entry * weights[column] * by);
  return {
    ...system,
    means: weigh(system.means),
    cross: weigh(system.cross),
    gram: system.gram.map((entries, row) => weigh(entries, weights[row])),
  };
}

function crossValidate(folds: readonly Fold[], weights: Float64Array, largest: number): number {
  const penaltyAt = (index: number) => largest * 10 ** ((-3 * index) / (PATH_LENGTH - 1));
  const errors = new Float64Array(PATH_LENGTH);
  for (const fold of folds) {
    const training = centre(folds, fold);
    const weighted = reweigh(training, weights);
    const solution = new Float64Array(weights.length);
    for (let index = 0; index < PATH_LENGTH; index++) {
      descend(weighted, penaltyAt(index), solution);
      const coefficients = solution.map((value, column) => value * weights[column]);
      errors[index] += squaredError(fold, training, coefficients) / (fold.to - fold.from);
    }
  }
  return penaltyAt(firstLeast(errors));
}

/**
 * Cyclic coordinate descent on ‖y − Xθ‖² / 2n + penalty·‖θ‖₁, from `solution` and in place. It stops
 * where scikit-learn's does, which is short of the optimum. Greykite's changepoints depend on that,
 * so a faster or more exact solver would find other dates.
 */
function descend(system: Centred, penalty: number, solution: Float64Array): void {
  const { gram, cross, count, targetSquares } = system;
  const threshold = penalty * count;
  const diagonal = Float64Array.from(gram, (entries, row) => entries[row]);
  // Xᵀe, for the residual e of the current solution.
  const gradient = cross.slice();
  solution.forEach((value, column) => {
    if (value !== 0) addScaled(gradient, -value, gram[column]);
  });

  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let largestChange = 0;
    let largestValue = 0;
    for (let column = 0; column < solution.length; column++) {
      if (!(diagonal[column] > 0)) continue;
      const pull = gradient[column] + diagonal[column] * solution[column];
      const excess = Math.abs(pull) - threshold;
      const value = excess > 0 ? (pull > 0 ? excess : -excess) / diagonal[column] : 0;
      const change = value - solution[column];
      if (change !== 0) addScaled(gradient, -change, gram[column]);
      solution[column] = value;
      if (Math.abs(change) > largestChange) largestChange = Math.abs(change);
      if (Math.abs(value) > largestValue) largestValue = Math.abs(value);
    }
    if (largestValue > 0 && largestChange >= TOLERANCE * largestValue) continue;
    if (dualityGap(system, threshold, solution, gradient) <= TOLERANCE * targetSquares) return;
  }
}

function dualityGap(system: Centred, threshold: number, solution: Float64Array, gradient: Float64Array) {
  const residualDotTarget = system.targetSquares - dot(solution, system.cross);
  const residualSquares = residualDotTarget - dot(solution, gradient);
  const shrink = Math.min(1, threshold / largestMagnitude(gradient));
  let norm = 0;
  for (let column = 0; column < solution.length; column++) norm += Math.abs(solution[column]);
  return 0.5 * (1 + shrink ** 2) * residualSquares + threshold * norm - shrink * residualDotTarget;
}
