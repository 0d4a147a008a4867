import { createRandom } from "@pathcast/core";
import { mean, randomNormal, standardDeviation } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { addContributions, boostTrees, predictTrees } from "../src/index";

const ROWS = 800;
function column(valueAt, seed) {
  const random = createRandom(seed);
  return Float64Array.from({ length: ROWS }, (_, row) => valueAt(random, row));
}
const [x, z] = [1, 2].map((seed) => column((random) => random(), seed));
const noise = column(randomNormal, 3);
const at = (forests, ...columns) => [
  ...predictTrees(
    forests,
    columns.map((own) => Float64Array.from(own)),
  ),
];
const within = (values, tolerance) =>
  values.map((value) => expect.toSatisfy((own) => Math.abs(own - value) < tolerance));

test("a step is learnt, and the held-out errors are the noise", () => {
  const target = x.map((value, row) => 1000 + (value > 0.5 ? 10 : 0) + noise[row]);
  const { forests, errors, gain, score } = boostTrees([{ values: x }, { values: z }], target);
  expect(at(forests, [0.2, 0.8], [0.5, 0.5])).toEqual(within([1000, 1010], 0.4));
  expect([standardDeviation(errors)]).toEqual(within([1], 0.3));
  // The mean absolute error goes from 5 to 0.8.
  expect([gain]).toEqual(within([0.84], 0.03));
  expect(score).toBeGreaterThan(10);
});

test("one split cuts out a range", () => {
  const day = column((_, row) => row % 50, 1);
  const target = day.map((own, row) => (own >= 20 && own < 23 ? 5 : 0) + noise[row]);
  const { forests } = boostTrees([{ values: day, ranged: true }], target, { depth: 1 });
  expect(forests[0][1].split).toMatchObject({ from: 20, to: 23 });
});

test("two features that matter only together are found", () => {
  const [a, b] = [column((_, row) => row % 2, 1), column((_, row) => Number(row % 8 < 2), 1)];
  const truth = (own, other) => (2 * own - 1) * (other ? 6 : -2);
  const target = a.map((own, row) => truth(own, b[row]) + noise[row]);
  const { forests } = boostTrees([{ values: a }, { values: b }], target);
  expect(at(forests, [0, 0, 1, 1], [0, 1, 0, 1])).toEqual(within([2, -6, -2, 6], 0.5));
});

test.each([1, -1])("with the direction %d, a prediction never turns, though the data does", (direction) => {
  const target = x.map(
    (value, row) => direction * (8 * value * z[row] + 2 * Math.sin(12 * value)) + noise[row],
  );
  const { forests } = boostTrees([{ values: x, direction }, { values: z }], target);
  const grid = Array.from({ length: 101 }, (_, step) => step / 100);
  for (const other of [0.1, 0.5, 0.9]) {
    const curve = at(
      forests,
      grid,
      grid.map(() => other),
    ).map((value) => direction * value);
    expect(Math.min(...curve.slice(1).map((value, step) => value - curve[step]))).toBeGreaterThan(-1e-12);
  }
  const [low, high] = at(forests, [0.3, 1], [0.9, 0.9]);
  expect(direction * (high - low)).toBeGreaterThan(3);
});

test("noise gains next to nothing", () => {
  for (let seed = 10; seed < 30; seed++)
    expect(
      boostTrees([{ values: x, ranged: true }, { values: z }], column(randomNormal, seed)).gain,
    ).toBeLessThan(0.015);
});

test("missing rows and wild ones do not mislead it", () => {
  const target = x.map((value, row) =>
    row % 7 === 0 ? Number.NaN : row % 97 === 1 ? 100 : (value > 0.5 ? 10 : 0) + noise[row],
  );
  expect(at(boostTrees([{ values: x }], target).forests, [0.2, 0.8])).toEqual(within([0, 10], 0.7));
});

test("contributions go to the feature that matters", () => {
  const { forests } = boostTrees(
    [{ values: x }, { values: z }],
    z.map((value, row) => 20 * value + noise[row]),
  );
  const totals = [x, z].map(() => new Float64Array(ROWS));
  const base = addContributions(forests[0], [x, z], totals);
  expect([base, mean(totals[1])]).toEqual(within([10, 0], 0.4));
  expect(totals.map(standardDeviation)).toEqual(within([0, 20 / Math.sqrt(12)], 0.4));
});

test.each([
  [[], {}, /features must be/],
  [[{ values: x.subarray(1) }], {}, /features\[0\].values must be 800 finite/],
  [[{ values: x.map(() => Number.NaN) }], {}, /features\[0\].values/],
  [[{ values: x }], { depth: 0 }, /depth/],
  [[{ values: x }], { deep: 3 }, /deep/],
])("bad input %# is refused", (features, options, message) => {
  expect(() => boostTrees(features, noise, options)).toThrow(message);
});
