import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { forecast } from "../src";
import { daily, sum } from "./support";

const random = createRandom("explain");
const onSale = (day) => Number(day % 9 === 0);
const sales = (day) => 200 + 30 * (day % 7) + 80 * onSale(day) + 3 * randomNormal(random);
// 100 days of sales, up to 2025-04-10, and the promotions up to the end of May.
const shop = daily("2025-01-01", 151, (day) => (day < 100 ? sales(day) : null)).map((row, day) => ({
  ...row,
  promo: onSale(day),
}));
const partsOf = ({ date, shop, mean, median, lower, upper, ...parts }) => parts;

test.each([undefined, "week", "month", "all"])(
  "the parts sum to the mean, with totals by %s and a floor",
  (totals) => {
    for (const row of forecast(shop, { samples: 100, min: 230 }).rows({ totals, explain: true })) {
      expect(sum(Object.values(partsOf(row)))).toBeCloseTo(row.mean, 6);
    }
  },
);

test("a month's total is what it already holds, and the parts of the rest", () => {
  const [april, may] = forecast(shop, { samples: 100, totals: "month", explain: true }).rows();
  expect(Object.keys(partsOf(april))).toEqual(["observed", "level", "weekly", "promo"]);
  expect(april.observed).toBeCloseTo(sum(shop.slice(90, 100).map((row) => row.sales)), 6);
  expect(may.observed).toBe(0);
});

test("a part that a series lacks is 0, and a regressor gives way to a figure of its name", () => {
  const rows = [
    ...shop.map(({ promo, ...row }) => ({ shop: "old", ...row, mean: promo })),
    ...daily("2025-04-06", 6, (day) => (day < 5 ? 7 + (day % 2) : null), { shop: "new", mean: 0 }),
  ];
  const result = forecast(rows, {
    samples: 100,
    horizon: 1,
    value: "sales",
    regressors: "mean",
    explain: true,
  });
  const [old, young] = result.rows();
  expect(Object.keys(partsOf(young))).toEqual(["level", "weekly", "mean_"]);
  expect([old.weekly === 0, young.weekly]).toEqual([false, 0]);
});

test("anomalies are rows under the input's names, the last included", () => {
  const spiked = daily(
    "2025-01-01",
    100,
    (day) => sales(day) - 80 * onSale(day) + ([40, 99].includes(day) ? 150 : 0),
    { shop: "a" },
  );
  const found = forecast(spiked, { samples: 10 }).anomalies();
  expect(found.map(({ shop, date, value }) => [shop, date, value])).toEqual(
    [40, 99].map((day) => ["a", spiked[day].date, spiked[day].sales]),
  );
  expect(Object.keys(found[0])).toEqual(["shop", "date", "value", "expected", "lower", "upper"]);
  expect(Math.abs(found[0].expected - 350)).toBeLessThan(10);
});

test("a share that is written with % stays within 0 and 100%, and a growth rate need not", () => {
  const highest = (start) => {
    const rows = daily("2025-01-01", 40, (day) => `${start + day + ((day * day) % 3)}%`);
    return Math.max(...forecast(rows, { horizon: 20, samples: 100 }).series[0].forecast.paths);
  };
  expect(highest(55)).toBeLessThanOrEqual(1);
  expect(highest(75)).toBeGreaterThan(1.2);
});

test("a calendar's code is refused with the way to load it", () => {
  expect(() => forecast(shop, { holidays: "DE" })).toThrow(
    'await loadHolidays("DE"), from "pathcast/holidays"',
  );
});
