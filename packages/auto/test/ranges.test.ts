// The default on processes whose true ranges are known.
import { createRandom } from "@pathcast/core";
import { mean, randomNormal, randomPoisson } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { likenessToNoise } from "../src/auto/calibrate";
import { steadyGrowthMember } from "../src/auto/steady-growth";
import { fitAuto, loadModel } from "../src/index";

/** The middle 80% of a standard normal variable is this wide. */
const NORMAL_WIDTH = 2.563;

const repeat = (length, value) => Array.from({ length }, (_, row) => value(row));
const make = (length, valueAt, seed = 0) => {
  const random = createRandom(seed);
  return repeat(length, (row) => valueAt(row, randomNormal(random), random));
};
const meanOver = (seeds, measure) => mean(repeat(seeds, measure));
const reopen = (model) => loadModel(JSON.parse(JSON.stringify(model)));
const fitDays = (values) => fitAuto(values, { period: 7 });

function widthOf(forecast, level = 0.8) {
  const { lower, upper } = forecast.interval(level);
  return mean(upper.map((value, step) => value - lower[step]));
}

function coverageOf(forecast, truth) {
  const { lower, upper } = forecast.interval(0.8);
  return mean(truth.map((value, step) => Number(value >= lower[step] && value <= upper[step])));
}

function lasting(kept, seed) {
  const values = make(164, (_, noise) => noise, seed);
  for (let row = 1; row < values.length; row++) values[row] += kept * values[row - 1];
  return values.map((value) => 500 + value);
}

test.each([
  ["noise", 0],
  ["fading shocks", 0.7],
  ["a random walk", 1],
])("the 80% interval holds about its share of %s", (_, kept) => {
  const coverage = meanOver(100, (seed) => {
    const values = lasting(kept, seed);
    const truth = values.splice(150);
    return coverageOf(fitDays(values).predict({ horizon: 14, samples: 200 }), truth);
  });
  expect(Math.abs(coverage - 0.8)).toBeLessThan(0.08);
});

test.each([
  [200, 1.6],
  [1095, 1.4],
])("after %d days of Poisson counts, a total's range is under %d times the true one", (rows, most) => {
  const ratio = meanOver(20, (seed) => {
    const model = fitDays(make(rows, (_, __, random) => randomPoisson(random, 50), seed));
    return widthOf(model.predict({ horizon: 28 }).sum()) / (NORMAL_WIDTH * Math.sqrt(28 * 50));
  });
  expect(ratio).toBeGreaterThan(1);
  expect(ratio).toBeLessThan(most);
});

describe.each([3, 1 / 3])("60 days after the noise became %d times as large", (factor) => {
  const series = (seed) =>
    make(500, (row, noise) => 200 + 10 * (row % 7) + 5 * noise * (row < 440 ? 1 : factor), seed);

  test.each([
    ["a fit", fitDays],
    ["an update", (values) => fitDays(values.slice(0, 440)).update(values.slice(440))],
  ])("the ranges of %s have followed it", (_, modelOf) => {
    const width = meanOver(10, (seed) => widthOf(modelOf(series(seed)).predict({ horizon: 28 })));
    expect(width / (NORMAL_WIDTH * 5 * factor)).toBeGreaterThan(0.85);
    expect(width / (NORMAL_WIDTH * 5 * factor)).toBeLessThan(1.35);
  });

  test("a saved model has the same ranges", () => {
    const model = fitDays(series(0));
    expect(reopen(model).predict({ horizon: 3 }).paths).toEqual(model.predict({ horizon: 3 }).paths);
  });
});

test.each([
  ["independent normal draws", (_, noise) => noise, 1],
  ["a lasting error", (_, noise) => 2 + noise / 2, 0],
  ["rare bursts", (row, noise) => (row % 14 === 5 ? 6 : noise / 10), 0],
])("the likeness to noise of %s", (_, scoreAt, likeness) => {
  expect(likenessToNoise(repeat(6, (seed) => make(50, scoreAt, seed)))).toBe(likeness);
});

test("a clean line is followed for a year, in a range well within its rise", () => {
  const forecast = fitDays(make(730, (row, noise) => 100 + row + noise)).predict({ horizon: 365 });
  const { lower, upper } = forecast.interval(0.95);
  expect(lower[364]).toBeLessThan(1194);
  expect(upper[364]).toBeGreaterThan(1194);
  expect(upper[364] - lower[364]).toBeLessThan(365 / 2);
});

describe("steady growth", () => {
  const growing = (seed, rows = 24) =>
    make(rows, (row, noise) => 100 * 1.02 ** row * (1 + 0.02 * noise), seed);
  const fitMonths = (values) => fitAuto(values, { period: 12 });

  test("of 2% a month goes on for a year, within the range", () => {
    const results = repeat(30, (seed) => {
      const values = growing(seed, 36);
      const truth = values.splice(24);
      const forecast = fitMonths(values).predict({ horizon: 12 });
      return [forecast.median()[11] / (100 * 1.02 ** 35), coverageOf(forecast, truth)];
    });
    expect(Math.abs(mean(results.map(([ratio]) => ratio)) - 1)).toBeLessThan(0.04);
    expect(mean(results.map(([, coverage]) => coverage))).toBeGreaterThan(0.75);
  });

  test("of 10% a month is hardly bent in half a year", () => {
    const values = make(36, (row, noise) => 200 * 1.1 ** row * (1 + 0.01 * noise));
    const forecast = fitMonths(values).predict({ horizon: 6 });
    expect(Math.abs(forecast.median()[5] / (200 * 1.1 ** 41) - 1)).toBeLessThan(0.1);
    expect(forecast.quantile(0.9)[5]).toBeGreaterThan(200 * 1.1 ** 41);
  });

  test("compounds, with its season, for as long as it was seen, and then goes on as a line", () => {
    const values = Float64Array.from(repeat(13, (row) => 2 ** row * (row % 2 ? 3 : 1)));
    const forecast = steadyGrowthMember(values, 2).model.pointForecast({ horizon: 14 });
    expect(forecast[0] / (3 * 2 ** 13)).toBeCloseTo(1, 9);
    expect(forecast[13] / 2 ** 24).toBeCloseTo(1 + 2 * Math.LN2, 9);
  });

  test.each([
    ["a random walk", lasting(1, 1).slice(0, 60)],
    ["noise", lasting(0, 1).slice(0, 60)],
    ["a decline", growing(1).reverse()],
  ])("is not seen in %s", (_, values) => {
    expect(steadyGrowthMember(Float64Array.from(values), 12)).toBeUndefined();
  });

  test("is saved, and follows an update that leaves its curve", () => {
    const model = fitMonths(growing(1, 36));
    expect(model.description).toContain("steady growth");
    expect(reopen(model).predict({ horizon: 3 }).paths).toEqual(model.predict({ horizon: 3 }).paths);
    const [next] = reopen(model).update([100, null, 102, 99, 101, 100]).pointForecast({ horizon: 1 });
    expect(Math.abs(next / 100 - 1)).toBeLessThan(0.15);
  });
});

test("one busy day more or less hardly moves a month's total", () => {
  const guests = make(300, (row, _, random) =>
    randomPoisson(random, (25 + 4 * (row % 7)) * (0.5 + random())),
  );
  const totals = [[51], [51, 13], [51, 13, 67], [51, 13, 67, 20]].map(
    (latest) =>
      fitDays([...guests, ...latest])
        .predict({ horizon: 35 })
        .sum()
        .mean()[0],
  );
  expect(Math.max(...totals) / Math.min(...totals)).toBeLessThan(1.15);
});
