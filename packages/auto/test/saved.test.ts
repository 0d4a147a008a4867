// Each fixture was written by a release and must open in every later one. Never rewrite one.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadModel } from "../src/index";

const folder = new URL("fixtures/", import.meta.url);

test.each(readdirSync(folder))("%s opens and forecasts as it did", (file) => {
  const { saved, options, pointForecast, upperQuartile } = JSON.parse(
    readFileSync(new URL(file, folder), "utf8"),
  );
  const model = loadModel(saved);
  const close = (values) => values.map((value) => expect.closeTo(value, 8));
  expect([...model.pointForecast(options)]).toEqual(close(pointForecast));
  expect([...model.predict(options).quantile(0.75)]).toEqual(close(upperQuartile));
  expect(JSON.parse(JSON.stringify(model))).toEqual(saved);
});
