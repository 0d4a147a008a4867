import { corr, inBlocks, mae, r2 } from "@pathcast/loss";
import { describe, expect, test } from "vitest";
import { crossValidate, gridSearch } from "../src";
import { readMetrics } from "../src/read-metrics";
import golden from "./fixtures/greykite.json";
import { fitFlat, fitRamp, ramp, thrownBy } from "./models";

const ourName = (name) => (name.startsWith("Outside") ? name.replace("O", "o") : name.toLowerCase());

test.each(golden.metrics)("as in Greykite: $name", ({ actual, forecast, expected }) => {
  const { metrics } = readMetrics({});
  expect(metrics.map(({ name }) => name)).toEqual(Object.keys(expected).map(ourName));
  for (const [index, [name, value]] of Object.entries(expected).entries()) {
    const score = metrics[index].score(actual, forecast);
    if (value === null) expect(score, name).toBeNaN();
    // Greykite's sMAPE runs to 100, and ours to 200.
    else expect(score, name).toBeCloseTo(name === "sMAPE" ? 2 * value : value, 11);
    expect(metrics[index].better).toBe(golden.higherIsBetter.includes(name) ? "higher" : "lower");
  }
});

const search = (options, grid = { bias: [3, -1, 2] }) =>
  gridSearch(fitRamp, ramp(40), { grid, horizon: 4, ...options });

test("metrics of paths and scaled ones have their hand-worked values", () => {
  // The paths spread evenly from 5 below the point forecast to 5 above, and the actual value is 4.5 below.
  const expected = {
    mase: 4.5 / 3,
    rmsse: 4.5 / 3,
    q90: 0.45,
    "outsideTolerance99.5p": 0,
    pinball90: 0.1 * 8.5,
    coverage: 0,
    coverage95: 1,
    intervalScore: 8 + 10 * 0.5,
    intervalScore50: 5 + 4 * 2,
    pinball: 14.25 / 9,
    scaledQuantileLoss: (2 * 14.25) / 9 / 3,
    crps: 50.5 / 11 - 20 / 11,
  };
  const options = {
    options: { bias: 4.5 },
    horizon: 4,
    scalePeriod: 3,
    reportMetrics: Object.keys(expected),
  };
  const { metrics } = crossValidate(fitRamp, ramp(40), options);
  for (const [name, value] of Object.entries(expected))
    expect(metrics[name].test.mean, name).toBeCloseTo(value, 10);
  expect([metrics.mase.train.mean, metrics.crps.train.mean]).toEqual([3, NaN]);
});

test("MASE is scaled by the period that the candidates share, else by that of the times", () => {
  const options = { horizon: 4, minTrainPeriods: 20, selectionMetric: "mase" };
  const score = (series, grid) =>
    gridSearch(fitRamp, series, { ...options, grid: { bias: 12, ...grid } }).candidates[0].score;
  const monthly = { values: ramp(40), calendar: { start: "2020-01-01", unit: "month", step: 1 } };
  expect([
    score(ramp(40), {}),
    score(monthly, {}),
    score(monthly, { period: 4 }),
    score(monthly, { period: [4, 6] }),
  ]).toEqual([12, 1, 3, 1]);
});

describe("the direction", () => {
  test("of a built-in holds by name and as a function", () => {
    for (const selectionMetric of ["r2", r2, "crps", mae]) expect(search({ selectionMetric }).winner).toBe(1);
    expect(search({ selectionMetric: corr, reportMetrics: [] }).better).toEqual({ corr: "higher" });
  });

  test("of coverage is towards its level", () => {
    const found = search({ selectionMetric: "coverage20" }, { bias: 2, width: [9, 0.1] });
    expect(found.candidates.map(({ score, rank }) => [score, rank])).toEqual([
      [1, 2],
      [0, 1],
    ]);
  });

  test("of a user's metric is as stated, or lower", () => {
    const score = (actual, predicted) => predicted[0] - actual[0];
    expect(search({ selectionMetric: score })).toMatchObject({ winner: 1, selectionMetric: "custom" });
    expect(search({ selectionMetric: { name: "lead", better: "higher", score } }).winner).toBe(0);
    expect(search({ selectionMetric: { name: "lead", better: { nearest: 2.2 }, score } }).winner).toBe(2);
    const scorePaths = (actual, forecast) => Math.abs(forecast.quantile(0.2)[0] - actual[0]);
    expect(search({ selectionMetric: { name: "low", scorePaths } }).winner).toBe(0);
  });
});

test("the selection metric is reported once, and blocks can be scored", () => {
  const weekly = inBlocks(2, "mae");
  const found = search({ selectionMetric: weekly, reportMetrics: ["mae", weekly, "mae", () => 7] });
  expect(Object.keys(found.better)).toEqual(["mae", "custom", "custom2"]);
  expect(found.backtest).toEqual({ mae: 1, custom: 2, custom2: 7 });
  expect(Object.keys(search({ reportMetrics: ["mae"] }).backtest)).toEqual(["mape", "mae"]);
});

test("a user's metric sees no missing value, and cannot disturb the others", () => {
  const values = ramp(40).map((value) => (value === 34 ? null : value));
  const vandal = (actual) => (actual.some(Number.isNaN) ? NaN : actual.fill(0).length);
  const found = crossValidate(fitRamp, values, {
    horizon: 4,
    maxSplits: 2,
    selectionMetric: vandal,
    reportMetrics: ["mae"],
  });
  expect([found.foldScores, found.metrics.mae.test.mean]).toEqual([[3, 4], 0]);
});

describe("an undefined selection metric is refused with its cause", () => {
  const daily = { start: "2024-01-01", unit: "day", step: 1 };
  const withRows = (rows, value) => ramp(20).map((kept, row) => (rows.includes(row) ? value : kept));
  test.each([
    [
      "mape",
      { values: withRows([15], 0), calendar: daily },
      /mape is undefined.*0 in row 15 \(2024-01-16\).*"mae"/,
    ],
    ["mae", withRows([16, 17], null), /starts at row 16 has only missing values/],
    ["mase", new Array(20).fill(5), /mase is undefined.*show none/],
    ["corr", ramp(20), /the forecast is constant/],
    ["smape", new Array(20).fill(0), /both 0/],
    [() => Infinity, ramp(20), /custom is undefined/],
  ])("%s", (selectionMetric, series, message) => {
    const call = () =>
      gridSearch(
        fitFlat(() => 0),
        series,
        { horizon: 2, selectionMetric },
      );
    expect(thrownBy(call)).toMatchObject({
      code: "UNDEFINED_METRIC",
      message: expect.stringMatching(message),
    });
  });

  test("but a zero outside the folds' test rows is not in the way", () => {
    const found = gridSearch(fitRamp, withRows([0, 19], 0), { horizon: 2 });
    expect([found.candidates[0].score, found.backtest.mape]).toEqual([0, NaN]);
  });
});

test.each([
  [{ selectionMetric: "MAPE" }, /selectionMetric must be .*mape.*got "MAPE"/],
  [{ reportMetrics: ["q100"] }, /got "q100"/],
  [{ reportMetrics: "mae" }, /reportMetrics must be an array/],
  [{ selectionMetric: () => "low" }, /"custom" must return a number/],
  [{ selectionMetric: { name: "mae", score: () => 1 } }, /Two different metrics are named "mae"/],
  [{ selectionMetric: { name: "own", better: "less", score: mae } }, /better must be/],
  [{ selectionMetric: { score: mae } }, /name must be/],
])("refuses %j", (options, message) => {
  expect(() => search(options)).toThrow(message);
});
