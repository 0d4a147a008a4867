import { clamp, createRandom, Forecast } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { describe, expect, test, vi } from "vitest";
import { backtest, createBacktestPool, fitModel, modelNames } from "../src";

const ramp = (rows, slope = 1) => Array.from({ length: rows }, (_, row) => slope * (row + 1));
const seasonal = ramp(60).map((row) => 50 + row + 10 * Math.sin((row * Math.PI) / 2) + ((row * 7) % 3));

/** Repeats the last value, without paths. */
const last = {
  name: "last",
  fit: ({ values }) => ({ pointForecast: ({ horizon }) => new Array(horizon).fill(values.at(-1)) }),
};

/** Eleven paths, from 5 below the last value to 5 above. */
const fan = {
  name: "fan",
  fit: ({ values }) => ({
    warnings: ["a guess"],
    pointForecast: () => [],
    predict: ({ horizon }) =>
      new Forecast({
        horizon,
        paths: ramp(horizon).flatMap(() => ramp(11).map((rank) => values.at(-1) + rank - 6)),
      }),
  }),
};

const broken = {
  name: "broken",
  fit(series) {
    if (series.values.length % 2 === 0) throw new Error("even");
    return last.fit(series);
  },
};

test("scores have their hand-worked values", () => {
  // Step k of a ramp of slope 2 is 2k above the last value, and changes by 4 over a period.
  const result = backtest(ramp(30, 2), { models: [last, fan], horizon: 3, period: 2, levels: [0.5, 0.8] });
  expect(result.splits.map(({ test }) => test)).toEqual([
    [21, 24],
    [24, 27],
    [27, 30],
  ]);
  const byStep = { mae: [2, 4, 6], mase: [0.5, 1, 1.5] };
  expect(result.models[0]).toMatchObject({ mae: 4, mase: 1, byStep, crps: NaN, coverage: [NaN, NaN] });
  expect(result.models[1]).toMatchObject({
    mase: 1,
    coverage: [expect.closeTo(1 / 3), expect.closeTo(2 / 3)],
    byStep: {
      ...byStep,
      coverage: [
        [1, 0, 0],
        [1, 1, 0],
      ],
    },
    crps: expect.closeTo((34 + 46 + 66) / 33 - 20 / 11, 10),
    scaledQuantileLoss: expect.closeTo((2 * (6 + 12 + 21)) / 27 / 4, 10),
    warnings: ["a guess"],
  });
  expect(structuredClone(result)).toStrictEqual(result);
});

test("a named model is scored on the paths that it gives by itself", () => {
  const sampling = { samples: 99, seed: 7, postprocess: clamp({ max: 105 }) };
  const { models } = backtest(seasonal, {
    models: ["threedx"],
    period: 4,
    horizon: 4,
    maxSplits: 1,
    ...sampling,
  });
  const median = fitModel(seasonal.slice(0, 56), { model: "threedx", period: 4 })
    .predict({ horizon: 4, ...sampling })
    .median();
  expect(models[0].byStep.mae).toEqual(
    seasonal.slice(56).map((value, step) => Math.abs(value - median[step])),
  );
});

test("every model of the table takes the period and is scored", () => {
  const { models } = backtest(seasonal, {
    models: modelNames(),
    period: 4,
    horizon: 4,
    maxSplits: 1,
    samples: 50,
  });
  const scored = models.filter(({ mase, crps }) => mase > 0 && crps > 0);
  expect(scored.map(({ name }) => name)).toEqual(modelNames());
});

test("the baseline's intervals cover a random walk as they should", () => {
  const random = createRandom(1);
  const walk = [0];
  while (walk.length < 700) walk.push(walk.at(-1) + randomNormal(random));
  const [naive] = backtest(walk, { models: [], horizon: 1, maxSplits: 600, samples: 300 }).models;
  expect([naive.mase, ...naive.coverage]).toEqual([
    expect.closeTo(1, 0.6),
    expect.closeTo(0.8, 1),
    expect.closeTo(0.95, 1.3),
  ]);
});

test("the baseline is always there, and each model has a name of its own", () => {
  const names = (models) =>
    backtest(seasonal, { models, period: 4, horizon: 2, maxSplits: 1 }).models.map(({ name }) => name);
  expect(names(undefined)).toEqual(["auto", "tulip", "threedx", "naive"]);
  expect(names(["naive", "knn", "knn"])).toEqual(["naive", "knn"]);
  expect(names([{ model: "naive", period: 1 }, { model: "knn", name: "last" }, last])).toEqual([
    "naive (period: 1)",
    "last",
    "last 2",
    "naive",
  ]);
});

test("a model that fails on any fold is recorded and ranked last", () => {
  const heard = [];
  const result = backtest(ramp(30), {
    models: [broken, last],
    horizon: 3,
    onProgress: (progress) => heard.push(progress),
  });
  expect(result.models[0]).toMatchObject({
    rank: 3,
    error: "even",
    mae: NaN,
    byStep: { mae: [NaN, NaN, NaN] },
  });
  expect(result.warnings).toEqual(["broken failed: even"]);
  expect(heard).toEqual(ramp(9).map((done) => ({ done, total: 9 })));
});

test("it can be cancelled", () => {
  const controller = new AbortController();
  const fit = vi.fn(last.fit);
  const options = {
    models: [{ name: "own", fit }],
    signal: controller.signal,
    onProgress: () => controller.abort(),
  };
  expect(() => backtest(ramp(30), options)).toThrow(expect.objectContaining({ code: "CANCELLED" }));
  expect(fit).toHaveBeenCalledOnce();
});

describe("the folds", () => {
  test("fit any series of three rows or more, with a defined MASE once a period allows it", () => {
    for (let rows = 3; rows < 80; rows++) {
      const { splits, models } = backtest(ramp(rows), { models: [], period: 12, samples: 1 });
      expect(splits.at(-1).test[1]).toBe(rows);
      if (rows >= 22)
        expect([splits.length, Number.isFinite(models[0].mase)], `${rows} rows`).toEqual([3, true]);
    }
  });

  test("run from the first value to the last, and skip missing values between", () => {
    const values = [...new Array(20).fill(null), 1, 2, 3, 4, 5, 6, 7, 8, null, 10, null];
    const { splits, models } = backtest(values, { models: [last], horizon: 2, maxSplits: 2 });
    expect(splits).toEqual([
      { train: [20, 26], test: [26, 28] },
      { train: [20, 28], test: [28, 30] },
    ]);
    expect(models[0]).toMatchObject({ mae: expect.closeTo(5 / 3, 12), byStep: { mae: [1, 2] } });
  });

  test("take a gap, a step and a sliding window", () => {
    const options = {
      models: [last],
      horizon: 2,
      gap: 3,
      step: 5,
      maxSplits: 2,
      expanding: false,
      minTrainPeriods: 4,
    };
    const { splits, models } = backtest(ramp(30), options);
    expect(splits).toEqual([
      { train: [16, 20], test: [23, 25] },
      { train: [21, 25], test: [28, 30] },
    ]);
    expect(models[0].byStep.mae).toEqual([4, 5]);
  });
});

test.each([
  [{ horizon: 29 }, /needs 31 rows .* has 30\. Lower horizon/],
  [{ models: ["tulp"] }, /one of .*"tulip".*got "tulp"/],
  [{ models: "tulip" }, /models must be an array/],
  [{ models: [{ model: "tulip", methd: 1 }] }, /no option "methd"/],
  [{ models: [last.fit] }, /\{ name, fit \}/],
  [{ models: [{ ...last, name: "naive" }] }, /the baseline's/],
  [{ levels: [80] }, /below 1; got 80/],
  [{ folds: 2 }, /no option "folds"/],
  [{ models: [], postprocess: () => [] }, /Every model failed.*postprocess must return/],
])("refuses %j", (options, message) => {
  expect(() => backtest(ramp(30), options)).toThrow(message);
});

describe("a pool", () => {
  const run = (values, horizon) =>
    backtest(values, { models: [last, broken], horizon, step: 2, maxSplits: 2 });
  const results = [run(ramp(31), 2), run(ramp(31, 10), 3), run(new Array(31).fill(4), 2)];
  const pooled = (all) => {
    const pool = createBacktestPool();
    for (const result of all) pool.add(result);
    return pool.result();
  };

  test("averages over series, leaving out and counting those without a MASE", () => {
    expect(results[2].warnings).toEqual([expect.stringContaining("MASE is undefined")]);
    const found = pooled(results);
    expect(found).toMatchObject({ series: 3, undefinedMase: 1, horizon: 3, levels: [0.8, 0.95] });
    expect(found.models[0]).toMatchObject({
      name: "last",
      series: 3,
      failed: 0,
      undefinedMase: 1,
      mase: (1.5 + 2) / 2,
      mae: (1.5 + 20 + 0) / 3,
      byStep: { mase: [1, 2, 3], mae: [11 / 3, 22 / 3, 30] },
    });
    // Its MASE is the lowest only because it skipped the hardest series.
    expect(found.models[1]).toMatchObject({ series: 2, failed: 1, mase: 1.5, rank: 3 });
  });

  test("takes results that have been through JSON, and none at all", () => {
    expect(pooled(JSON.parse(JSON.stringify(results)))).toEqual(pooled(results));
    expect(pooled([])).toMatchObject({ series: 0, models: [] });
  });

  test("refuses other levels", () => {
    expect(() => pooled([results[0], { ...results[0], levels: [0.5] }])).toThrow(/same levels/);
  });
});
