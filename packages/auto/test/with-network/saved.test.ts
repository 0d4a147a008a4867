// Models saved in the formats that came with the network. A later release may have other weights, so
// these must open whole and forecast near the truth that their series were made from.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadModel } from "../../src/index";

const folder = new URL("fixtures/", import.meta.url);

test.each(readdirSync(folder))("%s opens, forecasts and updates", (name) => {
  const { saved, effects, options, truth } = JSON.parse(readFileSync(new URL(name, folder), "utf8"));
  const model = loadModel(saved);
  expect([...model.series.values]).toEqual(saved.state.series.values.$float64);
  expect(model.effects?.map(({ description }) => description)).toEqual(effects);
  for (const [step, median] of model.predict(options).median().entries()) {
    expect(Math.abs(median - truth[step])).toBeLessThanOrEqual(0.05 * truth[step]);
  }
  const updated = model.update({ values: truth, regressors: options.regressors });
  expect(updated.series.values).toHaveLength(model.series.values.length + truth.length);
});

test.each(readdirSync(folder))("%s warns once if it was saved with other weights", (name) => {
  const { saved } = JSON.parse(readFileSync(new URL(name, folder), "utf8"));
  const weightsOf = (model) => JSON.stringify(model).match(/"weights":"(\w+)"/)?.[1];
  const model = loadModel(saved);
  const count = Number(weightsOf(saved) !== weightsOf(model));
  for (const { warnings } of [model, loadModel(model.toJSON())]) {
    expect(warnings.filter((warning) => warning.includes("the network's weights"))).toHaveLength(count);
  }
});
