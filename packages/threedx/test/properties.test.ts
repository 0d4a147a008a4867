import { clamp } from "@pathcast/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fitThreedx, sampleAlphas } from "../src/index";
import { alphas, directMean, directWeights, expectClose, repeat, seasonalSeries } from "./support";

const value = fc.integer({ min: -5000, max: 5000 }).map((hundredths) => hundredths / 100);
const series = fc
  .oneof(
    fc.array(value, { minLength: 1, maxLength: 70, size: "max" }),
    fc.array(fc.option(value, { freq: 3 }), { minLength: 1, maxLength: 70, size: "max" }),
    fc.array(fc.constantFrom(0, 0, 0, 1, 4), { minLength: 1, maxLength: 70, size: "max" }),
  )
  .filter((values) => values.some((entry) => entry !== null));
const periods = fc.oneof(fc.integer({ min: 1, max: 13 }), fc.integer({ min: 1, max: 200 }));
const share = fc.oneof(
  fc.constantFrom(0, 1),
  fc.integer({ min: 1, max: 95 }).map((percent) => percent / 100),
);
const rows = fc.tuple(share, share, share).map((three) => alphas(...three));
const alphasGrid = sampleAlphas({ count: 41, includeEdgeCases: true });
const check = (property, numRuns = 150) => fc.assert(property, { seed: 7, numRuns });

test("the recurrences equal the formula", () => {
  check(
    fc.property(series, periods, rows, (values, period, params) => {
      const model = fitThreedx(values, { period, alphasGrid: [params] });
      const warmUp = values.length > 2 * period ? period : Math.max(1, values.length - period);
      const mean = (history) => directMean(model.params, period, history);
      const fitted = values.map((_, row) => (row < warmUp ? null : mean(values.slice(0, row))));
      expectClose(model.fitted, fitted, 0, 1e-10);
      expectClose(model.weights, directWeights(model.params, period, values), 1e-10, 1e-200);
      const path = [...values];
      for (let step = 0; step < 20; step++) path.push(mean(path));
      expectClose(model.pointForecast({ horizon: 20 }), path.slice(-20), 0, 1e-10);
    }),
    300,
  );
});

test("each sample is its own path's weighted mean plus a shock, postprocessed and fed back", () => {
  const [horizon, samples] = [25, 3];
  const shocks = repeat(horizon * samples, (cell) => 30 * Math.sin(cell * cell));
  check(
    fc.property(series, periods, rows, (values, period, params) => {
      const model = fitThreedx(values, { period, alphasGrid: [params] });
      const options = { observationDriven: false, innovation: () => shocks, postprocess: clamp({ min: -9 }) };
      const forecast = model.predict({ horizon, samples, ...options });
      for (let sample = 0; sample < samples; sample++) {
        const path = [...values];
        for (let step = 0; step < horizon; step++) {
          path.push(Math.max(-9, directMean(model.params, period, path) + shocks[step * samples + sample]));
        }
        expectClose(forecast.path(sample), path.slice(-horizon), 0, 1e-9);
      }
    }),
  );
});

test("observation-driven samples are only ever values that have weight", () => {
  check(
    fc.property(series, periods, rows, (values, period, params) => {
      const model = fitThreedx(values, { period, alphasGrid: [params] });
      const path = [...values];
      for (const sample of model.predict({ horizon: 15, samples: 2, observationDriven: true }).path(1)) {
        const weights = directWeights(model.params, period, path);
        expect(path.filter((_, row) => weights[row] > 0)).toContain(sample);
        path.push(sample);
      }
    }),
  );
});

test("both kernels give the same losses, bit for bit, and so the same winner", () => {
  const losses = fc.constantFrom("mae", "rmse", "maeIgnoringBias");
  check(
    fc.property(series, periods, losses, (values, period, loss) => {
      const [simd, plain] = ["simd", "plain"].map((kernel) =>
        fitThreedx(values, { period, loss, alphasGrid, kernel }),
      );
      expect(simd.losses).toEqual(plain.losses);
      expect(simd.winner).toBe(plain.winner);
    }),
    300,
  );
});

test.each([168, 365])(
  "both kernels agree on period %d, where weights underflow, across a long gap",
  (period) => {
    const values = seasonalSeries(1500, period).map((entry, row) => (row > 500 && row < 1000 ? null : entry));
    const [simd, plain] = ["simd", "plain"].map((kernel) =>
      fitThreedx(values, { period, alphasGrid, kernel }),
    );
    expect(simd.losses.every(Number.isFinite)).toBe(true);
    expect(simd.losses).toEqual(plain.losses);
  },
);

test("rescaling the series rescales the forecast", () => {
  const factors = fc.constantFrom(1e-12, 0.37, 1e12);
  check(
    fc.property(fc.nat(), fc.integer({ min: 2, max: 13 }), factors, (seed, period, factor) => {
      const values = seasonalSeries(50, period, seed);
      const predict = (scale) => {
        const scaled = values.map((entry) => entry * scale);
        return fitThreedx(scaled, { period }).predict({ horizon: 8, samples: 20 }).paths;
      };
      expectClose(
        predict(factor).map((sample) => sample / factor),
        predict(1),
        1e-9,
      );
    }),
    50,
  );
});

test("one seed gives one result, and its quantiles never cross", () => {
  check(
    fc.property(series, periods, fc.nat(), (values, period, seed) => {
      const predict = () =>
        fitThreedx(values, { period, alphasGrid }).predict({ horizon: 6, samples: 50, seed });
      const forecast = predict();
      expect(forecast.paths).toEqual(predict().paths);
      const quantiles = [0, 0.1, 0.49, 0.5, 0.9, 1].map((p) => forecast.quantile(p));
      for (let step = 0; step < 6; step++) {
        const column = quantiles.map((quantile) => quantile[step]);
        expect(column).toEqual(column.toSorted((a, b) => a - b));
      }
    }),
  );
});
