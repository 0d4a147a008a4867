import { expect, test } from "vitest";
import { fillMissing, logGamma, mad, mean, median, quantile, symmetricSolver, variance } from "../src/kit";

const values = [4, Number.NaN, 1, 9, 2];

test.each([
  ["mean", mean(values), 4],
  ["variance", variance(values), 38 / 3],
  ["variance far from 0", variance(values.map((value) => value + 1e12)), 38 / 3],
  ["median", median(values), 3],
  ["quantile", quantile(values, 0.9), 7.5],
  ["mad", mad(values), 1.4826 * 1.5],
  ["logGamma(1/2)", logGamma(0.5), Math.log(Math.PI) / 2],
  ["logGamma(21)", logGamma(21), Math.log(2432902008176640000)],
])("%s, worked by hand", (_, actual, expected) => {
  expect(actual).toBeCloseTo(expected, 12);
});

test("nothing to summarize gives NaN", () => {
  expect([mean([]), median([Number.NaN]), variance([1])]).toEqual([Number.NaN, Number.NaN, Number.NaN]);
});

test("gaps are filled on a line, and ends with the nearest value", () => {
  expect([...fillMissing([Number.NaN, 1, Number.NaN, Number.NaN, 7, Number.NaN])]).toEqual([
    1, 1, 3, 5, 7, 7,
  ]);
});

test("the symmetric solver gives 0 to a column that repeats another", () => {
  expect([...symmetricSolver(Float64Array.of(4, 2, 2, 10), 2)([8, 22])]).toEqual([1, 2]);
  expect([...symmetricSolver(Float64Array.of(4, 4, 4, 4), 2)([8, 8])]).toEqual([2, 0]);
});
