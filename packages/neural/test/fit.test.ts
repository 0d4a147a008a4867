import { createRandom } from "@pathcast/core";
import { mean, openState, randomNormal, saveState } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { fitNeural, loadNeural } from "../src/index";

const random = createRandom("neural");
const noise = () => randomNormal(random);
const repeat = (length, value) => Array.from({ length }, (_, row) => value(row));
const wave = (row, period) => Math.sin((2 * Math.PI * row) / period);
const meanError = (forecast, truth) => mean(forecast.map((value, step) => Math.abs(value - truth(step))));

test.each([
  ["months", 12, 96, (row) => 100 + row / 2 + 20 * wave(row, 12)],
  ["a fractional period", 52.18, 300, (row) => 100 + 20 * wave(row, 52.18 / 2)],
  ["hours with quiet weekends", [24, 168], 900, (row) => 100 + (row % 168 < 120 ? 30 : 5) * wave(row, 24)],
  ["a period that it was never trained on by name", 17, 170, (row) => 100 + 30 * Number(row % 17 === 3)],
])("follows %s to within the noise", (_, period, rows, truth) => {
  const values = repeat(rows, (row) => (row % 23 === 5 ? null : truth(row) + 2 * noise()));
  const forecast = fitNeural(values, { period }).pointForecast({
    horizon: [period].flat().map(Math.round).at(-1),
  });
  expect(meanError(forecast, (step) => truth(rows + step))).toBeLessThan(2);
});

test("takes a week and a year from dates", () => {
  const model = fitNeural({
    values: repeat(30, noise),
    calendar: { start: "2024-01-01", unit: "day", step: 1 },
  });
  expect(model.periods).toEqual([7, 365.25]);
  expect(model.warnings).toEqual([]);
});

/** Noise of which the share `kept` lasts from one row to the next. */
function shocks(kept) {
  const values = repeat(128, noise);
  for (let row = 1; row < values.length; row++) values[row] += kept * values[row - 1];
  return values.map((value) => 500 + value);
}

test.each([
  ["a random walk", 1],
  ["fading shocks", 0.7],
])("intervals of steps and of totals hold their share on %s", (_, kept) => {
  const inside = (forecast, values) => {
    const { lower, upper } = forecast.interval(0.8);
    return mean(values.map((value, step) => Number(value >= lower[step] && value <= upper[step])));
  };
  const shares = repeat(300, (seed) => {
    const values = shocks(kept);
    const future = values.splice(120);
    const forecast = fitNeural(values).predict({ horizon: 8, samples: 200, seed });
    return [inside(forecast, future), inside(forecast.sum(), [8 * mean(future)])];
  });
  for (const kind of [0, 1]) expect(Math.abs(mean(shares.map((own) => own[kind])) - 0.8)).toBeLessThan(0.1);
});

test("a series far above 0 gets no wider intervals than it would nearer", () => {
  const values = repeat(120, noise);
  const widthAt = (level) => {
    const { lower, upper } = fitNeural(values.map((value) => level + value))
      .predict({ horizon: 1 })
      .interval(0.8);
    return upper[0] - lower[0];
  };
  // The middle 80% of a standard normal is 2.56 wide.
  for (const level of [20, 1000, 1e6]) expect(Math.abs(widthAt(level) - 2.56)).toBeLessThan(0.5);
});

test("rare counts are forecast as counts, mostly 0", () => {
  const values = repeat(400, () => (random() < 0.2 ? 1 + Number(random() < 0.3) : 0));
  const forecast = fitNeural(values, { period: 7 }).predict({ horizon: 14 });
  expect(forecast.paths.every((value) => Number.isInteger(value) && value >= 0)).toBe(true);
  expect(Math.abs(mean(forecast.probabilityAbove(0)) - 0.2)).toBeLessThan(0.08);
});

test("missing rows at the end are steps ahead", () => {
  const values = repeat(60, (row) => 100 + 20 * wave(row, 12) + noise());
  const later = fitNeural([...values, null, null], { period: 12 }).pointForecast({ horizon: 3 });
  expect(later).toEqual(fitNeural(values, { period: 12 }).pointForecast({ horizon: 5 }).subarray(2));
});

test("a fitted value is the forecast from the rows before it", () => {
  const values = repeat(40, (row) => 100 + 20 * wave(row, 4) + noise());
  const { fitted, residuals } = fitNeural(values, { period: 4 });
  expect(fitted[30]).toBe(fitNeural(values.slice(0, 30), { period: 4 }).pointForecast({ horizon: 1 })[0]);
  expect(residuals[30]).toBe(values[30] - fitted[30]);
});

test("a horizon far beyond the training stays near a level series", () => {
  const forecast = fitNeural(repeat(200, () => 100 + noise())).predict({ horizon: 5000, samples: 20 });
  expect(Math.abs(forecast.median()[4999] - 100)).toBeLessThan(10);
});

test("both kernels give the same paths", () => {
  const values = repeat(50, noise);
  const [simd, plain] = ["simd", "plain"].map((kernel) => fitNeural(values, { kernel }));
  expect([simd.kernel, plain.kernel]).toEqual(["simd", "plain"]);
  expect(simd.predict({ horizon: 5 }).paths).toEqual(plain.predict({ horizon: 5 }).paths);
});

test("a saved model names its weights, and says so if they are not these", () => {
  const model = fitNeural(repeat(30, noise));
  const state = openState(model.toJSON(), "neural", 1);
  expect(state.weights).toMatch(/^[0-9a-f]{8}$/);
  const other = loadNeural(saveState("neural", 1, { ...state, weights: "00000000" }));
  expect(other.warnings.join()).toContain(`00000000, and now forecasts with ${model.weights}`);
});

test.each([
  [[7, 30, 365], /at most two periods; got 7, 30, 365/],
  [1.5, /period other than 1/],
  ["7", /period other than 1/],
])("refuses the period %j", (period, message) => {
  expect(() => fitNeural([1, 2, 3], { period })).toThrow(message);
});
