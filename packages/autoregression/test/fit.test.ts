import { standardDeviation } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { fitAutoregression } from "../src/index";
import lynx from "./fixtures/r-lynx.json";

const model = fitAutoregression(lynx.values, { lags: lynx.lags });

test.each([
  ["coefficients", model.coefficients, lynx.coefficients],
  ["fitted values", model.fitted.subarray(11), lynx.fitted],
  ["forecast", model.pointForecast({ horizon: 8 }), lynx.forecast],
])("the %s agree with R's least squares", (_, actual, expected) => {
  expect(actual).toHaveLength(expected.length);
  for (const [index, value] of expected.entries()) expect(actual[index] / value).toBeCloseTo(1, 7);
});

test("paths centre on the point forecast and spread as the equation implies", () => {
  const forecast = model.predict({ horizon: 2, samples: 40_000 });
  expect(forecast.mean()[1]).toBeCloseTo(lynx.forecast[1], 3);
  const growth = standardDeviation(forecast.step(1)) / standardDeviation(forecast.step(0));
  expect(growth).toBeCloseTo(Math.hypot(1, lynx.coefficients[0]), 1);
});

test("the default lags surround the multiples of the period, as far as the rows allow", () => {
  const lagsFor = (rows) => fitAutoregression(lynx.values.slice(0, rows), { period: 10 }).lags;
  expect(lagsFor(114)).toEqual([1, 2, 3, 9, 10, 11, 19, 20, 21, 29, 30, 31, 39, 40, 41]);
  expect(lagsFor(40)).toEqual([1, 2, 3, 9, 10, 11]);
  expect(fitAutoregression(lynx.values.slice(0, 20), { period: 10 }).warnings).toEqual([
    expect.stringContaining("no season"),
  ]);
});

test("an explosive fit is drawn back, so a long forecast stays in range", () => {
  const doubling = Array.from({ length: 30 }, (_, row) => 1.5 ** row + (row % 3));
  const { coefficients, pointForecast } = fitAutoregression(doubling, { lags: [1] });
  expect(coefficients[0]).toBeCloseTo(1, 2);
  expect(pointForecast({ horizon: 500 })[499]).toBeLessThan(1000 * doubling[29]);
});

test.each([[[]], [[0]], [[1.5]], [3]])("refuses the lags %j", (lags) => {
  expect(() => fitAutoregression(lynx.values, { lags })).toThrow(/lag/);
});
