import { readFileSync } from "node:fs";
import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { fitAuto, loadAuto } from "../src/index";
import { dayAt, daysOf, NOISES } from "./noises";

const rowsOf = (series, options) =>
  fitAuto(series, options)
    .anomalies()
    .map(({ row }) => row);

function noisy(length, signal, size = () => 1) {
  const random = createRandom(length);
  return Array.from({ length }, (_, row) => signal(row) + size(row) * randomNormal(random));
}

const plus = (values, amounts) =>
  values.map((value, row) => (value === null ? null : value + (amounts[row] ?? 0)));

describe.each(Object.keys(NOISES))("two years of days, noise: %s", (kind) => {
  test("give three false alarms at most", () => {
    for (const seed of [1, 2, 3]) expect(rowsOf(daysOf(kind, seed)).length).toBeLessThanOrEqual(3);
  });

  test("flag a spike's own row, first to last, and neither the next nor the same day of another week", () => {
    const { times, values } = daysOf(kind, 4);
    const spikes = [2, 300, 729];
    const found = rowsOf({
      times,
      values: plus(values, Object.fromEntries(spikes.map((row) => [row, NOISES[kind].spike]))),
    });
    expect(found.filter((row) => spikes.some((spike) => Math.abs(row - spike) <= 7))).toEqual(spikes);
  });
});

test("tells the time, the value, what was expected and the ordinary range", () => {
  const values = plus(
    noisy(200, (day) => (day % 7 === 3 ? 150 : 100)),
    { 101: -50 },
  );
  const found = fitAuto({ times: values.map((_, day) => dayAt(day)), values }).anomalies();
  expect(found).toMatchObject([{ row: 101, time: "2021-04-15", value: values[101] }]);
  const [{ expected, lower, upper }] = found;
  expect(Math.abs(expected - 150)).toBeLessThan(1);
  for (const reach of [expected - lower, upper - expected]) expect(Math.abs(reach - 5)).toBeLessThan(2);
});

test("a rise that is ordinary by day is an anomaly at night, however far back", () => {
  const isDay = (hour) => hour % 24 >= 8 && hour % 24 < 20;
  const values = noisy(
    4000,
    (hour) => (isDay(hour) ? 500 : 100),
    (hour) => (isDay(hour) ? 30 : 2),
  );
  const [nights, noon] = [[24 * 5 + 3, 24 * 80 + 2, 24 * 160 + 4], 24 * 100 + 12];
  for (const hour of nights) values[hour] = 140;
  values[noon] = 540;
  expect(rowsOf(values, { period: 24 })).toEqual(nights);
});

describe.each(["normal", "a random walk"])("under noise: %s", (kind) => {
  const changed = (from, to) => {
    const { times, values } = daysOf(kind, 5, 300);
    return rowsOf({
      times,
      values: values.map((value, day) => (day >= from && day < to ? value - 100 : value)),
    });
  };
  test("an outage flags each of its days, and not the recovery", () =>
    expect(changed(200, 203)).toEqual([200, 201, 202]));
  test("one that still lasts includes the last day", () =>
    expect(changed(297, 300)).toEqual([297, 298, 299]));
  test("a lasting shift flags its first day", () => expect(changed(200, 300)).toEqual([200]));
});

test("a promotion is no anomaly, but one that fails is", () => {
  const promotion = Array.from({ length: 400 }, (_, day) => Number((day * day) % 23 < 4));
  const values = noisy(
    400,
    (day) => 100 + 60 * promotion[day],
    () => 3,
  );
  const failed = promotion.lastIndexOf(1, 250);
  const found = fitAuto({ values: plus(values, { [failed]: -60 }), regressors: { promotion } }).anomalies();
  expect(found.map(({ row }) => row)).toEqual([failed]);
  expect(Math.abs(found[0].expected - 160)).toBeLessThan(4);
});

test("closed days and gaps are no anomalies, but a day without sales is", () => {
  const { times, values } = daysOf("normal", 6, 400);
  const shop = values.map((value, day) =>
    day % 7 === 6 || day === 250 ? 0 : day % 17 === 13 ? null : value,
  );
  expect(rowsOf({ times, values: shop })).toEqual([250]);
});

test("a day of zero stands out, however wide the noise", () => {
  const { times, values } = daysOf("lognormal", 7);
  expect(rowsOf({ times, values: values.with(100, 0).with(500, 0) })).toEqual([100, 500]);
});

test("the months that the fit set aside as a shock are reported", () => {
  const usual = noisy(96, (month) => 100 + 10 * Math.sin((month * Math.PI) / 6));
  const model = fitAuto(plus(usual, { 62: -40, 63: -80, 64: -60 }), { period: 12 });
  expect(model.effects.map(({ kind }) => kind)).toEqual(["shock"]);
  const found = model.anomalies();
  expect(found.map(({ row }) => row)).toEqual([62, 63, 64]);
  for (const { row, expected } of found) expect(Math.abs(expected - usual[row])).toBeLessThan(4);
  const shocks = model.explain().parts.find(({ kind }) => kind === "shocks");
  expect(Math.abs(shocks.history[63] + 80)).toBeLessThan(4);
});

test.each([
  ["a constant", () => 7, 20],
  ["zeros", () => 0, 20],
  ["a line", (row) => 0.1 * row, 0.5],
  ["a cycle", (row) => 1 + (row % 4), 20],
])("%s has none, until one row departs from it", (_, signal, amount) => {
  const values = Array.from({ length: 60 }, (_, row) => signal(row));
  expect(rowsOf(values, { period: 4 })).toEqual([]);
  for (const row of [0, 30, 59])
    expect(rowsOf(plus(values, { [row]: amount }), { period: 4 })).toEqual([row]);
});

test("three years of months show a spike, and five rows tell nothing", () => {
  const values = noisy(36, (month) => 100 + month + (month % 12 === 11 ? 40 : 0));
  expect(rowsOf(values, { period: 12 })).toEqual([]);
  expect(rowsOf(plus(values, { 17: 25 }), { period: 12 })).toEqual([17]);
  expect(rowsOf([1, 2, 1, 90, 2])).toEqual([]);
});

test("a row that arrives by update is judged too, in a model of either format", () => {
  const { saved } = JSON.parse(readFileSync(new URL("fixtures/auto-v1.json", import.meta.url), "utf8"));
  for (const model of [loadAuto(saved), fitAuto(noisy(80, () => 50))]) {
    const { values } = model.series;
    expect(
      model
        .update([50 * values.at(-1)])
        .anomalies()
        .at(-1).row,
    ).toBe(values.length);
  }
});
