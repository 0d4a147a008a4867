import { readFileSync } from "node:fs";
import { mean, standardDeviation } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { fitSilverkite, loadSilverkite } from "../src/index";
import { daily, dateOf, NO_SEASONS, noisy, repeat, worstError } from "./series";

const FLAT = { growth: null, changepoints: null };
const expectNear = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

test.each([
  ["the residuals", {}],
  ["a lag", { autoregression: { lags: [1] } }],
])("through %s, paths have the spread of an AR(1) process", (_, options) => {
  const values = noisy(4000, () => 0, { memory: 0.8 });
  const forecast = fitSilverkite(values, { ...FLAT, ...options }).predict({ horizon: 100, samples: 3000 });
  expect(forecast.mean()[0]).toBeCloseTo(0.8 * values[3999], 0);
  expectNear(standardDeviation(forecast.step(0)), 1, 0.1);
  expectNear(standardDeviation(forecast.step(99)), 1 / Math.sqrt(1 - 0.8 ** 2), 0.1);
  // Independent rows would give 16.7.
  const totalSpread = Math.hypot(...repeat(100, (step) => (1 - 0.8 ** (step + 1)) / 0.2));
  expectNear(standardDeviation(forecast.sum(0, 100).step(0)), totalSpread, 0.15);
});

test("a trend that has changed may change again, either way", () => {
  const spreadAfter = (truth) => {
    const model = fitSilverkite(noisy(400, truth), {
      changepoints: { method: "uniform", count: 4 },
      fitAlgorithm: "linear",
    });
    const last = model.predict({ horizon: 100, samples: 4000 }).step(99);
    const spread = standardDeviation(last);
    expect(Math.abs(mean(last) - model.pointForecast({ horizon: 100 })[99])).toBeLessThan(0.1 * spread);
    return spread;
  };
  expect(spreadAfter((row) => row / 2)).toBeLessThan(2);
  expect(spreadAfter((row) => Math.abs((row % 160) - 80) / 2)).toBeGreaterThan(15);
});

test("80% intervals hold about 80% of the time", () => {
  const hits = repeat(60, (seed) => {
    const values = noisy(230, (row) => row / 10 + 3 * (row % 7 === 5), { memory: 0.6, seed });
    const model = fitSilverkite(values.slice(0, 200), { period: 7 });
    const { lower, upper } = model.predict({ horizon: 30, samples: 300, seed }).interval(0.8);
    return values.slice(200).map((value, step) => Number(value >= lower[step] && value <= upper[step]));
  });
  expectNear(mean(hits.flat()), 0.8, 0.1);
});

test("a noisier weekday gets wider paths and a wider regression interval", () => {
  const values = noisy(1400, () => 0).map((value, row) => (row % 7 === 2 ? 3 * value : value));
  const model = fitSilverkite(daily(values), { ...FLAT, ...NO_SEASONS });
  const ratio = ({ lower, upper }) => (upper[2] - lower[2]) / (upper[1] - lower[1]);
  expectNear(ratio(model.predict({ horizon: 3, samples: 4000 }).interval(0.8)), 3, 0.2);
  expectNear(ratio(model.regressionInterval({ horizon: 3, coverage: 0.8 })), 3, 0.2);
});

test("lags read the postprocessed values", () => {
  const model = fitSilverkite(
    noisy(500, () => 0, { memory: 0.8 }),
    { ...FLAT, autoregression: { lags: [1] } },
  );
  const postprocess = (samples, { step }) => (step === 0 ? samples.fill(100) : samples);
  expectNear(model.predict({ horizon: 2, postprocess }).mean()[1], 100 * model.coefficients[0].value, 0.01);
});

test("the regression interval of a line, worked by hand", () => {
  // The fit is 3 + 0.8·(row − 2), with a squared error of 3.6. Row 5 has a leverage of 1/5 + 9/10.
  const model = fitSilverkite([1, 3, 2, 5, 4], { changepoints: null, fitAlgorithm: "linear" });
  const { lower, upper } = model.regressionInterval({ horizon: 1, coverage: 0.95 });
  const halfWidth = 1.959963984540054 * Math.sqrt((3.6 / 3) * 2.1);
  expect(lower[0]).toBeCloseTo(5.4 - halfWidth, 10);
  expect(upper[0]).toBeCloseTo(5.4 + halfWidth, 10);
  expect(() => model.regressionInterval({ horizon: 1, coverage: 95 })).toThrow(/coverage/);
});

describe("a model with every kind of column", () => {
  const values = noisy(160, (row) => 20 + Math.abs(row - 60) / 5 + (row % 7), { memory: 0.5 });
  values[30] = values[119] = values[125] = null;
  const shelf = repeat(170, (row) => (row === 130 ? "new" : row % 3 ? "low" : "high"));
  const price = noisy(170, () => 5, { seed: 2 });
  price[118] = null;
  const columns = (from, to) => ({ shelf: shelf.slice(from, to), price: price.slice(from, to) });
  const rows = (from, to) => ({ values: values.slice(from, to), regressors: columns(from, to) });
  const model = fitSilverkite(
    { ...daily([]), ...rows(0, 120) },
    {
      horizon: 2,
      changepoints: { method: "uniform", count: 1 },
      events: { sale: { dates: [40, 90, 163].map(dateOf), postDays: 1 } },
    },
  );
  const updated = model.update(rows(120, 160));
  const paths = (from) => from.predict({ horizon: 10, samples: 20, regressors: columns(160, 170) }).paths;

  test("update keeps the coefficients and what was fitted", () => {
    expect(updated.coefficients).toEqual(model.coefficients);
    expect(updated.fitted.slice(0, 119)).toEqual(model.fitted.slice(0, 119));
    expect(paths(model.update(rows(120, 126)).update(rows(126, 160)))).toEqual(paths(updated));
  });

  test("saving changes nothing", () => {
    const loaded = loadSilverkite(JSON.parse(JSON.stringify(updated)));
    expect(paths(loaded)).toEqual(paths(updated));
    expect(loaded.components).toEqual(updated.components);
    expect(loaded.changepoints).toEqual(updated.changepoints);
  });
});

test("a file of format 1, with every feature set, keeps its columns and its paths", () => {
  const fixture = new URL("./fixtures/format-1.json", import.meta.url);
  const { saved, request, paths } = JSON.parse(readFileSync(fixture, "utf8"));
  expect(worstError(loadSilverkite(saved).predict(request).paths, (index) => paths[index])).toBeLessThan(
    1e-9,
  );
});
