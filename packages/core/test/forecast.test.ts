import fc from "fast-check";
import { expect, test } from "vitest";
import { Forecast, PathcastError } from "../src/index";

const times = ["2024-01-01", "2024-02-01", "2024-03-01", "2024-04-01"];
const forecast = new Forecast({ horizon: 4, times, paths: [3, 1, 2, 10, 30, 20, 5, 5, 8, 0, -1, 4] });

test.each([
  ["step", forecast.step(1), [10, 30, 20]],
  ["path", forecast.path(1), [1, 30, 5, -1]],
  ["mean", forecast.mean(), [2, 20, 6, 1]],
  ["median", forecast.median(), [2, 20, 5, 0]],
  ["quantile", forecast.quantile(0.75), [2.5, 25, 6.5, 2]],
  ["interval", forecast.interval(0.5).lower, [1.5, 15, 5, -0.5]],
  ["probabilityAbove", forecast.probabilityAbove(5), [0, 1, 1 / 3, 0]],
  ["sum", forecast.sum(1, 3).paths, [15, 35, 28]],
  ["sum of all", forecast.sum().paths, [18, 35, 34]],
  ["aggregate", forecast.aggregate(2).paths, [13, 31, 22, 5, 4, 12]],
  ["cumulative", forecast.cumulative().path(0), [3, 13, 18, 18]],
  [
    "the times of totals",
    [...forecast.aggregate(2).times, ...forecast.sum(1, 3).times],
    [times[0], times[2], times[1]],
  ],
])("%s, worked by hand", (_, actual, expected) => {
  expect([...actual]).toEqual(expected);
});

test("quantiles asked for in any order match a sort, never cross, and leave the paths alone", () => {
  const samples = fc.array(
    fc.oneof(fc.integer({ min: 0, max: 3 }), fc.double({ min: -1e6, max: 1e6, noNaN: true })),
    {
      minLength: 1,
      maxLength: 400,
      size: "max",
    },
  );
  const probabilities = fc.array(fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100));
  fc.assert(
    fc.property(samples, probabilities, (paths, asked) => {
      const own = new Forecast({ horizon: 1, paths });
      const sorted = [...paths].sort((a, b) => a - b);
      for (const probability of asked) {
        const position = (paths.length - 1) * probability;
        const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
        expect(own.quantile(probability)[0]).toBeCloseTo(low + (position % 1) * (high - low), 6);
      }
      const rising = [...asked].sort((a, b) => a - b).map((probability) => own.quantile(probability)[0]);
      expect(rising.every((value, index) => index === 0 || value >= rising[index - 1])).toBe(true);
      expect([...own.paths]).toEqual(paths);
    }),
    { seed: 1 },
  );
});

test.each([
  [() => forecast.quantile(90), /from 0 to 1; got 90/],
  [() => forecast.interval(80), /from 0 to 1; got 80/],
  [() => forecast.step(4), /from 0 to 3; got 4/],
  [() => forecast.path(-1), /from 0 to 2; got -1/],
  [() => forecast.sum(2, 2), /from 3 to 4; got 2/],
  [() => forecast.aggregate(3), /divisor of the horizon, 4/],
  [() => new Forecast({ horizon: 2, paths: [1, 2, 3] }), /each of the 2 steps/],
  [() => new Forecast({ horizon: 1, paths: [1, Number.NaN] }), /paths\[1\].*NaN/],
])("refusal %#", (call, message) => {
  expect(call).toThrow(PathcastError);
  expect(call).toThrow(message);
});
