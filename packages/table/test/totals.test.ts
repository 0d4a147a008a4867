import { calendarTimes } from "@pathcast/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forecast } from "../src";
import { spansAhead } from "../src/answers/periods";
import { daily, dayAfter, NAIVE, sum, weekly } from "./support";

const totals = (rows, options) =>
  forecast(rows, { ...NAIVE, ...options })
    .rows()
    .map(({ date, mean }) => [date, mean]);

// Twos up to Saturday 2024-02-10, so a total is twice the days of its period.
const twos = daily("2023-12-01", 72, () => 2);

test.each([
  [
    "week",
    3,
    [
      ["2024-02-05", 14],
      ["2024-02-12", 14],
    ],
  ],
  ["month", 19, [["2024-02-01", 58]]],
  [
    "month",
    20,
    [
      ["2024-02-01", 58],
      ["2024-03-01", 62],
    ],
  ],
  ["quarter", 1, [["2024-01-01", 182]]],
  ["year", 1, [["2024-01-01", 732]]],
  ["all", 5, [["2024-02-11", 10]]],
])("totals by %s over %i days", (period, horizon, expected) => {
  expect(totals(twos, { totals: period, horizon })).toEqual(expected);
});

test("a history that ends with a month starts its totals with the next", () => {
  expect(totals(twos.slice(0, 62), { totals: "month", horizon: 1 })).toEqual([["2024-02-01", 58]]);
});

test("a total's quantile is that of the summed paths, plus what was observed", () => {
  const rows = daily("2025-01-01", 70, weekly);
  const result = forecast(rows, { model: "naive", horizon: 5, totals: "month", quantiles: [0.95] });
  const observed = sum(rows.slice(59).map(({ sales }) => sales));
  expect(result.series[0].forecast.horizon).toBe(20);
  expect(result.rows()[0]["q0.95"]).toBeCloseTo(
    observed + result.series[0].forecast.sum().quantile(0.95)[0],
    8,
  );
  expect(result.series[0].answer().observed).toBe(observed);
  expect(forecast(rows, { model: "naive", horizon: 5 }).rows({ totals: "month", quantiles: [0.95] })).toEqual(
    result.rows(),
  );
});

test.each([
  { start: "2024-01-01T00:00:00+09:00", unit: "hour", step: 1 },
  { start: "2024-01-01T09:00:00", unit: "hour", step: 1, minutesOfWeek: [540, 600, 660, 1980, 2040, 7740] },
  { start: "2024-01-01", unit: "businessDay", step: 1 },
  { start: "2024-01-07", unit: "week", step: 1 },
  { start: "1968-01-31", unit: "month", step: 1, dayOfMonth: 31, weekend: "before" },
])("every row of %o is in the month that its time names", (calendar) => {
  const inItsMonth = (rows, horizon) => {
    const spans = spansAhead({ values: new Float64Array(rows), calendar }, horizon, "month");
    for (const { start, from, to } of spans) {
      const inside = calendarTimes(calendar, from - 1, to + 1).map(
        (time) => `${time.slice(0, 7)}-01` === start,
      );
      expect(inside).toEqual([false, ...Array(to - from).fill(true), false]);
    }
    expect(
      spans[0].from <= rows && spans.at(-1).from < rows + horizon && spans.at(-1).to >= rows + horizon,
    ).toBe(true);
  };
  fc.assert(fc.property(fc.integer({ min: 1, max: 900 }), fc.integer({ min: 1, max: 60 }), inItsMonth), {
    numRuns: 20,
    seed: 1,
  });
});

test("past rows without a value are left out of the first total, with a warning", () => {
  const result = forecast(
    twos.filter(({ date }) => date !== "2024-02-03"),
    { ...NAIVE, horizon: 1, totals: "month" },
  );
  expect(result.rows()[0].mean).toBe(56);
  expect(result.notes).toContain("The total of the month from 2024-02-01 lacks 1 past row without a value.");
});

test("weeks count whole in the month of their date, with a warning", () => {
  const weeks = Array.from({ length: 10 }, (_, week) => ({
    date: dayAfter("2024-01-01", 7 * week),
    sales: 3,
  }));
  const result = forecast(weeks, { ...NAIVE, horizon: 4, totals: "month" });
  expect(result.rows().map(({ mean }) => mean)).toEqual([12, 15]);
  expect(result.notes.join()).toContain("counts whole in the month of its date");
});

test("rows that are undated, or longer than the period, have no such totals", () => {
  const months = calendarTimes({ start: "2024-01-01", unit: "month", step: 1 }, 0, 8).map((date) => ({
    date,
    sales: 1,
  }));
  expect(() => totals(months, { totals: "week" })).toThrow(/a row every month, so it has no totals by week/);
  const undated = forecast([{ y: 4 }, { y: 4 }, { y: 4 }], { ...NAIVE, horizon: 2 });
  expect(() => undated.rows({ totals: "month" })).toThrow(/has no dates/);
  expect(undated.rows({ totals: "all" })).toMatchObject([{ step: 4, mean: 8 }]);
});

test("a period that the regressors do not reach the end of is left out, or refused if it was asked for", () => {
  const rows = daily("2025-01-01", 100, (day) => (day < 80 ? weekly(day) : null)).map((row, day) => ({
    ...row,
    promo: day % 3,
  }));
  const options = { model: "knn", samples: 20, totals: "month" };
  const result = forecast(rows, options);
  expect(result.rows().map(({ date }) => date)).toEqual(["2025-03-01"]);
  expect(result.notes.join()).toContain(
    "end 20 rows before the month from 2025-04-01 does, so it has no total",
  );
  expect(() => forecast(rows, { ...options, horizon: 15 })).toThrow(/end 20 rows before.*Add those rows/);
});
