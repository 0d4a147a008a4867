// Runs against every model in the table, so a new model joins by its line there.
import { clamp, PathcastError } from "@pathcast/core";
import { describe, expect, test } from "vitest";
import { fitModel, loadModel, modelNames } from "../src/index";

const repeat = (length, value) => Array.from({ length }, (_, row) => value(row));
const SEASON = [12, 7, 3, -4, -9, -11, -8, -2, 1, 3, 2, 6];
const sales = repeat(60, (row) => 100 + row / 2 + SEASON[row % 12] + ((row * row * 37) % 23) / 4);
const without = (isMissing) => sales.map((value, row) => (isMissing(row) ? null : value));
const months = (from, length) =>
  repeat(length, (row) => new Date(Date.UTC(2015, from + row, 1)).toISOString().slice(0, 10));

const NO_TREND = ["naive", "threedx", "knn"];
const ROBUST = ["tulip", "auto", "neural"];

function expectClose(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  const errors = Array.from(actual, (value, index) => Math.abs(value - expected[index]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
}

describe.each(modelNames())("%s", (name) => {
  const fit = (series, period = 12) => fitModel(series, { model: name, period });
  const predict = (model, options = {}) => model.predict({ horizon: 14, samples: 200, ...options });

  test.each([
    ["all zeros", repeat(24, () => 0)],
    ["a single sale", repeat(36, (row) => Number(row === 20))],
    ["one row", [5]],
    ["two rows", [5, 7]],
    ["one value among missing ones", [null, null, 5, null]],
    ["less than a period", sales.slice(0, 7)],
    ["exactly one period", sales.slice(0, 12)],
    ["missing at the start", without((row) => row < 15)],
    ["missing at the end", without((row) => row > 54)],
    ["one cycle missing", without((row) => row >= 24 && row < 36)],
    ["one month always missing", without((row) => row % 12 === 3)],
    ["every other row missing", without((row) => row % 2 === 1)],
    ["negative values", sales.map((value) => value - 115)],
  ])("%s: finite paths, the same after saving", (_, values) => {
    const model = fit(values);
    const { paths } = predict(model);
    expect(paths.every(Number.isFinite)).toBe(true);
    expect(model.fitted).toHaveLength(values.length);
    const loaded = loadModel(JSON.parse(JSON.stringify(model)));
    expect(predict(loaded).paths).toEqual(paths);
    expect(loaded.fitted).toEqual(model.fitted);
    expect(loaded.warnings).toEqual(model.warnings);
  });

  test("warns when two rows are all it has", () => {
    expect(fit([5, 7]).warnings).not.toEqual([]);
  });

  test("a constant stays that constant", () => {
    const model = fit(repeat(24, () => 42));
    expectClose(predict(model).paths, new Array(14 * 200).fill(42), 1e-9);
    const fitted = model.fitted.filter((value) => !Number.isNaN(value));
    expect(fitted.length).toBeGreaterThan(0);
    expectClose(fitted, new Array(fitted.length).fill(42), 1e-9);
  });

  test.skipIf(NO_TREND.includes(name))("continues an exact line", () => {
    const line = repeat(48, (row) => 10 + 3 * row);
    expectClose(predict(fit(line.slice(0, 34))).median(), line.slice(34), 1e-3);
  });

  test("continues an exact cycle", () => {
    const cycle = repeat(54, (row) => (row % 4 === 3 ? -905 : -900));
    expectClose(predict(fit(cycle.slice(0, 40), 4)).median(), cycle.slice(40), 1e-3);
  });

  test.each([1e12, 1e-12])("values times %d scale the forecast", (factor) => {
    const scaled = predict(fit(sales.map((value) => value * factor))).paths.map((value) => value / factor);
    expectClose(scaled, predict(fit(sales)).paths, 1e-4);
  });

  test("values plus 1e12 keep their pattern", () => {
    const shifted = predict(fit(sales.map((value) => value + 1e12))).median();
    const expected = predict(fit(sales)).median();
    expectClose(
      shifted,
      expected.map((value) => value + 1e12),
      3,
    );
  });

  test.runIf(ROBUST.includes(name)).each([1, 12])(
    "one spike does not move the median, period %d",
    (period) => {
      const spiked = [20, 22, 19, 21, 23, 900, 20, 22, 21, 24, 20, 23];
      expectClose(
        predict(fit(spiked, period), { horizon: 6, samples: 4000 }).median(),
        new Array(6).fill(22),
        4,
      );
    },
  );

  test("uses regressors, or says that it cannot", () => {
    const promotion = repeat(60, (row) => Number(row % 7 === 0));
    const values = sales.map((value, row) => value + 80 * promotion[row]);
    const model = fit({ values, regressors: { promotion } });
    const next = (value) => model.pointForecast({ horizon: 1, regressors: { promotion: [value] } })[0];
    expect(next(1) > next(0) + 20 || /cannot use regressors/.test(model.warnings.join())).toBe(true);
  });

  test("a floor holds on every path", () => {
    const model = fit(sales.map((value) => value - 130));
    expect(Math.min(...predict(model, { postprocess: clamp({ min: 0 }) }).paths)).toBe(0);
  });

  test("one seed gives one result, and another seed another", () => {
    expect(predict(fit(sales), { seed: 3 }).paths).toEqual(predict(fit(sales), { seed: 3 }).paths);
    expect(predict(fit(sales), { seed: 3 }).paths).not.toEqual(predict(fit(sales), { seed: 4 }).paths);
  });

  test("update carries the model over new rows, in one go or in two, saved or not", () => {
    const model = fit({ values: sales.slice(0, 48), times: months(0, 48) });
    const before = predict(model).paths;
    const updated = model.update({ values: sales.slice(48), times: months(48, 12) });
    expect(updated.fitted).toHaveLength(60);
    expect(predict(updated).times[0]).toBe("2020-01-01");
    expect(predict(model).paths).toEqual(before);
    const halfway = loadModel(JSON.parse(JSON.stringify(model.update(sales.slice(48, 53)))));
    expect(predict(halfway.update(sales.slice(53))).paths).toEqual(predict(updated).paths);
  });

  test.each([
    ["an empty series", () => fit([]), /empty/],
    ["an all-missing series", () => fit([null, Number.NaN]), /missing/],
    ["an infinite value", () => fit([1, Infinity, 3]), /Infinity/],
    ["an unknown option", () => fitModel(sales, { model: name, perod: 12 }), /perod/],
    ["a period of 0", () => fit(sales, 0), /period/],
    ["a horizon of 0", () => predict(fit(sales), { horizon: 0 }), /horizon/],
    ["too many samples", () => predict(fit(sales), { samples: 2 ** 28 }), /2\^28/],
    ["a postprocessor's nonsense", () => predict(fit(sales), { postprocess: () => [1] }), /postprocess/],
    ["a newer format", () => loadModel({ ...fit(sales).toJSON(), formatVersion: 99 }), /formatVersion 99/],
    ["a damaged model", () => loadModel({ ...fit(sales).toJSON(), state: {} }), /damaged/],
  ])("refuses %s", (_, call, message) => {
    expect(call).toThrow(PathcastError);
    expect(call).toThrow(message);
  });
});
