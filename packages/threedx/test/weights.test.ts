import { expect, test } from "vitest";
import {
  largestWeightsSumAtMost,
  threedxExponentialWeights,
  threedxSeasonalDecayWeights,
  threedxSeasonalWeights,
  threedxWeights,
} from "../src/index";
import { alphas, expectClose } from "./support";

test("each factor, worked by hand", () => {
  expectClose(threedxExponentialWeights({ alpha: 0.5, n: 3 }), [1 / 7, 2 / 7, 4 / 7], 1e-15);
  expectClose(
    threedxSeasonalWeights({ alphaSeasonal: 0.5, n: 4, period: 4 }),
    [4 / 9, 2 / 9, 1 / 9, 2 / 9],
    1e-15,
  );
  expectClose(
    threedxSeasonalDecayWeights({ alphaSeasonalDecay: 0.5, n: 3, period: 2 }),
    [0.2, 0.4, 0.4],
    1e-15,
  );
});

test("with no weight anywhere, the latest row takes it all", () => {
  expect([...threedxWeights({ ...alphas(1, 1, 0), n: 4, period: 2 })]).toEqual([0, 0, 0, 1]);
});

test("a long period's one seasonal weight does not underflow", () => {
  expect(threedxWeights({ ...alphas(0.99, 1, 0), n: 400, period: 365 })[35]).toBe(1);
});

test("refuses parameters out of range", () => {
  expect(() => threedxWeights({ ...alphas(1.5, 0, 0), n: 4, period: 2 })).toThrow(
    /alpha must .* 0 to 1; got 1.5/,
  );
  expect(() => threedxWeights({ ...alphas(0, 0, 0), n: 0, period: 2 })).toThrow(/n must/);
});

test.each([
  [[0.1, 0.5, 0.4], 2, 0.9, true],
  [[0.1, 0.5, 0.4], 2, 0.89, false],
  [new Array(10).fill(0.1), 3, 0.3, true],
  [[0.5, 0.5], 3, 0.9, false],
  [[], 3, 1, true],
  [[], 3, 0.9, false],
  [[0, 0], 1, 0, false],
])("largestWeightsSumAtMost(%j, %d, %d) is %s", (weights, k, p, expected) => {
  expect(largestWeightsSumAtMost(weights, k, p)).toBe(expected);
});
