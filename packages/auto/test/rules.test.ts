import { createRandom } from "@pathcast/core";
import { randomNormal, randomPoisson } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { withoutLastSlip, withoutStrayLows } from "../src/auto/slips";
import { fitAuto, loadModel } from "../src/index";

const make = (length, valueAt, seed = 0) => {
  const random = createRandom(seed);
  return Array.from({ length }, (_, row) => valueAt(row, randomNormal(random), random));
};
const reopen = (model) => loadModel(JSON.parse(JSON.stringify(model)));
const total = (model) => model.predict({ horizon: 14 }).sum().median()[0];
const weekly = make(200, (row, noise) => (row % 7 < 2 ? 40 : 100) * (1 + 0.08 * noise));
const withLast = (factor) => weekly.with(-1, weekly.at(-1) * factor);

test.each([
  [
    "growth",
    make(36, (row, noise) => 100 * 1.12 ** row * (1 + 0.1 * noise)),
    (model) => model.pointForecast({ horizon: 48 })[47],
  ],
  [
    "total",
    make(40, (row) => Math.floor(row / 6)),
    (model) => -model.predict({ horizon: 9 }).quantile(0.01)[8],
  ],
  ["stop", [...weekly, ...new Array(30).fill(0)], (model) => model.predict({ horizon: 60 }).sum().mean()[0]],
  ["outlier", withLast(10), (model) => model.predict({ horizon: 14 }).quantile(0.99)[0]],
])("the rule %s is told in a note and can be skipped, saved or not", (rule, values, heldDown) => {
  const note = `\`skipRules: ["${rule}"]\``;
  const [ruled, free] = [[], [rule]].map((skipRules) => fitAuto(values, { period: 7, skipRules }));
  for (const model of [ruled, reopen(ruled)])
    expect(model.warnings.filter((warning) => warning.includes(note))).toHaveLength(1);
  expect(reopen(free).warnings.join()).not.toContain(note);
  expect(heldDown(reopen(free))).toBeGreaterThan(heldDown(ruled));
});

test("a note goes when its rule no longer holds", () => {
  const rising = fitAuto(make(40, (row) => row * row + (row % 3)));
  expect(rising.warnings.join()).toContain("never fallen");
  expect(rising.update([5]).warnings.join()).not.toContain("never fallen");
  const stopped = fitAuto([...weekly, ...new Array(30).fill(0)], { period: 7 });
  expect(stopped.update([90]).warnings.join()).not.toContain("stopped");
});

test.each([
  ["growth", /skipRules must be an array/],
  [["grwoth"], /skipRules.*"growth".*grwoth/],
])("refuses skipRules of %j", (skipRules, message) => {
  expect(() => fitAuto(weekly, { skipRules })).toThrow(message);
});

describe("a slip in the last row", () => {
  const clean = total(fitAuto(weekly, { period: 7 }));

  test.each([10, 0.1])("of %d times leaves the total, in a fit and in an update", (factor) => {
    const values = withLast(factor);
    const updated = fitAuto(values.slice(0, -1), { period: 7 }).update(values.slice(-1));
    for (const model of [fitAuto(values, { period: 7 }), updated]) {
      expect(Math.abs(total(model) / clean - 1)).toBeLessThan(0.03);
      expect(model.warnings.join()).toContain("set aside");
      expect(model.series.values.at(-1)).toBe(values.at(-1));
    }
  });

  test("is a new level once it repeats", () => {
    const values = Float64Array.of(...withLast(10), 1000);
    expect(withoutLastSlip(values, [7], []).notes).toEqual([]);
  });

  test.each([
    ["heavy tails", (_, noise) => Math.exp(noise)],
    ["small counts", (_, __, random) => randomPoisson(random, 2)],
    ["values around 0", (_, noise) => 1 + noise],
  ])("is seldom seen in %s", (_, valueAt) => {
    const seeds = Array.from({ length: 300 }, (_, seed) => seed);
    const found = seeds.filter(
      (seed) => withoutLastSlip(Float64Array.from(make(120, valueAt, seed)), [7], []).notes.length,
    );
    expect(found.length).toBeLessThanOrEqual(1);
  });
});

describe("a stray value at or below 0", () => {
  const growing = make(
    72,
    (row, noise) => 20 * 1.04 ** row * (1 + 0.2 * Math.sin((row * Math.PI) / 6) + 0.03 * noise),
  );
  const yearAhead = (values) => fitAuto(values, { period: 12 }).predict({ horizon: 12 }).sum().median()[0];

  test.each([-1, 0])("of %d in the first row hardly moves the forecast", (first) => {
    expect(Math.abs(yearAhead(growing.with(0, first)) / yearAhead(growing) - 1)).toBeLessThan(0.02);
  });

  test.each([
    ["among the latest rows", growing.with(-2, 0)],
    ["with many others", growing.map((value, row) => (row % 12 === 0 ? 0 : value))],
    ["where the series comes near 0", growing.map((_, row) => Math.abs(row - 30) ** 2)],
  ])("is kept %s", (_, values) => {
    expect(Array.from(withoutStrayLows(Float64Array.from(values)))).toEqual(values);
  });
});

describe("after an update", () => {
  const line = make(150, (row, noise) => 100 + 2 * row + noise);

  test.each([0, 1])("over flat rows that end a trend, with noise of %d, it asks for a new fit", (size) => {
    const values = make(150, (row, noise) => 100 + 2 * Math.min(row, 99) + size * noise);
    const fitted = fitAuto(values.slice(0, 100));
    const rowByRow = values.slice(100).reduce((model, value) => model.update([value]), fitted);
    for (const model of [fitted.update(values.slice(100)), reopen(rowByRow)])
      expect(model.warnings.join()).toMatch(/below what the model expects.*Fit it again/);
  });

  test.each([[line], [weekly]])("over rows like those before, it does not", (values) => {
    const updated = fitAuto(values.slice(0, 100), { period: 7 }).update(values.slice(100));
    expect(updated.warnings.join()).not.toContain("Fit it again");
  });
});
