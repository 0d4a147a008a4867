// Rows after a fold's training window must not change its forecast, whatever the model does with the past.
import { expect, test } from "vitest";
import {
  backtest,
  createRandom,
  crossValidate,
  fitModel,
  fitSilverkite,
  gridSearch,
  modelNames,
} from "../src";

const ROWS = 400;
const HORIZON = 14;
const calendar = { start: "2022-01-03", unit: "day", step: 1 };

/** A weekly cycle on a trend that bends twice. `missing` lists the rows without a value. */
function history(missing) {
  const random = createRandom(1);
  return Array.from({ length: ROWS }, (_, row) => {
    const trend = 100 + 0.5 * row - 0.9 * Math.max(0, row - 120) + 0.8 * Math.max(0, row - 230);
    const value = trend + 8 * Math.sin((2 * Math.PI * row) / 7) + 2 * random();
    return missing.includes(row) ? null : value;
  });
}

/** From `origin` on: another scale, another trend, and gaps in other places. */
const rewrite = (values, origin) =>
  values.map((value, row) => (row < origin ? value : (row - origin) % 5 === 3 ? null : 1e5 - 90 * row));

/** A metric that keeps what each fold forecast. */
function recorder() {
  const forecasts = [];
  const scorePaths = (_, forecast) => forecasts.push(forecast.paths);
  return { forecasts, selectionMetric: { name: "recorder", scorePaths }, reportMetrics: [], samples: 20 };
}

// The first fold trains up to here, and ends in a gap that only later rows could help to fill.
const ORIGIN = ROWS - 2 * HORIZON;
const values = history([3, 50, 51, 200, ORIGIN - 2, ORIGIN - 1]);

test.each(modelNames())("a fold of %s does not see its future", (model) => {
  const run = (given) => {
    const { forecasts, ...metrics } = recorder();
    const folds = { horizon: HORIZON, maxSplits: 2, ...metrics };
    const { splits } = crossValidate(fitModel, { values: given, calendar }, { options: { model }, ...folds });
    expect(splits[0].train).toEqual([0, ORIGIN]);
    return forecasts;
  };
  const [before, after] = [run(values), run(rewrite(values, ORIGIN))];
  expect(after[0]).toEqual(before[0]);
  expect(after[1]).not.toEqual(before[1]);
});

const price = Array.from({ length: ROWS }, (_, row) => 10 + (row % 11));
const silverkite = {
  changepoints: { method: "auto", yearlySeasonalityOrder: 0 },
  fitAlgorithm: "ridge",
  yearlySeasonality: false,
};

test.each([
  ["search", (fit, series) => gridSearch(fit, series, { grid: silverkite, horizon: HORIZON, maxSplits: 1 })],
  [
    "backtest",
    (fit, series) =>
      backtest(series, {
        models: [{ name: "own", fit, options: silverkite }],
        horizon: HORIZON,
        maxSplits: 2,
        samples: 20,
      }),
  ],
])(
  "in a %s, Silverkite scales, fills gaps and finds changepoints from the training rows alone",
  (_, runFolds) => {
    const run = (given, prices) => {
      const folds = [];
      const fit = (series, options) => {
        const model = fitSilverkite(series, options);
        const point = model.pointForecast({ horizon: HORIZON, regressors: { price } });
        folds.push({
          rows: series.values.length,
          changepoints: model.changepoints,
          fitted: model.fitted,
          point,
        });
        return model;
      };
      runFolds(fit, { values: given, calendar, regressors: { price: prices } });
      return folds;
    };
    const before = run(values, price);
    const after = run(
      rewrite(values, ORIGIN),
      price.map((value, row) => (row < ORIGIN ? value : 50 * value)),
    );
    expect(before[0].rows).toBe(ORIGIN);
    expect(before[0].changepoints.length).toBeGreaterThan(0);
    expect(after[0]).toEqual(before[0]);
    expect(after[1].point).not.toEqual(before[1].point);
  },
);
