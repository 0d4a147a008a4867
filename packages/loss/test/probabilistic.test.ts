import { Forecast } from "@pathcast/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { coverage, crps, intervalScore, mase, meanPinballLoss, scaledQuantileLoss } from "../src";

const zeroToTen = Array.from({ length: 11 }, (_, index) => index);
const twoSteps = new Forecast({ paths: [...zeroToTen, ...zeroToTen], horizon: 2 });

test("CRPS equals its definition over all pairs of samples", () => {
  const value = fc.integer({ min: -50, max: 50 });
  const meanDistance = (samples, to) =>
    samples.reduce((sum, sample) => sum + Math.abs(sample - to), 0) / samples.length;
  const property = fc.property(fc.array(value, { minLength: 1 }), value, (paths, actual) => {
    const spread = paths.reduce((sum, sample) => sum + meanDistance(paths, sample), 0) / paths.length;
    expect(crps([actual], new Forecast({ paths, horizon: 1 }))).toBeCloseTo(
      meanDistance(paths, actual) - spread / 2,
      10,
    );
  });
  fc.assert(property, { seed: 1 });
});

test("CRPS of a uniform distribution at its end is 1/3, however far from 0 it lies", () => {
  const paths = Array.from({ length: 1024 }, (_, index) => 1e12 + (index + 0.5) / 1024);
  expect(crps([1e12], new Forecast({ paths, horizon: 1 }))).toBeCloseTo(1 / 3, 5);
});

test("steps without an actual value are skipped", () => {
  expect(crps([null, 3], twoSteps)).toBe(crps([3, 3], twoSteps));
  expect(crps([null, null], twoSteps)).toBeNaN();
  expect(coverage([null, 3], twoSteps.interval(0.8))).toBe(1);
});

test("the mean pinball loss is over the deciles, or the probabilities given", () => {
  // Σ p·(10 − 10p) over the deciles is 16.5.
  expect(meanPinballLoss([10, 10], twoSteps)).toBeCloseTo(16.5 / 9, 12);
  expect(meanPinballLoss([10, 0], twoSteps, [0.5])).toBe(2.5);
});

test("the scaled quantile loss of a single path is its MASE", () => {
  const scale = { history: [1, 4, 2, 8] };
  const single = new Forecast({ paths: [5, 9], horizon: 2 });
  expect(scaledQuantileLoss([7, 3], single, scale)).toBeCloseTo(mase([7, 3], [5, 9], scale), 12);
});

test("coverage includes the ends, and the interval score charges for width and misses", () => {
  const interval = { lower: [1, 1, 1, 1], upper: [9, 9, 9, 9] };
  expect(coverage([1, 9, 0, 12], interval)).toBe(0.5);
  expect(intervalScore([1, 9, 0, 12], interval, 0.8)).toBeCloseTo(8 + (10 * (1 + 3)) / 4, 12);
  expect(coverage([1], { lower: [null], upper: [2] })).toBeNaN();
});

test.each([
  [() => crps([1], twoSteps), /each of the forecast's 2 steps/],
  [() => crps([1], [1]), /forecast must be a Forecast/],
  [() => coverage([1, 2], twoSteps), /forecast.interval\(0.8\)/],
  [() => coverage([1], { lower: [2], upper: [0] }), /at least the lower end, 2; got 0/],
  [() => intervalScore([1, 2], twoSteps.interval(0.8), 80), /below 1; got 80/],
  [() => meanPinballLoss([1, 2], twoSteps, []), /probabilities must be/],
])("refuses bad input: %#", (call, message) => {
  expect(call).toThrow(message);
});
