import { createRandom } from "@pathcast/core";
import { describe, expect, test } from "vitest";
import { cholesky, inverseTrace, pseudoInverse, solveCholesky } from "../src/algebra/cholesky";
import { shiftedSolver } from "../src/algebra/shifted-systems";
import { dot, multiply } from "../src/algebra/vectors";
import { thin } from "../src/changepoints/thin";
import { normalHalfWidth } from "../src/normal-width";
import { adaptiveLasso } from "../src/regression/lasso";
import { foldsOf } from "../src/regression/moments";
import { repeat, worstError } from "./series";

const vector = (...entries) => Float64Array.from(entries);

describe.each([
  [1, 1],
  [2, 5],
  [9, 4],
  [30, 50],
])("a Gram matrix of %d columns and %d rows", (size, rows) => {
  const random = createRandom(size);
  const columns = repeat(size, () => new Float64Array(rows).map(() => random() - 0.5));
  const gram = columns.map((column) => multiply(columns, column));
  const right = multiply(columns, new Float64Array(rows).map(random));
  const miss = (solution, shift) =>
    worstError(multiply(gram, solution), (row) => right[row] - shift * solution[row]);

  test.each([1e-5, 1, 1e5])("both ridge solvers satisfy the equations at a shift of %d", (shift) => {
    expect(miss(shiftedSolver(gram, right)(shift), shift)).toBeLessThan(1e-10);
    expect(miss(solveCholesky(cholesky(gram, shift), right), shift)).toBeLessThan(1e-10);
  });

  test("the pseudo-inverse finds the rank, and is the limit of ridge", () => {
    const { rank, solve } = pseudoInverse(gram, 1e-11);
    const ridge = solveCholesky(cholesky(gram, 1e-8), right);
    expect(rank).toBe(Math.min(size, rows));
    expect(worstError(solve(right), (row) => ridge[row])).toBeLessThan(1e-5);
  });
});

test("the trace of an inverse", () => {
  // [[2, 1], [1, 3]]⁻¹ = [[3, −1], [−1, 2]] / 5
  expect(inverseTrace(cholesky([vector(2, 1), vector(1, 3)]))).toBeCloseTo(1, 14);
});

test("on orthogonal columns the lasso is a soft threshold", () => {
  const rows = repeat(20, (row) => vector(row % 2 ? 1 : -1, row % 4 < 2 ? 1 : -1));
  const target = Float64Array.from(rows, (row) => 7 + dot(row, vector(10, -0.5)));
  const folds = foldsOf({ width: 2, row: (index) => rows[index], target });
  const lasso = (strength) =>
    Array.from(adaptiveLasso(folds, vector(1, 1), strength), (value) => +value.toFixed(9));
  // The largest penalty is 10, and each sixth of the strength divides it by 10.
  expect([1, 5 / 6, 4 / 6, 0].map(lasso)).toEqual([
    [0, 0],
    [9, 0],
    [9.9, -0.4],
    [10, -0.5],
  ]);
});

test.each([
  ["distant changes all stay", [1, 0, 0, 2, 0, 0, 1], 3, [0, 3, 6]],
  ["a window keeps its largest", [0, 1, -5, 2], 3, [2]],
  ["a close, smaller pick is dropped", [1, 0, 5, 4], 3, [2]],
  ["a close, larger pick replaces the last, and the hole is refilled", [1, 0, 4, 5], 3, [0, 3]],
  ["a distance of 0 keeps everything", [1, 1, 0, 1], 0, [0, 1, 3]],
])("thinning: %s", (_, changes, distance, kept) => {
  expect(thin(changes, distance)).toEqual(kept);
});

test.each([
  [0.5, 0.674489750196082],
  [0.95, 1.959963984540054],
  [0.999999, 4.891638475699],
])("a coverage of %d is ±%d", (coverage, z) => {
  expect(normalHalfWidth(coverage)).toBeCloseTo(z, 8);
});
