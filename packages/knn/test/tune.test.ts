import { PathcastError } from "@pathcast/core";
import { expect, test, vi } from "vitest";
import { tuneKnn } from "../src/index";
import { expectClose, repeat } from "./support";

const price = repeat(30, (row) => (row * row) % 11);
const sales = price.map((value, row) => 100 - 3 * value + (row % 4));
const byTime = (k) => ({ k, weights: { time: 1, season: 0, regressors: 0 } });
const ks = (options) =>
  [...new Set(tuneKnn(sales, options).candidates.map(({ k }) => k))].sort((a, b) => a - b);

test("k is drawn from minK to maxK, by default 1 to 40% of the rows", () => {
  expect(ks({})).toEqual(repeat(12, (index) => index + 1));
  expect(ks({ minK: 4, maxK: 4 })).toEqual([4]);
  expect(ks({ testHorizon: 7, holdout: 20 })).toEqual([1, 2, 3]);
});

test("only a maxK that was given warns when it is capped", () => {
  expect(tuneKnn(sales, { holdout: 26 }).warnings).toEqual([]);
  expect(tuneKnn(sales, { maxK: 50 }).warnings.join()).toMatch(/from 50 to 29/);
});

test("drawn weights sum to 1 over the parts that the series has, and follow the seed", () => {
  const { candidates } = tuneKnn(sales, { period: 4, seed: 5 });
  const totals = candidates.map(({ weights }) => weights.time + weights.season);
  expectClose(totals, new Array(100).fill(1), 1e-15);
  expect(tuneKnn(sales, { period: 4, seed: 5 }).candidates).toEqual(candidates);
  expect(tuneKnn(sales, { period: 4, seed: 6 }).candidates).not.toEqual(candidates);
});

test("the loss sees the test rows that have a value, forecast from the rows before the test", () => {
  const loss = vi.fn(() => 1);
  tuneKnn([1, 2, 4, 5, null, 7, 99], { testHorizon: 3, holdout: 1, candidates: [byTime(2)], loss });
  expect(loss.mock.calls).toEqual([[Float64Array.of(5, 7), Float64Array.of(3, 3)]]);
});

test("the hold-out changes nothing, not even the scaling", () => {
  const losses = (last) => {
    const series = { values: sales.with(29, last), regressors: { price: price.with(29, last) } };
    return tuneKnn(series, { period: 4, testHorizon: 5, holdout: 1, standardize: true }).losses;
  };
  expect(losses(1e6)).toEqual(losses(1));
});

test("the earliest wins a tie, and a loss that is not finite never wins", () => {
  const losses = [Number.NaN, -Infinity, 1 + 1e-14, 1];
  expect(tuneKnn(sales, { candidates: 4, loss: () => losses.shift() }).winner).toBe(2);
});

test("a zero is fine under another loss", () => {
  expect(tuneKnn([3, 2, 0], { candidates: [byTime(2), byTime(1)], loss: "mae" })).toMatchObject({
    winner: 1,
    loss: 2,
  });
});

test.each([
  [[3, 2, 0], {}, /zero.*loss: "mae"/],
  [[3, 2, null], {}, /all missing/],
  [[3], {}, /leave no value before the test/],
  [sales, { testHorizon: 20, holdout: 20 }, /leave no value before the test/],
  [sales, { minK: 13 }, /minK must be at most maxK, which is 12/],
  [sales, { candidates: [] }, /candidates must be/],
  [sales, { candidates: [byTime(0)] }, /candidates\[0\].k/],
  [sales, { loss: () => Number.NaN }, /finite number/],
  [sales, { loss: () => undefined }, /must return a number/],
  [sales, { horizon: 3 }, /"horizon"/],
])("refusal %#", (values, options, message) => {
  expect(() => tuneKnn(values, options)).toThrow(PathcastError);
  expect(() => tuneKnn(values, options)).toThrow(message);
});
