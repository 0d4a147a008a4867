import { backtest as backtestSeries } from "@pathcast/auto";
import { expect, test } from "vitest";
import { backtest, forecast, score } from "../src";
import { daily, dayAfter, NAIVE, weekly } from "./support";

const shop = (name, level) =>
  daily("2025-01-01", 97, weekly, { shop: name }).map((row, day) => {
    const promo = Number([0, 11, 17, 30, 34, 47, 57, 65, 78, 81, 87, 92].includes(day));
    return { ...row, promo, sales: day < 90 ? level + row.sales + 50 * promo : null };
  });
const shops = [...shop("north", 0), ...shop("south", 40)];
const close = (row) =>
  Object.fromEntries(
    Object.entries(row).map(([name, cell]) => [
      name,
      typeof cell === "number" ? expect.closeTo(cell, 11) : cell,
    ]),
  );

test.each([
  [{ holidays: [{ date: "2025-03-20", name: "Fair" }], max: 200, level: 0.5 }],
  [{ groups: "shop" }],
  [{ totals: "all", quantiles: [0.05, 0.5, 0.95] }],
])("with %o, a check equals replays by hand", (more) => {
  const options = { samples: 50, seed: 3, ...more };
  const byHand = [76, 83].flatMap((day) => {
    const from = dayAfter("2025-01-01", day);
    return forecast(shops, { ...options, from, horizon: 7 })
      .rows()
      .map((row) => ({ ...row, from }));
  });
  const check = forecast(shops, options).check({ folds: 2 });
  for (const by of [undefined, "step"]) {
    expect(check.rows({ by })).toEqual(
      score(byHand, shops, { by: by && [by], totals: more.totals, horizon: 7 })
        .rows()
        .map(close),
    );
  }
  const [, latest] = check.series.find(({ id }) => id === "south").folds;
  expect(latest.row).toBe(83);
  if (!more.totals) expect([...latest.upper]).toEqual(byHand.slice(-7).map(({ upper }) => upper));
});

test.each([{}, { pool: true }])("with %o, a replay never sees a later value", (more) => {
  const spoilt = shops.map((row) =>
    row.sales && row.date >= "2025-03-18" ? { ...row, sales: 9 * row.sales } : row,
  );
  const [one, other] = [shops, spoilt].map(
    (rows) => forecast(rows, { samples: 50, ...more }).check({ folds: 2 }).series,
  );
  expect(other.map(({ folds }) => folds[0])).toEqual(one.map(({ folds }) => folds[0]));
  expect(other[0].folds[1]).not.toEqual(one[0].folds[1]);
});

test("it says in words how the steps and the totals did", () => {
  // The last value is repeated, so the errors on a line are 1, 2 and 3, and each total is 6 too low.
  const line = daily("2025-01-01", 12, (day) => day + 1);
  const check = forecast(line, { ...NAIVE, horizon: 3, totals: "all" }).check({ folds: 2 });
  expect(check.rows()).toMatchObject([{ count: 2, versusNaive: expect.any(Number) }]);
  expect(check.notes[0]).toMatch(
    /^Replayed over the last 2 windows of 3 days, the forecast was off by \d+%, \d+% low, and inside the 80% range on \d+% of days\./,
  );
  expect(check.notes[1]).toMatch(/^Its totals were off by \d+%/);
});

test("totals by period are judged once the period is complete", () => {
  const rows = daily("2025-01-01", 100, () => 5);
  expect(
    forecast(rows, { ...NAIVE, horizon: 14, totals: "month" })
      .check({ folds: 2 })
      .rows(),
  ).toEqual([{ count: 2, mae: 0, wape: 0, bias: 0, coverage: 1, versusNaive: 1 }]);
});

test("a history that is too short says so", () => {
  const rows = [
    ...daily("2025-01-01", 25, weekly, { shop: "old" }),
    ...daily("2025-01-17", 9, weekly, { shop: "new" }),
  ];
  const check = forecast(rows, { ...NAIVE, horizon: 7 }).check({ folds: 3 });
  expect(check.rows()).toMatchObject([{ shop: "old", count: 14 }]);
  expect(check.notes.slice(-2)).toEqual([
    'The history is too short to check: "new". That takes two horizons of rows.',
    'The history is too short for 3 folds: "old" (only 2).',
  ]);
  expect(
    forecast(rows.slice(0, 9), { ...NAIVE, horizon: 7 })
      .check()
      .toJSON(),
  ).toMatchObject({ rows: [], notes: [expect.stringContaining("too short")] });
});

test("bad calls are refused", () => {
  const result = forecast(shops, NAIVE);
  expect(() => result.check({ folds: 0 })).toThrow(/folds must be/);
  expect(() => result.check({ by: "promo" })).toThrow(/Each of `by`/);
  expect(() => forecast([], { loadModels: result.saveModels() }).check()).toThrow(/needs the rows/);
});

test("backtest takes rows, and finds their regressors", () => {
  const options = { models: ["auto"], horizon: 7, maxSplits: 2, samples: 50 };
  const found = backtest(shops, options);
  const without = backtest(shops, { ...options, regressors: "none", value: "sales" });
  expect(found.results.map(({ keys, splits }) => [keys, splits.at(-1).test])).toEqual(
    ["north", "south"].map((name) => [{ shop: name }, [83, 90]]),
  );
  expect(found.models[0].mae).toBeCloseTo(
    (found.results[0].models[0].mae + found.results[1].models[0].mae) / 2,
    10,
  );
  expect(found.models[0].mae).toBeLessThan(0.7 * without.models[0].mae);
  expect(
    backtest(shops, { ...options, models: ["naive"], groups: "shop" }).results.map(({ id }) => id),
  ).toEqual(["(all)", "north", "south"]);
  expect(() => backtest(shops, { horizn: 3 })).toThrow(/no option "horizn"/);
});

test("backtest keeps a series that has ended, as the command does", () => {
  const rows = [
    ...daily("2025-01-01", 300, weekly, { shop: "open" }),
    ...daily("2025-01-01", 300, (day) => (day > 100 ? null : weekly(day)), { shop: "shut" }),
  ];
  expect(backtest(rows, { models: ["naive"], horizon: 7 }).results.map(({ id }) => id)).toEqual([
    "open",
    "shut",
  ]);
});

test("backtest still takes one series", () => {
  const values = [null, ...Array.from({ length: 20 }, (_, row) => weekly(row))];
  for (const input of [values, { values }, Float64Array.from(values)]) {
    expect(backtest(input, { models: ["naive"] })).toEqual(backtestSeries(input, { models: ["naive"] }));
  }
});
