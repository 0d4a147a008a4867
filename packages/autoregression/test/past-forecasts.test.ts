import { createRandom } from "@pathcast/core";
import { expect, test } from "vitest";
import { fitAutoregression } from "../src/index";
import { pastForecasts } from "../src/kit";

const random = createRandom("past");
const values = Array.from({ length: 300 }, (_, row) => (row % 31 === 20 ? null : 10 * (row % 6) + random()));
const model = fitAutoregression(values, { period: 6 });

test("past forecasts are those of a model that saw nothing from the earliest origin on", () => {
  const early = fitAutoregression(values.slice(0, 260), { lags: model.lags });
  expect(pastForecasts(model, [295, 260], 12)).toEqual([
    early.update(values.slice(260, 295)).pointForecast({ horizon: 5 }),
    early.pointForecast({ horizon: 12 }),
  ]);
});

test("an origin too early for the lags gets a random walk, and the first row nothing", () => {
  const [first, early] = pastForecasts(model, [0, 5], 2);
  expect([...first]).toEqual([Number.NaN, Number.NaN]);
  expect([...early]).toEqual([values[4], values[4]]);
});
