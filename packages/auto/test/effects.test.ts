import { readFileSync } from "node:fs";
import { createRandom } from "@pathcast/core";
import { randomNormal, sliceSeries } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { fitAuto, loadAuto } from "../src/index";

const random = createRandom(3);
const promotion = Float64Array.from({ length: 200 }, () => Number(random() < 0.2));
const holidays = ["2024-02-14", "2024-04-03", "2024-06-25", "2024-07-23"].map((date) => ({
  date,
  name: "Fair",
}));
const HOLIDAY_ROWS = [44, 93, 176];
const shop = {
  calendar: { start: "2024-01-01", unit: "day", step: 1 },
  regressors: { promotion },
  values: promotion.map((on, row) =>
    row % 7 === 6 ? 0 : (HOLIDAY_ROWS.includes(row) ? 50 : 200) * (1 + on / 2) + 5 * randomNormal(random),
  ),
};
const ahead = { horizon: 7, samples: 200, regressors: { promotion: [1, 0, 0, 0, 0, 0, 0] } };
const reopened = (model) => loadAuto(JSON.parse(JSON.stringify(model)));

test("effects are listed, forecast, saved and carried over new rows", () => {
  const model = fitAuto(sliceSeries(shop, 0, 150), { holidays });
  expect(model.effects.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    "closure Sunday",
    "regressor promotion",
    "holiday Fair",
  ]);
  const updated = model.update(sliceSeries(shop, 150, 200));
  const expected = [300, 200, 0, 200, 50, 200, 200];
  for (const [step, value] of updated.pointForecast({ horizon: 7, regressors: ahead.regressors }).entries()) {
    expect(Math.abs(value - expected[step])).toBeLessThan(12);
  }
  expect(Math.abs(updated.residuals[176])).toBeLessThan(25);
  const inTwo = reopened(model.update(sliceSeries(shop, 150, 171))).update(sliceSeries(shop, 171, 200));
  expect(inTwo.predict(ahead).paths).toEqual(updated.predict(ahead).paths);
  expect(inTwo.effects).toEqual(model.effects);
});

test("it says what it could not use", () => {
  const { values } = shop;
  expect(fitAuto({ values, regressors: { price: values.map(() => 5) } }).warnings.join()).toMatch(
    /"price" never varies/,
  );
  expect(fitAuto(values, { holidays }).warnings.join()).toMatch(/holidays were ignored/);
});

test("bounds hold on every path", () => {
  const rising = Array.from({ length: 24 }, (_, row) => 70 + row + (row % 3));
  const { paths } = fitAuto(rising, { bounds: { min: 97, max: 100 } }).predict({ horizon: 12, samples: 200 });
  expect([Math.min(...paths), Math.max(...paths)]).toEqual([97, 100]);
});

test("a running total may fall once it has", () => {
  const total = Array.from({ length: 40 }, (_, row) => Math.floor(row / 3));
  const leastOf = (model) => Math.min(...model.predict({ horizon: 5, samples: 200 }).paths);
  expect(leastOf(fitAuto(total))).toBe(13);
  expect(leastOf(fitAuto(total).update([9, 8]))).toBeLessThan(8);
});

test.each([
  [{ bounds: { min: 1, max: 0 } }, /bounds.max/],
  [{ bounds: { least: 0 } }, /least/],
  [{ bounds: [0, 1] }, /bounds/],
  [{ holidays: "US" }, /loadHolidays/],
])("%j is refused before the series is read", (options, message) => {
  expect(() => fitAuto([], options)).toThrow(message);
});

test("a model of format 1 keeps its regressors, and updates as the first release did", () => {
  const { saved, more, options, updated, upperQuartile } = JSON.parse(
    readFileSync(new URL("updates/auto-v1.json", import.meta.url), "utf8"),
  );
  const model = loadAuto(saved).update(more);
  expect(model.effects).toEqual([]);
  expect(JSON.parse(JSON.stringify(model))).toEqual(updated);
  expect([...model.predict(options).quantile(0.75)]).toEqual(
    upperQuartile.map((value) => expect.closeTo(value, 8)),
  );
});

test("a series that is shut at night is updated and forecast from any hour", () => {
  const levelAt = (row) => (row % 24 >= 9 && row % 24 < 17 ? 10 * (row % 24) : 0);
  const values = Array.from({ length: 372 }, (_, row) => levelAt(row) * (1 + 0.02 * randomNormal(random)));
  const model = fitAuto({
    values: values.slice(0, 355),
    calendar: { start: "2024-01-01T00:00:00", unit: "hour", step: 1 },
  });
  expect(model.periods[0]).toBe(24);
  expect([...model.predict({ horizon: 2, samples: 2 }).paths]).toEqual([0, 0, 0, 0]);
  const updated = reopened(model.update(values.slice(355, 360))).update(values.slice(360));
  for (const [step, value] of updated.predict({ horizon: 30, samples: 200 }).median().entries()) {
    expect(Math.abs(value - levelAt(372 + step))).toBeLessThanOrEqual(0.05 * levelAt(372 + step));
  }
  expect(Math.abs(updated.fitted[371] - 110)).toBeLessThan(6);
});
