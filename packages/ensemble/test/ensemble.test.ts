import { createRandom, Forecast } from "@pathcast/core";
import { randomNormal, standardDeviation } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { fitEnsemble, fitNaive } from "../src/index";

const random = createRandom("ensemble");
const sales = Array.from({ length: 48 }, (_, row) => 100 + 20 * Math.sin((row * Math.PI) / 6) + random());
const flat = (value) => () => ({ pointForecast: ({ horizon }) => new Array(horizon).fill(value) });
const seasonal = (series) => fitNaive(series, { period: 12 });

test("the point forecast is the weighted mean", () => {
  const model = fitEnsemble(sales, { members: [flat(10), flat(50)], weights: [3, 1] });
  expect([...model.pointForecast({ horizon: 2 })]).toEqual([20, 20]);
  expect(model.members.map(({ weight }) => weight)).toEqual([0.75, 0.25]);
});

test("every path is one member's whole path, moved to the common centre", () => {
  // This member's paths stay 1 above or below its forecast at every step; the next one's alternate by 5.
  const member = (centre, offset) => () => ({
    ...flat(centre)(),
    predict: ({ horizon, samples }) =>
      new Forecast({
        horizon,
        paths: Array.from(
          { length: horizon * samples },
          (_, cell) => centre + (cell % 2 ? -1 : 1) * offset(Math.floor(cell / samples)),
        ),
      }),
  });
  const members = [member(10, () => 1), member(50, (step) => (step % 2 ? -5 : 5))];
  const forecast = fitEnsemble(sales, { members, weights: [3, 1] }).predict({ horizon: 3, samples: 8 });
  const paths = Array.from({ length: 8 }, (_, path) => forecast.path(path).join()).sort();
  expect(paths).toEqual(["15,25,15", ...Array(3).fill("19,19,19"), ...Array(3).fill("21,21,21"), "25,15,25"]);
});

test("totals keep the spread of a random walk", () => {
  const forecast = fitEnsemble(sales, { members: [fitNaive, fitNaive, flat(0)] }).predict({
    horizon: 4,
    samples: 20_000,
  });
  const ratio = standardDeviation(forecast.sum().paths) / standardDeviation(forecast.step(0));
  expect(ratio / Math.sqrt(16 + 9 + 4 + 1)).toBeCloseTo(1, 1);
});

test("a bad member loses its weight", () => {
  const { members } = fitEnsemble(sales, { members: [seasonal, fitNaive], weights: "errors" });
  expect(members[1].weight).toBeLessThan(0.001);
  const unknown = fitEnsemble(sales, { members: [seasonal, flat(1)], weights: "errors" });
  expect(unknown.members[1].weight).toBe(0.5);
  expect(unknown.warnings).toEqual([expect.stringContaining("weights are equal")]);
});

test("members see the times and regressors, and their warnings are passed on", () => {
  const seen = [];
  const spy = (series) => {
    seen.push(series);
    return fitNaive(series);
  };
  const series = {
    values: [1, 2, 4],
    times: ["2024-01-01", "2024-01-02", "2024-01-04"],
    regressors: { x: [0, 1, 0] },
  };
  const model = fitEnsemble(series, { members: [spy] });
  expect(seen[0].times).toEqual(["2024-01-01", "2024-01-02", "2024-01-03", "2024-01-04"]);
  expect(model.warnings).toContain("naive: naive cannot use regressors, so it ignored x.");
});

test.each([
  ["no members", () => fitEnsemble(sales), /members must be/],
  [
    "a member that is no fit",
    () => fitEnsemble(sales, { members: ["tulip"] }),
    /members\[0\] must be a function/,
  ],
  ["a fit that returns no model", () => fitEnsemble(sales, { members: [() => 3] }), /must return a model/],
  ["too few weights", () => fitEnsemble(sales, { members: [fitNaive, fitNaive], weights: [1] }), /2 numbers/],
  ["a negative weight", () => fitEnsemble(sales, { members: [fitNaive], weights: [-1] }), /at least 0/],
  [
    "a member's NaN",
    () => fitEnsemble(sales, { members: [flat(Number.NaN)] }).pointForecast({ horizon: 1 }),
    /NaN/,
  ],
  [
    "paths from point models",
    () => fitEnsemble(sales, { members: [flat(1)] }).predict({ horizon: 1 }),
    /fitNaive/,
  ],
  [
    "saving a member without toJSON",
    () => fitEnsemble(sales, { members: [flat(1)] }).toJSON(),
    /needs toJSON/,
  ],
  [
    "updating a member without update",
    () => fitEnsemble(sales, { members: [flat(1)] }).update([1]),
    /needs update/,
  ],
])("refuses %s", (_, call, message) => {
  expect(call).toThrow(message);
});

// Members at 50 ± d whose paths have a standard deviation of 1: D = d², and the variance is 1 + D² / (D + 1).
test.each([
  [0.25, 1.0018],
  [1, 1.2247],
  [10, 10.0005],
])(
  "with widen, members %d from the centre give a spread of %d, all along each path",
  (distance, expected) => {
    const member = (centre) => () => ({
      ...flat(centre)(),
      predict: ({ horizon, samples }) =>
        new Forecast({
          horizon,
          paths: Array.from({ length: horizon * samples }, () => centre + randomNormal(random)),
        }),
    });
    const model = fitEnsemble(sales, {
      members: [member(50 - distance), member(50 + distance)],
      widen: true,
    });
    const forecast = model.predict({ horizon: 2, samples: 40_000 });
    expect(standardDeviation(forecast.step(1)) / expected).toBeCloseTo(1, 1);
    expect(standardDeviation(forecast.sum().paths) / Math.sqrt(4 * expected ** 2 - 2)).toBeCloseTo(1, 1);
    expect(forecast.mean()[1]).toBeCloseTo(50, 1);
  },
);
