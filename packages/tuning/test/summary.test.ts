import { expect, test } from "vitest";
import { gridSearch, summarize } from "../src";
import { fitRamp, ramp } from "./models";

const { model: _, ...report } = gridSearch(fitRamp, ramp(30), {
  grid: { bias: [2 / 3, -1 / 3, NaN], width: 0.125 },
  horizon: 4,
  maxSplits: 2,
  selectionMetric: "rmse",
  reportMetrics: ["mse", "rmse", "q80"],
});

test("the default columns come in Greykite's order", () => {
  const each = (prefix) => ["mse", "q80"].map((name) => `${prefix}_${name}`);
  const folds = (name) =>
    ["test", "train"].flatMap((rows) => ["split0", "split1", "std"].map((part) => `${part}_${rows}_${name}`));
  expect(Object.keys(summarize(report, { metrics: ["mse", "q80"] })[0])).toEqual([
    ...["rank_test", "mean_test", "split_test", "mean_train"].flatMap(each),
    ...["params", "param_bias", "param_width", ...each("split_train")],
    ...["mean_fit_time", "std_fit_time", "mean_score_time", "std_score_time"],
    ...["mse", "q80"].flatMap(folds),
  ]);
});

test("rows keep the grid's order, and each metric ranks by its unrounded means", () => {
  expect(summarize(report, { columnOrder: [/^rank/, "mean_test_q80"], decimals: 0 })).toEqual([
    { rank_test_mse: 2, rank_test_rmse: 2, rank_test_q80: 1, mean_test_q80: 0 },
    { rank_test_mse: 1, rank_test_rmse: 1, rank_test_q80: 2, mean_test_q80: 0 },
    { rank_test_mse: 3, rank_test_rmse: 3, rank_test_q80: 3, mean_test_q80: NaN },
  ]);
});

test("decimals rounds scores and fold lists, but not options", () => {
  expect(summarize(report, { decimals: 2 })[0]).toMatchObject({
    mean_test_rmse: 0.67,
    split_test_rmse: [0.67, 0.67],
    split1_train_rmse: 1.33,
    param_width: 0.125,
  });
});

test("params holds the options that differ, or all of them", () => {
  expect(summarize(report)[0].params).toEqual({ bias: 2 / 3 });
  expect(summarize(report, { allParams: true })[0].params).toEqual({ bias: 2 / 3, width: 0.125 });
});

test("a column is placed by the first pattern that matches, and metrics by their whole names", () => {
  const [row] = summarize(report, { metrics: ["rmse"], columnOrder: [/width/g, /mean_t/g, /^param_/] });
  expect(Object.keys(row)).toEqual(["param_width", "mean_test_rmse", "mean_train_rmse", "param_bias"]);
});

test("a result that has been through JSON gives the same scores", () => {
  const options = { columnOrder: [/test|train|time/], decimals: 3 };
  expect(summarize(JSON.parse(JSON.stringify(report)), options)).toEqual(summarize(report, options));
});

test("a result without its times has no columns for them", () => {
  const columns = Object.keys(summarize(report)[0]).filter((name) => !name.endsWith("_time"));
  expect(Object.keys(summarize({ ...report, seconds: undefined })[0])).toEqual(columns);
});

test.each([
  [{ metrics: ["mae"] }, /one of "mse", "rmse", "q80"; got "mae"/],
  [{ columnOrder: ["("] }, /columnOrder\[0\] must be a regular expression/],
  [{ decimals: -1 }, /decimals must be/],
  [{ digits: 2 }, /no option "digits"/],
])("refuses %j", (options, message) => {
  expect(() => summarize(report, options)).toThrow(message);
});
