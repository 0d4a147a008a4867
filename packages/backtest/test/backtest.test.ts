import { expect, test } from "vitest";
import { backtest } from "../src";

const line = Array.from({ length: 12 }, (_, row) => 2 * row);
const drift = ({ values }) => ({
  pointForecast: ({ horizon }) =>
    Array.from({ length: horizon }, (_, step) => values.at(-1) + 2 * (step + 1)),
});

test("a fit of your own is compared with the naive baseline", () => {
  const { models } = backtest(line, { models: [{ name: "drift", fit: drift }], horizon: 3 });
  expect(models.map(({ name, rank }) => [name, rank])).toEqual([
    ["drift", 1],
    ["naive", 2],
  ]);
  expect(models[0].mae).toBe(0);
  // The last value misses by 2, 4 and 6.
  expect(models[1].mae).toBeCloseTo(4, 0);
});

test("no other model is known by name", () => {
  expect(() => backtest(line, { models: ["tulip"] })).toThrow(/naive.*tulip/);
});
