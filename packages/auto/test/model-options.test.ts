import { expect, test } from "vitest";
import { fitModel, modelNames } from "../src";
import { checkModelOptions, optionsFor } from "../src/kit";

test.each(modelNames())("%s's options are checked without a series", (model) => {
  expect(() => checkModelOptions(fitModel, { model, period: 12 })).not.toThrow();
  expect(() => checkModelOptions(fitModel, { model, perod: 12 })).toThrow(/no option "perod"/);
  expect(() => checkModelOptions(fitModel, { model, period: -1 })).toThrow(/period/);
});

test.each([
  ["auto", { allowNegative: 1 }],
  ["auto", { bounds: { min: "0" } }],
  ["structural", { transform: "root" }],
  ["autoregression", { lags: [0] }],
  ["tulip", { method: "both" }],
  ["tulip", { families: [] }],
  ["tulip", { initialStates: 3 }],
  ["tulip", { paramGrid: 3 }],
  ["tulip", { priors: { level: { n: 0 } } }],
  ["tulip", { seasonalityThreshold: 2 }],
  ["threedx", { loss: "mad" }],
  ["threedx", { alphasGrid: [] }],
  ["threedx", { lossIncrease: -1 }],
  ["knn", { k: 0 }],
  ["knn", { distance: "far" }],
  ["knn", { weights: {} }],
  ["silverkite", { growth: "fast" }],
  ["silverkite", { fitAlgorithm: "lasso" }],
  ["silverkite", { yearlySeasonality: -1 }],
  ["silverkite", { featureSets: { weekday: 3 } }],
  ["silverkite", { events: { sale: { dates: ["soon"] } } }],
  ["silverkite", { autoregression: { lags: [0] } }],
  ["silverkite", { changepoints: { method: "auto", regularizationStrength: 2 } }],
])("%s refuses %j", (model, options) => {
  expect(() => checkModelOptions(fitModel, { model, ...options })).toThrow(
    expect.objectContaining({ code: "INVALID_OPTION" }),
  );
});

test("each model is told only what it can use, and nothing that its options settle", () => {
  const known = { horizon: 7, holidays: "none", bounds: { max: 1 } };
  expect(optionsFor({ bounds: { max: 2 } }, known)).toEqual({ holidays: "none", bounds: { max: 2 } });
  expect(optionsFor({ model: "silverkite" }, known)).toEqual({ model: "silverkite", horizon: 7 });
  expect(optionsFor({ model: "tulip" }, known)).toEqual({ model: "tulip" });
});

test.each(modelNames())("%s points to forecast when it is given objects", (model) => {
  expect(() => fitModel([{ date: "2025-01-01", value: 3 }], { model })).toThrow("forecast(rows)");
});
