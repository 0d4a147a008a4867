import { PathcastError } from "@pathcast/core";
import { checkOptions } from "@pathcast/core/kit";
import { describe, expect, test, vi } from "vitest";
import { crossValidate, gridSearch, randomSearch, uniform } from "../src";
import { fitFlat, fitRamp, ramp, thrownBy } from "./models";

const byMae = { horizon: 4, selectionMetric: "mae", useMostRecentSplits: true };

test("a search scores the folds, tests the winner on the reserved rows and refits it", () => {
  const found = gridSearch(fitRamp, ramp(30), { ...byMae, grid: { bias: [3, -1, 1, 2] } });
  expect(found.splits).toEqual(
    [14, 18, 22].map((origin) => ({ train: [0, origin], test: [origin, origin + 4] })),
  );
  expect(found.candidates.map(({ score, rank }) => [score, rank])).toEqual([
    [3, 4],
    [1, 1],
    [1, 1],
    [2, 3],
  ]);
  expect(found.candidates[0].metrics.mae.train).toEqual({ mean: 6, spread: 0, folds: [6, 6, 6] });
  expect(found).toMatchObject({
    winner: 1,
    backtest: { mae: 1, mse: 1 },
    backtestSplit: { train: [0, 26], test: [26, 30] },
    model: { rows: 30 },
    pointForecast: [30, 31, 32, 33],
    warnings: [],
  });
});

test("the spread is over the folds, and marks the candidates within one standard error", () => {
  // At level 0 the folds score 16.5, 20.5 and 24.5, and their mean's standard error is 4 / √3 = 2.31.
  const { candidates } = gridSearch(
    fitFlat(({ level }) => level),
    ramp(30),
    { ...byMae, grid: { level: [0, -2.3, -2.32] } },
  );
  expect(candidates[0]).toMatchObject({
    foldScores: [16.5, 20.5, 24.5],
    score: 20.5,
    spread: Math.sqrt(32 / 3),
  });
  expect(candidates.map((each) => each.withinOneStandardError)).toEqual([true, true, false]);
  expect(candidates[0].metrics.mae.train.mean).toBeNaN();
});

test("the reserved rows play no part in the choice", () => {
  const scores = (tail) =>
    gridSearch(fitRamp, [...ramp(26), ...tail], { ...byMae, grid: { bias: [0, 50] } }).candidates;
  expect(scores([77, 78, 79, 80])).toEqual(scores([27, 28, 29, 30]));
});

test("a result without its model is plain data", () => {
  const { model, ...report } = gridSearch(fitRamp, ramp(30), { ...byMae, reportMetrics: ["coverage"] });
  expect(structuredClone(report)).toStrictEqual(report);
  expect(model.rows).toBe(30);
});

describe("the rows", () => {
  const layout = (rows, options) => {
    const { splits, backtestSplit, pointForecast, warnings } = gridSearch(fitRamp, ramp(rows), {
      ...byMae,
      ...options,
    });
    return { last: splits.at(-1), backtestSplit, ahead: pointForecast.length, warnings };
  };

  test("leave a gap before each test window, which the forecast steps over", () => {
    expect(layout(40, { gap: 2 })).toEqual({
      last: { train: [0, 28], test: [30, 34] },
      backtestSplit: { train: [0, 34], test: [36, 40] },
      ahead: 6,
      warnings: [],
    });
    const { backtest } = gridSearch(fitRamp, ramp(40), { ...byMae, gap: 2, reportMetrics: ["pinball50"] });
    expect(backtest).toEqual({ mae: 0, pinball50: 0 });
  });

  test("can be cut otherwise for the folds", () => {
    const options = { gap: 2, foldGap: 1, foldHorizon: 3, testHorizon: 5, expanding: false };
    expect(layout(40, options).last).toEqual({ train: [23, 29], test: [30, 33] });
  });

  test("all go to the folds if testHorizon is 0", () => {
    expect(layout(40, { testHorizon: 0, gap: 2 })).toMatchObject({
      last: { test: [36, 40] },
      backtestSplit: undefined,
    });
  });

  test("give a fifth to a horizon that would take them all", () => {
    const found = layout(24, { horizon: 24 });
    expect(found).toMatchObject({ last: { test: [16, 20] }, backtestSplit: { test: [20, 24] }, ahead: 24 });
    expect(found.warnings).toHaveLength(2);
  });

  test("fall back to one fold, with a warning", () => {
    expect(layout(14, {})).toMatchObject({
      last: { train: [0, 9], test: [9, 10] },
      warnings: [expect.stringContaining("the only fold")],
    });
  });

  test("set the default horizon, and null means three folds", () => {
    expect(layout(100, { horizon: undefined }).ahead).toBe(12);
    expect(gridSearch(fitRamp, ramp(100), { ...byMae, maxSplits: null }).splits).toHaveLength(3);
  });

  test.each([
    [3, 12],
    [8, 4],
    [1, 1],
  ])("are too few at %i for a horizon of %i", (rows, horizon) => {
    const error = thrownBy(() => layout(rows, { horizon }));
    expect(error).toMatchObject({
      code: "SERIES_TOO_SHORT",
      message: expect.stringMatching(`has ${rows} rows.*Lower horizon`),
    });
  });

  test.each([{ maxSplits: 0 }, { foldHorizon: 0 }])(
    "have no folds with %j, which suits only one candidate",
    (skip) => {
      const found = gridSearch(fitRamp, ramp(30), { ...byMae, ...skip, grid: { bias: 2 } });
      expect(found).toMatchObject({ splits: [], winner: 0, backtest: { mae: 2 } });
      expect(() => gridSearch(fitRamp, ramp(30), { ...skip, grid: { bias: [1, 2] } })).toThrow(
        /among the 2 candidates/,
      );
    },
  );
});

describe("a fit is given", () => {
  const day = (row) => `2024-03-${String(row + 1).padStart(2, "0")}`;
  const rows = [...ramp(16).keys()].filter((row) => row !== 5);
  const series = {
    times: rows.map(day),
    values: rows.map((row) => (row < 14 ? row + 1 : null)),
    regressors: { price: rows.map((row) => 100 + row) },
  };
  const options = { horizon: 2, maxSplits: 1, expanding: false, minTrainPeriods: 6 };

  test("its rows on the regular grid, and the regressors' future when it forecasts", () => {
    const calls = [];
    const fit = (given) => ({ pointForecast: (future) => [calls.push({ given, future }), 1] });
    const found = gridSearch(fit, series, options);
    expect(calls[0]).toEqual({
      given: {
        values: Float64Array.of(5, NaN, 7, 8, 9, 10),
        times: [4, 5, 6, 7, 8, 9].map(day),
        calendar: { start: day(4), unit: "day", step: 1 },
        regressors: { price: Float64Array.of(104, NaN, 106, 107, 108, 109) },
        fold: { totalRows: 14, horizon: 2 },
      },
      future: { horizon: 2, regressors: { price: Float64Array.of(110, 111) } },
    });
    expect(calls.map(({ given }) => [given.values.length, given.fold])).toEqual(
      [6, 12, 14].map((length) => [length, calls[0].given.fold]),
    );
    expect([...calls[2].future.regressors.price]).toEqual([114, 115]);
    expect(found.warnings).toContainEqual(expect.stringContaining("forecast starts at row 14"));
  });

  test("copies, which hold nothing of the future and which it may change", () => {
    const vandal = (given, setting) => {
      expect(given.values.buffer.byteLength).toBe(8 * given.values.length);
      const model = fitRamp({ values: given.values.slice() }, setting);
      given.values.fill(0);
      setting.bias = 99;
      return model;
    };
    const run = (fit) => gridSearch(fit, ramp(30), { ...byMae, grid: { bias: [1, 2] } }).candidates;
    expect(run(vandal)).toEqual(run(fitRamp));
  });

  test("the same sampling options in every fold, and is asked for paths only if a metric needs them", () => {
    const predict = vi.fn((asked) => fitRamp({ values: [0] }, {}).predict(asked));
    const fit = (given) => ({ ...fitRamp(given, {}), predict });
    const sampling = { samples: 11, seed: "a", postprocess: (samples) => samples };
    crossValidate(fit, ramp(30), { ...byMae, ...sampling });
    crossValidate(fit, ramp(30), { ...byMae, ...sampling, reportMetrics: ["crps", "pinball"] });
    expect(predict.mock.calls).toEqual(new Array(3).fill([{ horizon: 4, ...sampling }]));
  });
});

describe("failures", () => {
  const needing = (given, { rows = 0, most = 99, ...rest }) => {
    if (given.values.length < rows || given.values.length > most) throw new RangeError("wrong length");
    return fitRamp(given, rest);
  };

  test("are recorded and ranked last, even first in the grid and best on the other folds", () => {
    const found = gridSearch(needing, ramp(30), {
      ...byMae,
      overrides: [{ rows: 15 }, { bias: 5 }, { rows: 99 }],
    });
    expect(found.candidates).toMatchObject([
      {
        rank: 2,
        score: NaN,
        spread: NaN,
        foldScores: [NaN, 0, 0],
        error: "wrong length",
        withinOneStandardError: false,
      },
      { rank: 1, score: 5 },
      { rank: 2, error: "wrong length" },
    ]);
    expect(found.candidates[1]).not.toHaveProperty("error");
    expect(found.warnings[0]).toBe("Candidate 0 failed on 1 of 3 folds: wrong length");
  });

  test.each([
    [() => undefined, /must return an object with a pointForecast method; got undefined/],
    [async () => ({}), /a promise/],
    [() => ({ pointForecast: () => [1] }), /must return 4 finite numbers/],
    [() => ({ pointForecast: () => [NaN, NaN, NaN, 1] }), /NaN at index 0/],
    [fitFlat(() => 1), /crps scores sample paths, but the model has no predict/],
    [(given) => ({ ...fitRamp(given, {}), predict: () => [1] }), /predict must return a Forecast of 4 steps/],
  ])("of every fit end the search with the first cause: %#", (fit, message) => {
    const selectionMetric = /predict/.test(message.source) ? "crps" : "mae";
    const error = thrownBy(() => gridSearch(fit, ramp(30), { ...byMae, selectionMetric }));
    expect(error).toMatchObject({ code: "FIT_FAILED", message: expect.stringMatching(message) });
    expect(error.cause).toBeInstanceOf(PathcastError);
  });

  test("of each candidate on some fold leave no winner", () => {
    expect(() => gridSearch(needing, ramp(30), { ...byMae, grid: { rows: 15 } })).toThrow(
      /raise minTrainPeriods.*wrong length/,
    );
  });

  test("of the winner are a warning on the reserved rows, and an error in the refit", () => {
    const fussy = (given) => needing(given, { rows: given.values.length === 26 ? 99 : 0 });
    const found = gridSearch(fussy, ramp(30), byMae);
    expect([found.backtest, found.warnings]).toEqual([
      undefined,
      [expect.stringContaining("reserved window")],
    ]);
    expect(() => gridSearch(needing, ramp(30), { ...byMae, grid: { most: 26 } })).toThrow(
      /refitted on all 30 rows/,
    );
  });

  test("do not include an unknown option, which refuses the search within the first fold", () => {
    const strict = vi.fn((given, options) => fitRamp(given, checkOptions("strict", options, ["bias"])));
    const error = thrownBy(() => gridSearch(strict, ramp(30), { ...byMae, overrides: [{}, { bais: 1 }] }));
    expect(error).toMatchObject({ code: "UNKNOWN_OPTION", message: expect.stringContaining('"bais"') });
    expect(strict).toHaveBeenCalledTimes(2);
  });
});

describe("progress", () => {
  const options = { ...byMae, grid: { bias: [1, 2] } };

  test("counts every fit", () => {
    const heard = [];
    gridSearch(fitRamp, ramp(30), { ...options, onProgress: (progress) => heard.push(progress) });
    expect(heard).toEqual(ramp(8).map((done) => ({ done, total: 8 })));
  });

  test("stops at the next fit once the signal is aborted", () => {
    const controller = new AbortController();
    const fit = vi.fn(fitRamp);
    const onProgress = ({ done }) => done === 2 && controller.abort("enough");
    const call = () => gridSearch(fit, ramp(30), { ...options, onProgress, signal: controller.signal });
    expect(thrownBy(call)).toMatchObject({ code: "CANCELLED", cause: "enough" });
    expect(thrownBy(call).message).toBe("Cancelled after 0 of 8 fits.");
    expect(fit).toHaveBeenCalledTimes(2);
  });
});

test("a winner that needs future regressors has no pointForecast, and says why", () => {
  const fit = () => ({
    pointForecast({ horizon, regressors }) {
      if (regressors.price.length < horizon) throw new Error("Give future prices.");
      return regressors.price;
    },
  });
  const found = gridSearch(fit, { values: ramp(30), regressors: { price: ramp(30) } }, byMae);
  expect(found).toMatchObject({
    backtest: { mae: 0 },
    warnings: [expect.stringContaining("Give future prices.")],
  });
  expect(found).not.toHaveProperty("pointForecast");
});

test("a random search repeats with its seed, and closes in on the best value", () => {
  const run = (seed) =>
    randomSearch(fitRamp, ramp(30), { ...byMae, grid: { bias: uniform(-5, 5) }, budget: 50, seed });
  const { candidates, winner } = run(1);
  expect(run(1).candidates).toEqual(candidates);
  expect(run(2).candidates[0].options).not.toEqual(candidates[0].options);
  expect(Math.abs(candidates[winner].options.bias)).toBeLessThan(0.5);
});

test("crossValidate scores one setting up to the last row, and reports a fold that failed", () => {
  const found = crossValidate(fitRamp, ramp(30), { ...byMae, options: { bias: 2 } });
  expect(found).toMatchObject({ score: 2, foldScores: [2, 2, 2], selectionMetric: "mae", warnings: [] });
  expect(found.splits[2].test).toEqual([26, 30]);
  const patchy = fitFlat((_, { values }) => (values.length === 22 ? NaN : 1));
  expect(crossValidate(patchy, ramp(30), byMae)).toMatchObject({
    score: NaN,
    error: expect.stringContaining("NaN"),
  });
});

test.each([
  [{ horizn: 3 }, /gridSearch has no option "horizn"/],
  [{ horizon: 0 }, /horizon must be/],
  [{ testHorizon: -1 }, /testHorizon must be/],
  [{ foldGap: -1 }, /foldGap must be/],
  [{ samples: 0 }, /samples must be/],
  [{ seed: {} }, /seed must be/],
  [{ signal: true }, /signal must be/],
  [{ onProgress: 1 }, /onProgress must be/],
])("refuses %j", (options, message) => {
  expect(() => gridSearch(fitRamp, ramp(60), options)).toThrow(message);
});
