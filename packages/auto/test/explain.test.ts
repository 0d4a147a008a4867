import { readFileSync } from "node:fs";
import { createRandom } from "@pathcast/core";
import { mean, randomNormal } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { fitAuto, loadAuto } from "../src/index";
import { dayAt } from "./noises";

const random = createRandom("explain");
const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);
const wave = (row, period) => Math.sin((2 * Math.PI * row) / period);
const namesOf = ({ parts }) => parts.map(({ name }) => name);
const partOf = ({ parts }, name) => parts.find((part) => part.name === name);

/** The mean distance of a part from the truth, over the history and the future. */
function distance(explanation, name, truth) {
  const { history, future } = partOf(explanation, name);
  return mean([...history, ...future].map((value, row) => Math.abs(value - truth(row))));
}

function expectSums(model, options) {
  const explanation = model.explain(options);
  const { parts, noise } = explanation;
  const total = (key, index) => parts.reduce((sum, part) => sum + part[key][index], 0);
  for (const [step, value] of (options.target ?? model.pointForecast(options)).entries()) {
    expect(total("future", step)).toBeCloseTo(value, 8);
  }
  for (const [row, value] of model.series.values.entries()) {
    expect(total("history", row)).not.toBeNaN();
    if (Number.isNaN(value)) expect(noise[row]).toBeNaN();
    else expect(total("history", row) + noise[row]).toBeCloseTo(value, 8);
  }
  return explanation;
}

const WEEK = [-10, -5, 0, 0, 10, 25, -20];
const promotionAt = (day) => Number((day * day) % 23 < 4);
const TRUTH = {
  level: (day) => 300 + 0.02 * day,
  weekly: (day) => WEEK[day % 7],
  yearly: (day) => 30 * wave(day, 365.25),
  promotion: (day) => 50 * promotionAt(day),
};
const salesAt = (day) =>
  Object.values(TRUTH).reduce((sum, part) => sum + part(day), 4 * randomNormal(random));
const days = range(1100);
const shop = {
  times: days.map(dayAt),
  values: days.map(salesAt),
  regressors: { promotion: days.map(promotionAt) },
};
const ahead = { horizon: 40, regressors: { promotion: range(40, 1100).map(promotionAt) } };

test("recovers the level, both seasons and a regressor, each to within half the noise", () => {
  const explanation = expectSums(fitAuto(shop), ahead);
  expect(namesOf(explanation)).toEqual(Object.keys(TRUTH));
  for (const [name, truth] of Object.entries(TRUTH))
    expect(distance(explanation, name, truth), name).toBeLessThan(2);
});

test("closed days belong to the calendar, and the parts can add up to the paths' mean", () => {
  const values = shop.values.map((value, day) => (day % 7 === 6 ? 0 : day % 50 === 9 ? null : value));
  const model = fitAuto({ ...shop, values });
  const explanation = expectSums(model, { ...ahead, target: model.predict(ahead).mean() });
  const { future } = partOf(explanation, "calendar");
  for (const [step, amount] of future.entries()) expect(amount < -250).toBe((1100 + step) % 7 === 6);
  expect(distance(explanation, "level", TRUTH.level)).toBeLessThan(6);
});

test("a season grows with the level", () => {
  const level = (month) => 100 + 5 * month;
  const season = (month) => 0.3 * level(month) * wave(month, 12);
  const values = range(96).map((month) => level(month) + season(month) + randomNormal(random));
  const explanation = expectSums(fitAuto(values, { period: 12 }), { horizon: 12 });
  expect(namesOf(explanation)).toEqual(["level", "season of 12 rows"]);
  expect(distance(explanation, "season of 12 rows", season)).toBeLessThan(2);
});

test("hours have a daily and a weekly season", () => {
  const daily = (hour) => 20 * wave(hour, 24);
  const weekly = (hour) => (hour % 168 >= 120 ? -25 : 10);
  const hours = range(1000);
  const model = fitAuto({
    times: hours.map((hour) => new Date(Date.UTC(2024, 0, 1, hour))),
    values: hours.map((hour) => 100 + daily(hour) + weekly(hour) + 2 * randomNormal(random)),
  });
  const explanation = expectSums(model, { horizon: 48 });
  for (const [name, truth] of Object.entries({ daily, weekly }))
    expect(distance(explanation, name, truth), name).toBeLessThan(1.5);
});

test.each([
  ["one value", [5]],
  ["a constant", Array(30).fill(3)],
  ["a line with gaps at both ends", [null, ...range(30), null, null]],
  ["rare sales", range(100).map((row) => (row % 13 === 0 ? row % 5 : 0))],
  ["a fall to the floor", range(40).map((row) => 80 - 2 * row + random())],
  ["a long gap", range(3000).map((row) => (row > 20 && row < 2950 ? null : (row % 4) + random()))],
])("the parts of %s add up", (_, values) => {
  for (const period of [1, 4]) expectSums(fitAuto(values, { period }), { horizon: 9 });
});

test("a model of the first format is explained too", () => {
  const { saved, options } = JSON.parse(
    readFileSync(new URL("fixtures/auto-v1.json", import.meta.url), "utf8"),
  );
  expectSums(loadAuto(saved), { horizon: options.horizon, regressors: options.regressors });
});

test("without a horizon only the history is split, and a regressor cannot take a part's name", () => {
  const explanation = fitAuto({ ...shop, regressors: { level: shop.regressors.promotion } }).explain();
  expect(namesOf(explanation)).toEqual(["level", "weekly", "yearly", "level (regressor)"]);
  expect(explanation.parts[0].future).toHaveLength(0);
});

test("refuses options that do not go together", () => {
  const model = fitAuto(range(20));
  expect(() => model.explain({ target: [1] })).toThrow(/horizon/);
  expect(() => model.explain({ horizon: 2, target: [1] })).toThrow(/target must be 2 finite numbers/);
  expect(() => model.explain({ steps: 2 })).toThrow(/steps/);
});
