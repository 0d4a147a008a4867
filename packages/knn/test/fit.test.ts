import { clamp, PathcastError } from "@pathcast/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitKnn, knnTimeSimilarity, loadKnn } from "../src/index";
import saved from "./fixtures/saved-v1.json";
import { expectClose, repeat } from "./support";

const reload = (model) => loadKnn(JSON.parse(JSON.stringify(model)));
const price = repeat(40, (row) => (row * row) % 11);
const sales = price.map((value, row) => 100 - 3 * value + (row % 4));
const priced = { values: sales, regressors: { price } };

test("the pruned search finds what sorting every row finds, ties and missing values included", () => {
  const HORIZON = 9;
  const weight = fc.constantFrom(0, 0.01, 1, 1, 3);
  const setting = fc.record({
    values: fc.array(fc.option(fc.integer({ min: 1, max: 99 })), {
      minLength: 1,
      maxLength: 50,
      size: "max",
    }),
    x: fc.array(fc.nat(3), { minLength: 59, maxLength: 59 }),
    period: fc.oneof(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 2, max: 130 })),
    k: fc.integer({ min: 1, max: 12 }),
    weights: fc.record({ time: weight, season: weight, regressors: weight }),
  });
  const property = fc.property(setting, ({ values, x, period, k, weights }) => {
    fc.pre(values.some(Boolean) && Object.values(weights).some(Boolean));
    const nearest = (history, target) => {
      const similarity = (row) => {
        const apart = Math.abs((target % period) - (row % period));
        return (
          weights.time * (1 / (1 + target - row)) +
          weights.season * (1 / (1 + Math.min(apart, period - apart))) +
          weights.regressors * (1 / (1 + Math.abs(x[target] - x[row])))
        );
      };
      const eligible = [...history.keys()].filter((row) => history[row] !== null);
      return eligible.sort((a, b) => similarity(b) - similarity(a)).slice(0, k);
    };
    const estimate = (history, target) => {
      const rows = nearest(history, target);
      return rows.reduce((total, row) => total + history[row], 0) / rows.length;
    };
    const n = values.length;
    const model = fitKnn({ values, regressors: { x: x.slice(0, n) } }, { period, k, weights });
    const future = { horizon: HORIZON, regressors: { x: x.slice(n) } };
    const fitted = values.map((_, row) => (row < k ? null : estimate(values.slice(0, row), row)));
    expectClose(model.fitted, fitted, 1e-12);
    expect(model.neighbours(future).map(({ rows }) => rows)).toEqual(
      repeat(HORIZON, (step) => nearest(values, n + step)),
    );

    // Without residuals, a path is the estimate fed back through postprocess.
    const quiet = fitKnn(model.series, { period, k, weights, burnIn: n });
    const postprocess = (samples, { step }) => samples.map((sample, path) => sample + path * step);
    const path = [...values];
    for (let step = 0; step < HORIZON; step++) path.push(estimate(path, n + step) + step);
    expectClose(quiet.predict({ ...future, samples: 2, postprocess }).path(1), path.slice(n), 1e-12);
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

test("paths add residuals, drawn with replacement", () => {
  const forecast = fitKnn([1, 2, 4], { k: 1 }).predict({ horizon: 2, postprocess: clamp({ max: 7.5 }) });
  expect(new Set(forecast.step(0))).toEqual(new Set([5, 6]));
  expect(new Set(forecast.step(1))).toEqual(new Set([6, 7, 7.5]));
});

describe("defaults", () => {
  test("weights are equal over the parts that the series has", () => {
    expect(fitKnn(priced, { period: 4, k: 2 }).weights).toEqual({
      time: 1 / 3,
      season: 1 / 3,
      regressors: 1 / 3,
    });
    expect(fitKnn(sales, { period: 4, k: 2 }).weights).toEqual({ time: 0.5, season: 0.5, regressors: 0 });
    const weights = { time: 1, season: 2, regressors: 3 };
    expect(fitKnn(sales, { k: 2, weights }).weights).toEqual({ time: 1, season: 0, regressors: 0 });
    expect(fitKnn(sales, { k: 2, weights: { season: 1 } }).warnings.join()).toMatch(/gives nothing to time/);
  });

  test("a fit tunes itself, and finds the regressor that matters", () => {
    const model = fitKnn(
      { values: price.map((value) => 100 - 10 * value), regressors: { price } },
      { period: 4 },
    );
    expectClose(model.pointForecast({ horizon: 2, regressors: { price: [9, 1] } }), [10, 90]);
  });

  test("given only weights, it tunes k", () => {
    const noisy = fitKnn([...repeat(27, (row) => (row % 2 ? 9 : -9)), 9, ...repeat(12, () => 0)], {
      weights: { time: 1 },
    });
    expect(noisy).toMatchObject({ k: 2, weights: { time: 1, season: 0, regressors: 0 } });
  });

  test.each([2, 4, 7, 12])("any exact cycle of %d rows continues, wherever it stops", (period) => {
    for (let rows = Math.max(2 * period, 4); rows < 4 * period; rows++) {
      const cycle = repeat(rows + 30, (row) => (row % period === 1 ? 0 : -900));
      const { paths } = fitKnn(cycle.slice(0, rows), { period }).predict({ horizon: 30, samples: 101 });
      const medians = repeat(period, (step) => paths.slice(step * 101, (step + 1) * 101).sort()[50]);
      expect(medians).toEqual(cycle.slice(rows, rows + period));
    }
  });
});

test("too few rows give warnings, which go once update brings enough", () => {
  expect(fitKnn([1, 2, 3])).toMatchObject({
    k: 1,
    warnings: [expect.stringMatching(/too few values to tune/)],
  });
  const model = fitKnn([1, 2, 6], { k: 5 });
  expect(model.warnings).toEqual([expect.stringMatching(/fewer than k/), expect.stringMatching(/no noise/)]);
  expect([...model.predict({ horizon: 1, samples: 2 }).paths]).toEqual([3, 3]);
  expect(model.update([4, 5, 6, 7]).warnings).toEqual([]);
});

test("a test window cut from the series may have holes in its regressors", () => {
  const model = fitKnn({ ...priced, fold: { totalRows: 41, horizon: 1 } }, { k: 1 });
  expect([...model.pointForecast({ horizon: 1, regressors: { price: [null] } })]).toEqual([sales[39]]);
});

describe("saved and updated models", () => {
  const part = (from, to) => ({
    values: sales.slice(from, to),
    regressors: { price: price.slice(from, to) },
  });
  const future = { horizon: 2, regressors: { price: [3, 9] } };

  test("update equals a fit on all the rows", () => {
    const options = { period: 4, k: 3 };
    const updated = fitKnn(part(0, 30), options).update(part(30));
    expect(updated.fitted).toEqual(fitKnn(priced, options).fitted);
    expect(updated.predict(future).paths).toEqual(fitKnn(priced, options).predict(future).paths);
  });

  test("the training rows' scaling stays through update and saving", () => {
    const model = fitKnn(part(0, 30), { k: 3, standardize: true, distance: "minkowski", power: 3 });
    const updated = model.update({ values: [0], regressors: { price: [1e6] } });
    expect(reload(updated).fitted).toEqual(updated.fitted);
    expect(reload(updated).fitted.slice(0, 30)).toEqual(model.fitted);
    expect(reload(updated).predict(future).paths).toEqual(updated.predict(future).paths);
  });

  test("a caller's matrices are saved too", () => {
    const model = fitKnn(sales, { matrices: { season: knnTimeSimilarity(42) } });
    expect(reload(model).predict({ horizon: 2 }).paths).toEqual(model.predict({ horizon: 2 }).paths);
  });

  test("format 1 still opens", () => {
    expect([...loadKnn(saved.model).predict(saved.options).paths]).toEqual(saved.paths);
  });
});

const matrices = { time: knnTimeSimilarity(41) };
test.each([
  ["absent future regressors", () => fitKnn(priced).predict({ horizon: 2 }), /"price".*2 future values/],
  [
    "a hole in them",
    () => fitKnn(priced).pointForecast({ horizon: 2, regressors: { price: [1, null] } }),
    /"price" is missing at step 1/,
  ],
  ["k of 0", () => fitKnn(sales, { k: 0 }), /k must/],
  ["a negative weight", () => fitKnn(sales, { weights: { time: -1 } }), /weights.time/],
  ["zero weights", () => fitKnn(sales, { weights: { time: 0 } }), /only zeros/],
  ["a misspelt weight", () => fitKnn(sales, { weights: { tim: 1 } }), /"tim"/],
  ["an unknown distance", () => fitKnn(sales, { distance: "cosine" }), /"canberra"/],
  ["a power of 0", () => fitKnn(sales, { power: 0 }), /power/],
  ["a negative burnIn", () => fitKnn(sales, { burnIn: -1 }), /burnIn/],
  ["matrices beside a period", () => fitKnn(sales, { matrices, period: 4 }), /take the place of period/],
  [
    "matrices short of the horizon",
    () => fitKnn(sales, { matrices }).predict({ horizon: 2 }),
    /horizon of 2; got 41/,
  ],
])("refuses %s", (_, call, message) => {
  expect(call).toThrow(PathcastError);
  expect(call).toThrow(message);
});
