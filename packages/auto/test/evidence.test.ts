import { expect, test } from "vitest";
import { planTrials, weighByTrials } from "../src/auto/evidence";

const zeros = new Float64Array(60);
const off = (by, { origins }) => origins.map(() => Float64Array.of(by, -by));

test("trials count back from the last value, and leave half of the series to learn from", () => {
  const values = zeros.slice().fill(Number.NaN, 56);
  expect(planTrials(values, 7, 7)).toEqual({ origins: [49, 42, 35, 28], horizon: 14 });
  expect(planTrials(values.subarray(0, 9), 1, 4).origins).toEqual([]);
});

test.each([
  [6, 16],
  [3, 4],
  [0, 1],
])("after %d trials, half the error is worth %d times the prior weight", (count, factor) => {
  const trials = { origins: planTrials(zeros, 1, 4).origins.slice(0, count), horizon: 8 };
  const [better, worse] = weighByTrials(zeros, trials, [
    { prior: 0.25, forecasts: off(1, trials) },
    { prior: 0.75, forecasts: off(2, trials) },
  ]);
  expect(better / worse).toBeCloseTo(factor / 3, 12);
});

test("a row that one member cannot forecast counts for none", () => {
  const contenders = [Float64Array.of(1, Number.NaN), Float64Array.of(1, 99)].map((own) => ({
    prior: 1,
    forecasts: [own],
  }));
  expect(weighByTrials(zeros, { origins: [50], horizon: 2 }, contenders)).toEqual([0.5, 0.5]);
});
