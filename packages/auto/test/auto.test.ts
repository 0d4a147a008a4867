import { readFileSync } from "node:fs";
import { createRandom } from "@pathcast/core";
import { detectPeriod, mean, randomNormal } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { fitAuto, fitNaive, loadModel } from "../src/index";

function make(rows, value, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: rows }, (_, row) => value(row, randomNormal(random), random()));
}
const wave = (row, period) => Math.sin((2 * Math.PI * row) / period);
const names = (model) => model.members.map(({ name }) => name);
const passengers = readFileSync("samples/air-passengers.csv", "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => Number(line.split(",")[1]));

describe("the period", () => {
  test.each([2, 4, 7, 12, 17, 24, 52, 100])("%d is found under noise and a trend", (period) => {
    const values = make(
      Math.max(60, 5 * period),
      (row, noise) => row / 5 + 6 * wave(row + 0.5, period) + noise,
    );
    expect(detectPeriod(Float64Array.from(values))).toBe(period);
  });

  test("is seldom found in noise or a random walk", () => {
    const found = Array.from({ length: 200 }, (_, seed) => {
      let level = 0;
      const values = make(100, (_row, noise) => (level = (seed % 2) * level + noise), seed);
      return Number(detectPeriod(Float64Array.from(values)) > 1);
    });
    expect(mean(found)).toBeLessThan(0.06);
  });

  test("comes from the option, else the times, else the values", () => {
    const times = passengers.map((_, row) => new Date(Date.UTC(1949, 3 * row)));
    expect(fitAuto(passengers).periods).toEqual([12]);
    expect(fitAuto({ values: passengers, times }).periods).toEqual([4]);
    expect(fitAuto({ values: passengers, times }, { period: 1 }).periods).toEqual([]);
  });

  test.each([52, 365.25 / 7])("52 stands for %d when the peaks say so", (period) => {
    const values = make(420, (row, noise) => 50 + (row % period < 1 ? 40 : 0) + noise);
    expect(fitAuto(values, { period: 52 }).periods).toEqual([period]);
  });
});

test("hourly data gets its day, its week and an autoregression", () => {
  const signal = (row) => 100 + 30 * wave(row, 24) - (row % 168 >= 120 ? 20 : 0);
  const model = fitAuto(make(700, (row, noise) => signal(row) + noise));
  expect(model.periods).toEqual([24, 168]);
  expect(names(model)).toContain("autoregression");
  expect(
    mean(model.pointForecast({ horizon: 168 }).map((value, step) => Math.abs(value - signal(700 + step)))),
  ).toBeLessThan(1.5);
});

test("on the airline data it prefers logs, says so, and has under half of seasonal naive's error", () => {
  const [train, test] = [passengers.slice(0, 132), passengers.slice(132)];
  const error = (model) =>
    mean(model.pointForecast({ horizon: 12 }).map((value, step) => Math.abs(value - test[step])));
  const model = fitAuto(train);
  expect(error(model)).toBeLessThan(error(fitNaive(train, { period: 12 })) / 2);
  expect(model.description).toMatch(/^\d+% neural, (\d+% structural, )?\d+% structural on logs; period 12$/);
  const weightOf = (name) => model.members.find((member) => member.name === name)?.weight ?? 0;
  expect(weightOf("structural on logs")).toBeGreaterThan(weightOf("structural"));
});

test.each([1, 0.25])("intermittent sales in units of %d are drawn from the history, saved or not", (unit) => {
  const model = fitAuto(make(40, (_row, _noise, uniform) => unit * Math.max(0, Math.ceil(10 * uniform - 7))));
  const { paths } = model.update([0, unit]).predict({ horizon: 6 });
  expect(new Set(paths)).toEqual(new Set([0, unit, 2 * unit, 3 * unit]));
  expect(
    loadModel(JSON.parse(JSON.stringify(model)))
      .update([0, unit])
      .predict({ horizon: 6 }).paths,
  ).toEqual(paths);
});

test("zeros that follow a season are not taken for intermittence", () => {
  const model = fitAuto(
    make(48, (row, noise) => (row % 12 > 9 ? 100 + 5 * noise : 0)),
    { period: 12 },
  );
  const median = model.predict({ horizon: 12 }).median();
  expect(median[5]).toBeLessThan(2);
  expect(median[11]).toBeGreaterThan(85);
});

test("a history that is never negative gives no negative forecast, unless allowed or overtaken", () => {
  const falling = make(30, (row, noise) => 95 - 3 * row + noise);
  const least = (model) =>
    Math.min(...model.predict({ horizon: 20 }).paths, ...model.pointForecast({ horizon: 20 }));
  expect(least(fitAuto(falling))).toBe(0);
  expect(least(fitAuto(falling, { allowNegative: true }))).toBeLessThan(-20);
  expect(least(fitAuto(falling).update([4, 1, -2]))).toBeLessThan(-20);
});

test("naive repeats the last season, reaching further back for a missing value", () => {
  const model = fitNaive([1, 2, 3, 4, null, 6], { period: 3 });
  expect([...model.pointForecast({ horizon: 4 })]).toEqual([4, 2, 6, 4]);
  expect([...model.residuals]).toEqual([Number.NaN, Number.NaN, Number.NaN, 3, Number.NaN, 3]);
});
