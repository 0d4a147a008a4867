import { fitModel } from "@pathcast/auto";
import { seriesSeed } from "@pathcast/core";
import { readRows } from "@pathcast/io/rows";
import { expect, test, vi } from "vitest";
import { forecast } from "../src";
import { daily, NAIVE, weekly } from "./support";

const north = daily("2025-01-01", 60, weekly, { shop: "north" });
const shops = [...north, ...daily("2025-01-01", 60, (day) => 2 * weekly(day), { shop: "south" })];

test("rows are plain JSON under the input's names, and say what the model's paths do", () => {
  const result = forecast(shops, { horizon: 3, seed: 5 });
  const series = { values: north.map(({ sales }) => sales), times: north.map(({ date }) => date) };
  const paths = fitModel(series).predict({ horizon: 3, seed: seriesSeed(5, "north") });
  const { lower, upper } = paths.interval(0.8);
  const rows = result.rows();
  expect(rows).toHaveLength(6);
  expect(rows[1]).toStrictEqual({
    shop: "north",
    date: "2025-03-03",
    mean: paths.mean()[1],
    median: paths.median()[1],
    lower: lower[1],
    upper: upper[1],
  });
  expect(JSON.parse(JSON.stringify(result))).toEqual({ rows, notes: result.notes, failures: [] });
  expect(result.series.map(({ keys }) => keys)).toEqual([{ shop: "north" }, { shop: "south" }]);
  expect(result.series[0].forecast.paths).toEqual(paths.paths);
  expect(result.rows({ level: 0.5 })[0].lower).toBe(paths.quantile(0.25)[0]);
  expect(result.rows({ quantiles: [0.95] })[0]).toStrictEqual({
    shop: "north",
    date: "2025-03-02",
    mean: paths.mean()[0],
    "q0.95": paths.quantile(0.95)[0],
  });
});

test.each([
  ["Dates", (date) => new Date(date)],
  ["epoch milliseconds", (date) => Date.parse(date)],
])("times may be %s", (_, convert) => {
  const rows = forecast(
    north.map((row) => ({ ...row, date: convert(row.date) })),
    NAIVE,
  ).rows();
  expect(rows).toEqual(forecast(north, NAIVE).rows());
});

test("a dataset gives what its rows do", () => {
  expect(forecast(readRows(shops), NAIVE).rows()).toEqual(forecast(shops, NAIVE).rows());
});

test("ids that were numbers stay numbers, and undated rows count on", () => {
  const rows = [7, 12].flatMap((store) => [1, 2, 3, 4].map((step) => ({ store, step, y: 5 })));
  const [first] = forecast(rows, { ...NAIVE, id: "store", time: "step", horizon: 1 }).rows();
  expect(first).toEqual({ store: 7, step: 5, mean: 5, median: 5, lower: 5, upper: 5 });
});

test("a column that is named like a figure gives way", () => {
  const rows = north.map(({ shop, ...row }) => ({ ...row, upper: shop }));
  expect(forecast(rows, { ...NAIVE, id: "upper" }).rows()[0]).toMatchObject({
    upper_: "north",
    upper: expect.any(Number),
  });
});

test("the options of a question are the defaults of rows()", () => {
  const result = forecast(north, { ...NAIVE, horizon: 3, totals: "all", quantiles: [0.9] });
  expect(result.rows().map(Object.keys)).toEqual([["shop", "date", "mean", "q0.9"]]);
  expect(result.rows({ totals: undefined, level: 0.8 })).toEqual(
    forecast(north, { ...NAIVE, horizon: 3 }).rows(),
  );
});

test("a series that fails is named, and the others go on", () => {
  const onProgress = vi.fn();
  const result = forecast([...shops, north[3]], { ...NAIVE, onProgress });
  expect(result.failures).toEqual([
    { id: "north", code: "DUPLICATE_TIME", message: expect.stringContaining("2025-01-04") },
  ]);
  expect(new Set(result.rows({ totals: "month" }).map(({ shop }) => shop))).toEqual(new Set(["south"]));
  expect(onProgress.mock.calls.flat()).toEqual([
    { done: 1, total: 2 },
    { done: 2, total: 2 },
  ]);
});

test("notes say what was read, filled in and chosen", () => {
  const { notes } = forecast(
    shops.filter((_, row) => row !== 9),
    NAIVE,
  );
  expect(notes.join("\n")).toMatch(
    /"shop".*Series: 2\. Rows: every day\. Model: naive.*"north": .*2025-01-10/s,
  );
});

test("saved models are carried over newer rows, and a new series is fitted alike", () => {
  const loadModels = forecast(
    daily("2025-01-01", 10, () => 5, { shop: "a" }),
    { ...NAIVE, id: "shop" },
  ).saveModels();
  const newer = ["a", "b"].flatMap((shop) => daily("2025-01-11", 3, () => 8, { shop }));
  const result = forecast(newer, { loadModels, horizon: 1 });
  expect(result.series.map(({ model }) => [model.kind, model.series.values.length])).toEqual([
    ["naive", 13],
    ["naive", 3],
  ]);
  expect(result.rows()[0]).toMatchObject({ shop: "a", date: "2025-01-14", mean: 8 });
  expect(forecast([], { loadModels, horizon: 1 }).rows()).toMatchObject([{ date: "2025-01-11", mean: 5 }]);
});

test.each([
  [north, { horizn: 3 }, /no option "horizn"/],
  [north, { totals: "months" }, /totals must be one of/],
  [north, { above: "9" }, /above must be/],
  [north, { above: 1, below: 2 }, /below must be at most 1/],
  [north, { model: "tulip", explain: true }, /Only the default model/],
  [north, { period: 7, options: { period: 5 } }, /only once/],
  [north, { loadModels: "{}" }, /holds no saved models/],
  [north, { loadModels: "{}", model: "naive" }, /option model cannot apply/],
  [readRows(north), { value: "sales" }, /read already/],
  [[1, 2, 3], {}, /Row 1 must be an object/],
  [[], {}, /no rows/],
])("bad call %# is refused", (rows, options, message) => {
  expect(() => forecast(rows, options)).toThrow(message);
});

test.each([
  [{ level: 80 }, /level must be/],
  [{ level: 0.8, quantiles: [0.5] }, /level must be left out/],
  [{ quantiles: 0.5 }, /quantiles must be an array/],
  [{ total: "month" }, /no option "total"/],
  [{ explain: true }, /Only the default model/],
])("rows(%o) is refused", (view, message) => {
  expect(() => forecast(north, NAIVE).rows(view)).toThrow(message);
});

test("level is a default of rows(), which quantiles there replace", () => {
  const [wide, usual] = [0.95, undefined].map((level) => forecast(north, { horizon: 2, level }));
  expect(wide.rows()).toEqual(usual.rows({ level: 0.95 }));
  expect(wide.rows({ quantiles: [0.5] })).toEqual(usual.rows({ quantiles: [0.5] }));
  expect(() => forecast(north, { level: 95 })).toThrow(/level must be/);
  expect(() => forecast(north, { level: 0.9, quantiles: [0.5] })).toThrow(/level must be left out/);
});
