// plot may import only core, so this is where its inputs meet the real models and results.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  backtest,
  createBacktestPool,
  fitKnn,
  fitModel,
  fitSilverkite,
  fitThreedx,
  fitTulip,
  gridSearch,
  modelNames,
} from "../src";
import {
  plotBacktest,
  plotComponents,
  plotFit,
  plotForecast,
  plotNeighbours,
  plotSearch,
  plotWeights,
  renderBacktestReport,
  renderTuneReport,
} from "../src/plot";

function sample(name) {
  const text = readFileSync(new URL(`../../../samples/${name}.csv`, import.meta.url), "utf8");
  const rows = text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  return { times: rows.map(([time]) => time), values: rows.map(([, value]) => Number(value)) };
}

const air = sample("air-passengers");
const labels = (svg) => Array.from(svg.matchAll(/>([^<>]+)<\/(?:text|tspan)>/g), ([, text]) => text);
const throughJson = (result) => JSON.parse(JSON.stringify(result));

test.each(modelNames())("the forecast and fit of %s", (name) => {
  const model = fitModel(air, { model: name });
  for (const svg of [plotForecast(model, model.predict({ horizon: 12, samples: 100 })), plotFit(model)]) {
    expect(labels(svg)).toContain("1960");
    expect(svg).not.toContain("NaN");
  }
});

test("tulip's anomalies, missing values and states", () => {
  const model = fitTulip([20, 22, 19, 21, 23, null, 20, 22, 21, 24, 20, 23, 21, 22, 900, 20, 22, 21, 23, 20]);
  expect(labels(plotFit(model))).toEqual(expect.arrayContaining(["1 anomaly", "1 missing value"]));
  expect(labels(plotComponents(fitTulip(air)))).toEqual(expect.arrayContaining(["Level", "Season"]));
});

test("Silverkite's components", () => {
  const svg = plotComponents(fitSilverkite(sample("seattle-temperature")));
  expect(labels(svg)).toEqual(
    expect.arrayContaining(["Trend", "Seasonality (yearly)", "Seasonality (weekly)"]),
  );
});

test("threedx's weights", () => {
  const model = fitThreedx(air);
  const heaviest = [...model.weights].sort((a, b) => b - a);
  const [, count, percent] = plotWeights(model).match(/(\d) heaviest rows?: ([\d.]+)%/);
  expect(+percent).toBeCloseTo(100 * heaviest.slice(0, +count).reduce((a, b) => a + b), 0);
});

test("knn's neighbours average to its forecast", () => {
  const model = fitKnn(air, { k: 4 });
  const point = model.pointForecast({ horizon: 3 })[2];
  const [, shown] = plotNeighbours(model, { step: 2 }).match(/Their mean, for 1961-03-01: ([\d.]+)/);
  expect(+shown).toBeCloseTo(point, 0);
});

describe("results, as returned and after JSON", () => {
  test("a search", () => {
    const { model: _, ...search } = gridSearch(fitKnn, air, { grid: { k: [1, 3, 9] }, horizon: 12 });
    const svg = plotSearch(search);
    expect(labels(svg)).toEqual(expect.arrayContaining(["k", "9", "MAPE, lower is better"]));
    expect(plotSearch(throughJson(search))).toBe(svg);
    expect(renderTuneReport({ series: [{ id: "air", search }] })).toContain("The best of 3 candidates");
  });

  test("a backtest, and a pool with an undefined MASE", () => {
    const pool = createBacktestPool();
    const series = Object.entries({ air, level: Array(60).fill(42) }).map(([id, history]) => {
      const result = backtest(history, { models: ["threedx"], horizon: 6, samples: 100 });
      pool.add(result);
      return { id, history, backtest: result };
    });
    expect(labels(plotBacktest(series[0].backtest))).toEqual(
      expect.arrayContaining(["threedx", "naive", "Error by step (MAE)", "Target 80%"]),
    );
    expect(labels(plotBacktest(pool.result()))).toContain("Error by step (MASE)");
    const report = { series, overall: pool.result() };
    expect(renderBacktestReport(report)).toContain("MASE is undefined for 1 series");
    expect(renderBacktestReport(throughJson(report))).toBe(renderBacktestReport(report));
  });
});
