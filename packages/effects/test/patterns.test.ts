import { calendarTimes } from "@pathcast/core";
import { mean } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { layOutEffects, takeOutEffects } from "../src/index";
import { make, near, shop, study } from "./support";

const dateIn = (date) => Number(date.slice(8, 10));
const monthIn = (date) => Number(date.slice(5, 7));

/** The factor on each day to come, over that on the same weekday when nothing special holds. */
function expectFactors(series, factorOf, horizon, tolerance, regressors) {
  const rows = series.values.length;
  const factors = study(series, { horizon, level: 1000, regressors }).ahead();
  const errors = calendarTimes(series.calendar, rows, rows + horizon).map((date, step) => {
    const day = { row: rows + step, date, weekday: (new Date(date).getUTCDay() + 6) % 7 };
    return Math.log(factors[step] / factorOf(day));
  });
  for (const [step, error] of errors.entries())
    near(error, mean(errors.filter((_, other) => other % 7 === step % 7)), tolerance);
}

test.each([
  [
    "the second Tuesday of each month",
    600,
    ({ date, weekday }) => (weekday === 1 && Math.ceil(dateIn(date) / 7) === 2 ? 1.8 : 1),
  ],
  ["the start of each quarter", 700, ({ date }) => (monthIn(date) % 3 === 1 && dateIn(date) <= 3 ? 2 : 1)],
  ["a payday that wears off", 500, ({ date }) => 1 + 0.6 * Math.exp(-((dateIn(date) + 5) % 30) / 3)],
  ["every other Friday", 300, ({ row }) => (row % 14 === 4 ? 1.6 : 1)],
  ["a rota of nine days", 300, ({ row }) => (row % 9 < 3 ? 0.6 : 1)],
])("%s is learnt", (_, days, factorOf) => {
  expectFactors(shop("2021-01-04", days, factorOf), factorOf, 56, 0.12);
});

test("short Fridays in summer are learnt", () => {
  const factorOf = ({ date, weekday }) => (weekday === 4 && [7, 8].includes(monthIn(date)) ? 0.5 : 1);
  const { factorAt } = study(shop("2021-01-04", 1240, factorOf));
  const fridayOverThursday = (friday, thursday) => factorAt(friday) / factorAt(thursday);
  near(
    fridayOverThursday("2024-07-19", "2024-07-18") / fridayOverThursday("2024-06-07", "2024-06-06"),
    0.5,
    0.05,
  );
});

test("a pattern is told in words", () => {
  const isLastFriday = ({ date, weekday }) =>
    weekday === 4 && new Date(Date.parse(date) + 7 * 864e5).getUTCDate() <= 7;
  const [found] = study(shop("2021-01-04", 600, (day) => (isLastFriday(day) ? 1.6 : 1))).found;
  expect(found.name).toMatch(/days? of the month, Friday/);
  near(found.size, 0.6, 0.1);
});

test.each([
  ["hour", 1, 1000, 12.42, /12.4 hours/],
  ["minute", 5, 6000, 1000, /(499|500)\d minutes/],
])("a cycle in rows of a %s need not be whole, or short", (unit, step, rows, period, length) => {
  const series = make(
    "2024-01-01T00:00:00",
    "hour",
    rows,
    ({ row, noise }) => 200 + 80 * ((row / period) % 1) + 3 * noise,
  );
  expect(study({ ...series, calendar: { ...series.calendar, unit, step } }).names[0]).toMatch(length);
});

test("later closing hours are a new habit, and the remainder keeps the old one", () => {
  const valueAt = ({ row, noise }) =>
    (row % 24 >= 8 && row % 24 < (row > 24 * 60 ? 21 : 17) ? 300 : 100) * (1 + 0.05 * noise);
  const series = make("2024-01-01T00:00:00", "hour", 24 * 70 + 5, valueAt);
  const { found, effects } = study(series);
  expect(found.map(({ name }) => name)).toEqual([
    expect.stringMatching(/^17:00 to 20:00 since 2024-0(2-29|3-01)/),
  ]);
  near(found[0].size, 2, 0.2);
  near(takeOutEffects(layOutEffects(effects, series), series.values)[24 * 69 + 18], 100, 15);
});

test("a shape that drifts slowly is no new habit", () => {
  const valueAt = ({ row, noise }) => 200 + 50 * Math.sin((2 * Math.PI * row) / 24.15) + 0.5 * noise;
  expect(study(make("2024-01-01T00:00:00", "hour", 24 * 28, valueAt)).names.join()).not.toMatch(/since/);
});

test("a steep trend is no new habit", () => {
  const valueAt = ({ row, noise }) =>
    200 + 30 * Math.sin((2 * Math.PI * row) / 24) + 3 * Math.max(0, row - 200) + noise;
  expect(study(make("2024-01-01T00:00:00", "hour", 24 * 14, valueAt)).names.join()).not.toMatch(/since/);
});

test("a weekday that has always had gaps is not taken to have closed", () => {
  const gappy = shop("2024-01-01", 300, ({ row, weekday }) =>
    weekday === 6 && (row > 250 || row % 2) ? Number.NaN : 1,
  );
  expect(study(gappy).effects).toEqual([]);
});

test("of noise, AR(1) and random walks, under 2% gain a pattern", { timeout: 60_000 }, () => {
  const shapes = [
    ["day", 450],
    ["day", 900],
    ["week", 220],
    ["hour", 1000],
  ];
  const found = shapes.flatMap(([unit, rows]) =>
    Array.from({ length: 30 }, (_, seed) => {
      let level = 0;
      const valueAt = ({ noise }) => {
        level = [0, 0.8, 1][seed % 3] * level + 3 * noise;
        return 500 + level;
      };
      return study(make(unit === "hour" ? "2019-03-04T00:00:00" : "2019-03-04", unit, rows, valueAt, seed))
        .names;
    }),
  );
  expect(found.filter((names) => names.length > 0).length, found.flat().join()).toBeLessThanOrEqual(2);
});
