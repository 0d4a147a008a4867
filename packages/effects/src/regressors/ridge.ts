import { addMultiple, dot, gramOf, symmetricSolver } from "@pathcast/core/kit";
import { OUTLIER_LIMIT, persistenceOf, spreadOf, subtract } from "../robust";

/** Columns of about unit size, each in a family whose coefficients share a prior variance. */
export interface Design {
  columns: Float64Array[];
  families: number[];
  /** The columns' inner products, row by row. */
  gram: Float64Array;
}

export interface Ridge {
  coefficients: Float64Array;
  /** The share of each coefficient that the data decided, rather than the prior. */
  freedoms: Float64Array;
  /** The variance of the noise, raised for its persistence: neighbouring rows tell less than their number. */
  noise: number;
  /** Multiplies a vector by the coefficients' covariance, in units of `noise`. */
  solve(vector: Float64Array): Float64Array;
}

const REWEIGHTINGS = 2;
const PRIOR_ROUNDS = 3;
const MOST_PERSISTENCE = 0.9;

/**
 * A robust ridge regression in which each family's penalty is the one that makes the data most
 * likely (MacKay's evidence rule), so that a family that explains nothing shrinks to nothing.
 */
export function fitRidge(design: Design, target: Float64Array, robust: boolean): Ridge {
  const { columns, families } = design;
  const size = columns.length;
  const penalties = new Float64Array(size).fill(1);
  let { gram } = design;
  let moments = Float64Array.from(columns, (column) => dot(column, target));
  let solved = solve(gram, moments, penalties);
  let noise = 0;
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const residuals = residualsOf(columns, solved.coefficients, target);
    const limit = robust ? OUTLIER_LIMIT * spreadOf(residuals) : Infinity;
    const weighted = target.slice();
    const outliers: number[] = [];
    const weights: number[] = [];
    for (let row = 0; row < residuals.length; row++) {
      const weight = limit / Math.abs(residuals[row]);
      if (!(weight < 1)) continue;
      outliers.push(row);
      weights.push(weight);
      weighted[row] *= weight;
      residuals[row] *= Math.sqrt(weight);
    }
    gram = downweighted(design, outliers, weights);
    moments = Float64Array.from(columns, (column) => dot(column, weighted));
    noise = noiseOf(
      residuals,
      solved.freedoms.reduce((total, share) => total + share),
    );
    for (let step = 0; step < PRIOR_ROUNDS; step++) {
      revisePenalties(penalties, families, solved, noise);
      solved = solve(gram, moments, penalties);
    }
  }
  return { ...solved, noise };
}

function solve(gram: Float64Array, moments: Float64Array, penalties: Float64Array): Omit<Ridge, "noise"> {
  const size = moments.length;
  const penalized = gram.slice();
  for (let index = 0; index < size; index++) penalized[index * size + index] += penalties[index];
  const solver = symmetricSolver(penalized, size);
  const varianceOf = (index: number) => solver(new Float64Array(size).fill(1, index, index + 1))[index];
  return {
    coefficients: solver(moments),
    freedoms: penalties.map((penalty, index) => Math.max(0, 1 - penalty * varianceOf(index))),
    solve: solver,
  };
}

function revisePenalties(
  penalties: Float64Array,
  families: number[],
  { coefficients, freedoms }: Omit<Ridge, "noise">,
  noise: number,
): void {
  const freedom = new Float64Array(Math.max(...families) + 1);
  const squares = freedom.slice();
  for (const [index, family] of families.entries()) {
    freedom[family] += freedoms[index];
    squares[family] += coefficients[index] ** 2;
  }
  for (const [index, family] of families.entries()) {
    const penalty = (noise * freedom[family]) / squares[family];
    penalties[index] = Math.max(1e-6, penalty < 1e9 && freedom[family] > 0 ? penalty : 1e9);
  }
}

export function residualsOf(
  columns: Float64Array[],
  coefficients: Float64Array,
  target: Float64Array,
): Float64Array {
  const residuals = target.slice();
  for (const [index, column] of columns.entries()) addMultiple(residuals, column, -coefficients[index]);
  return residuals;
}

function noiseOf(residuals: Float64Array, freedom: number): number {
  const squares = dot(residuals, residuals);
  const kept = Math.min(MOST_PERSISTENCE, Math.max(0, persistenceOf(residuals)));
  return ((squares / Math.max(1, residuals.length - freedom)) * (1 + kept)) / (1 - kept);
}

/** The inner products under weights, most of which are 1. */
function downweighted({ columns, gram }: Design, rows: number[], weights: number[]): Float64Array {
  const losses = weights.map((weight) => Math.sqrt(1 - weight));
  const lost = columns.map((column) => {
    const own = new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) own[at] = column[rows[at]] * losses[at];
    return own;
  });
  return subtract(gram, gramOf(lost));
}
