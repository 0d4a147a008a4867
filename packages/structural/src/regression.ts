import { dot, symmetricSolver } from "@pathcast/core/kit";
import type { Precision } from "./algebra/precision";

/** Of expectation–maximisation. A bound on the time, not tuned. */
const ROUNDS = 6;

/**
 * The coefficients of `columns` on `target` by generalised least squares. Each has its own normal
 * prior, whose variance is learnt by expectation–maximisation, so a useless column fades out.
 */
export function regress(columns: Float64Array[], target: Float64Array, precision: Precision): Float64Array {
  const size = columns.length;
  const weighted = columns.map((column) => precision.times(column));
  const gram = new Float64Array(size * size).map((_, cell) =>
    dot(weighted[Math.floor(cell / size)], columns[cell % size]),
  );
  const moments = Float64Array.from(weighted, (column) => dot(column, target));
  const total = dot(target, precision.times(target));

  // Penalties are in units of the noise's variance. They start at the worth of one row.
  let penalties = moments.map((_, index) => gram[index * size + index] / target.length || 1);
  for (let round = 1; ; round++) {
    const penalised = gram.slice();
    for (let index = 0; index < size; index++) penalised[index * size + index] += penalties[index];
    const solve = symmetricSolver(penalised, size);
    const coefficients = solve(moments);
    const noise = (total - dot(coefficients, moments)) / target.length;
    if (round === ROUNDS || !(noise > 0)) return coefficients;
    penalties = coefficients.map((coefficient, index) => {
      const uncertainty = solve(moments.map((_, other) => Number(other === index)))[index];
      return 1 / (coefficient ** 2 / noise + uncertainty);
    });
  }
}

/** Σ coefficient × column over rows [from, to). */
export function regressorEffect(
  columns: Float64Array[],
  coefficients: Float64Array,
  from: number,
  to: number,
) {
  const effect = new Float64Array(to - from);
  for (const [index, column] of columns.entries()) {
    for (let row = from; row < to; row++) effect[row - from] += coefficients[index] * column[row];
  }
  return effect;
}
