import { createRandom } from "@pathcast/core";
import { mean, randomNormal, standardDeviation } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { layOutEffects, putBackEffects, putEffectsIntoPaths, takeOutEffects } from "../src/index";
import { make, near, shop, study } from "./support";

function column(rows, valueAt, seed = 7) {
  const random = createRandom(seed);
  return Float64Array.from({ length: rows }, (_, row) => valueAt(random, row));
}
const promotion = column(400, (random) => Number(random() < 0.2));
const daily = (valueAt, regressors) => ({ ...make("2023-01-01", "day", 400, valueAt), regressors });
/** The last of some rows at which the regressor `x` holds one value. */
const settledAt = (series, x) =>
  study(series, { horizon: 20, regressors: { x: new Float64Array(20).fill(x) } }).ahead()[19];

test("demand rises in both heat and cold", () => {
  const x = column(400, (random) => 35 * random());
  const series = daily(({ row, noise }) => 200 + 4 * Math.abs(x[row] - 18) + 3 * noise, { x });
  near(settledAt(series, 3) - settledAt(series, 18), 60, 12);
  near(settledAt(series, 33) - settledAt(series, 18), 60, 12);
});

test.each([
  [true, 0.5, (level, on) => level * (1 + 0.5 * on)],
  [false, 80, (level, on) => level + 80 * on],
])("on a growing series the data decides: proportional is %s", (proportional, size, combine) => {
  const [found] = study(
    daily(({ row, noise }) => combine(100 + row, promotion[row]) + 4 * noise, { promotion }),
  ).found;
  expect(found).toMatchObject({ name: "promotion", kind: "regressor", proportional });
  near(found.size, size, 0.04 * size);
});

test("an effect that holds only by day", () => {
  const x = column(1680, (random) => randomNormal(random));
  const gain = (row) => 10 * (1 - Math.cos((2 * Math.PI * row) / 24));
  const series = {
    ...make("2024-01-01T00:00:00", "hour", 1680, ({ row, noise }) => 200 + gain(row) * x[row] + 2 * noise),
    regressors: { x },
  };
  const ahead = study(series, { horizon: 48, regressors: { x: new Float64Array(48).fill(1) } }).ahead();
  near(ahead[24], 200, 2);
  near(ahead[36], 220, 3);
});

test("an effect that comes a row late", () => {
  const series = daily(({ row, noise }) => 200 + 50 * (promotion[row - 1] ?? 0) + 3 * noise, { promotion });
  const ahead = study(series, {
    horizon: 6,
    regressors: { promotion: Float64Array.of(0, 0, 0, 1, 0, 0) },
  }).ahead();
  near(ahead[3], 200, 4);
  near(ahead[4], 250, 4);
});

test("a leading indicator is found at its lag", () => {
  const x = column(400, randomNormal);
  const [found] = study(daily(({ row, noise }) => 200 + 20 * (x[row - 11] ?? 0) + 5 * noise, { x })).found;
  expect(found.description).toMatch(/^x: \+.*, 11 rows later$/);
});

test("a few good days at the highest price do not make a higher one sell more", () => {
  for (let seed = 1; seed <= 10; seed++) {
    const x = column(120, (random, row) => (row % 12 === 0 ? 3 + 0.05 * random() : 2 + random()), seed);
    const valueAt = ({ row, noise }) =>
      2000 * x[row] ** -2.5 * Math.exp(0.15 * noise + (x[row] > 3 ? 0.25 : 0));
    const series = { ...make("2023-01-02", "week", 120, valueAt, seed), regressors: { x } };
    const sales = [2, 2.5, 2.9, 3.05, 4.5, 6].map((price) => settledAt(series, price));
    expect(sales).toEqual([...sales].sort((a, b) => b - a));
  }
});

test("a column of noise is found in at most one series of ten", () => {
  const found = Array.from({ length: 50 }, (_, seed) => {
    const regressors = { x: column(200, randomNormal, seed + 100) };
    return study({ ...shop("2023-01-01", 200, undefined, seed), regressors }).names.includes("x");
  });
  expect(found.filter(Boolean).length).toBeLessThanOrEqual(5);
});

test("a column of too many categories is refused", () => {
  const note = Array.from({ length: 600 }, (_, row) => `note ${row}`);
  expect(() => study({ ...shop("2023-01-01", 600), regressors: { note } })).toThrow(/600 categories/);
});

test("text is a set of categories, and an empty or unseen one is the usual", () => {
  const offer = Array.from(promotion, (on, row) => (on ? ["leaflet", "tv"][row % 2] : null));
  const series = daily(({ row, noise }) => 200 + ({ leaflet: 20, tv: 90 }[offer[row]] ?? 0) + 3 * noise, {
    offer,
  });
  const ahead = study(series, {
    horizon: 4,
    regressors: { offer: ["leaflet", "tv", null, "radio"] },
  }).ahead();
  for (const [step, expected] of [220, 290, 200, 200].entries()) near(ahead[step], expected, 3);
  expect([...study(series, { horizon: 2, regressors: { offer: [null, null] } }).ahead()]).toEqual([200, 200]);
});

test("a 1 among empty cells marks its rows", () => {
  const marks = promotion.map((on) => on || Number.NaN);
  const series = daily(({ row, noise }) => 200 + 50 * promotion[row] + 3 * noise, { marks });
  const ahead = study(series, {
    horizon: 3,
    regressors: { marks: Float64Array.of(Number.NaN, Number.NaN, 1) },
  }).ahead();
  near(ahead[2] - ahead[1], 50, 3);
});

test("gaps in a measurement are bridged, but a future without any of it is refused", () => {
  const x = column(400, (random, row) => 10 * Math.sin(row / 3) + random());
  const series = daily(({ row, noise }) => 200 + 3 * x[row] + noise, {
    x: x.map((value, row) => (row % 20 ? value : Number.NaN)),
  });
  near(settledAt(series, 5) - settledAt(series, -5), 30, 3);
  expect(() => settledAt(series, Number.NaN)).toThrow(/All future values of the regressor "x"/);
});

test("useless columns move the forecast by under 1%, and most are dropped", () => {
  const useless = Object.fromEntries(
    Array.from({ length: 10 }, (_, index) => [`x${index}`, column(400, randomNormal, index + 10)]),
  );
  const { names, ahead } = study(
    { ...shop("2023-01-01", 400), regressors: useless },
    { regressors: useless },
  );
  expect(names.length).toBeLessThanOrEqual(2);
  expect(standardDeviation(ahead())).toBeLessThan(2);
});

test("a promotion makes a slow seller sell on more days, in whole numbers", () => {
  const sales = ({ row, random }) =>
    Array.from({ length: 20 }, () => Number(random() < (promotion[row] ? 0.1 : 0.015))).reduce(
      (a, b) => a + b,
    );
  const series = daily(sales, { promotion });
  const { effects } = study(series);
  const remainder = takeOutEffects(layOutEffects(effects, series), series.values).filter(Number.isFinite);
  expect(remainder.every((value) => Number.isInteger(value) && value >= 0)).toBe(true);
  const paths = Float64Array.of(...remainder, ...remainder);
  putEffectsIntoPaths(
    layOutEffects(effects, series, { horizon: 2, regressors: { promotion: Float64Array.of(1, 0) } }),
    paths,
    createRandom(1),
  );
  const promoted = paths.subarray(0, remainder.length);
  near(mean(promoted), 2, 0.4);
  near(promoted.filter((value) => value === 0).length / promoted.length, 0.9 ** 20, 0.1);
  near(mean(paths.subarray(remainder.length)), 0.3, 0.1);
  expect(paths.every(Number.isInteger)).toBe(true);
});

test("putting back undoes taking out", () => {
  const series = {
    ...shop("2023-01-01", 400, ({ row, date }) => (1 + promotion[row]) * (date.endsWith("-01") ? 1.4 : 1)),
    regressors: { promotion },
  };
  const { effects, names } = study(series);
  expect(names).toEqual(["promotion", "the 1st of the month"]);
  const layout = layOutEffects(effects, series);
  const back = putBackEffects(layout, takeOutEffects(layout, series.values));
  expect([...back]).toEqual([...series.values].map((value) => expect.closeTo(value, 8)));
});

test("an effect that was seen seldom widens the paths more", () => {
  const spreadWith = (every) => {
    const x = column(400, (_, row) => Number(row % every === 5));
    const series = daily(({ row, noise }) => 200 + 60 * x[row] + 10 * noise, { x });
    const paths = new Float64Array(640).fill(200);
    putEffectsIntoPaths(
      layOutEffects(study(series).effects, series, { horizon: 1, regressors: { x: Float64Array.of(1) } }),
      paths,
      createRandom(1),
    );
    return standardDeviation(paths);
  };
  // Three occasions under a noise of 10 leave a standard error of about 6.
  near(spreadWith(150), 6, 2.5);
  expect(spreadWith(11)).toBeLessThan(0.7 * spreadWith(150));
});
