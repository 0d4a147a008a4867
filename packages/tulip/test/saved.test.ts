import { describe, expect, test } from "vitest";
import { fitTulip, loadTulip, randomParamGrid } from "../src/index";
import saved from "./fixtures/saved-v1.json";
import { expectClose, repeat, seasonalWalk } from "./support";

const sales = seasonalWalk(72, { wander: 0.1 }).map((value, row) =>
  row === 20 ? null : row === 30 ? 160 : value,
);
const model = fitTulip(sales.slice(0, 60), { period: 12 });
const dataOf = (model) => Object.entries(model).filter(([, value]) => typeof value !== "function");

test.each([
  {},
  {
    method: "multiplicative",
    families: ["cauchy"],
    paramGrid: randomParamGrid({ nDamped: 10 }),
    tryFixedInitialFit: true,
  },
])("a loaded model is whole, case %#", (options) => {
  const original = fitTulip(sales, { period: 12, ...options }).update([101, null]);
  const loaded = loadTulip(JSON.parse(JSON.stringify(original)));
  expect(dataOf(loaded)).toEqual(dataOf(original));
  expect(loaded.logJoint()).toEqual(original.logJoint());
  expect(loaded.predict({ horizon: 14, samples: 50 }).paths).toEqual(
    original.predict({ horizon: 14, samples: 50 }).paths,
  );
});

test("a model saved in format 1 still gives its paths", () => {
  const loaded = loadTulip(saved.model);
  expect([...loaded.predict(saved.predict).paths]).toEqual(saved.paths);
  // The default grid is not saved, so `winner` and `logJoint` rely on it staying as it is.
  expectClose(Object.values(randomParamGrid()[loaded.winner]), Object.values(loaded.params), 1e-12);
});

test("changing what a model exposes does not change the model", () => {
  const own = fitTulip(sales, { period: 12 });
  const before = JSON.stringify(own);
  own.initialStates.season.fill(7);
  expect(() => own.anomalies.push(1)).toThrow(TypeError);
  expect(() => Object.assign(own.priors.level, { n: 1 })).toThrow(TypeError);
  expect(JSON.stringify(own)).toBe(before);
});

describe("update", () => {
  test("keeps the fit, and continues as a fit with the same weights and start would", () => {
    const updated = model.update(sales.slice(60));
    const { params, initialStates, sigma, family } = model;
    expect(updated).toMatchObject({ params, initialStates, sigma, family });
    expect(updated.fitted.slice(0, 60)).toEqual(model.fitted);
    expect(updated.logJoint()).toEqual(model.logJoint());
    expect(updated.fitted).toEqual(
      fitTulip(sales, { period: 12, paramGrid: [params], initialStates }).fitted,
    );
  });

  test("treats a new spike like a missing value", () => {
    const spiked = model.update([100, 5000, 108]);
    expect(spiked.anomalies).toEqual([...model.anomalies, 61]);
    expect(spiked.pointForecast({ horizon: 12 })).toEqual(
      model.update([100, null, 108]).pointForecast({ horizon: 12 }),
    );
  });

  test("follows a lasting shift once the budget is spent", () => {
    const wandering = fitTulip(seasonalWalk(60, { wander: 2, amplitude: 0 }));
    const shifted = wandering.update(repeat(30, () => 300));
    expect(shifted.anomalies.length).toBeLessThanOrEqual(6);
    expectClose(shifted.pointForecast({ horizon: 1 }), [300], 0.02);
  });

  test("warns when new rows break an exact pattern", () => {
    const line = fitTulip(repeat(20, (row) => row / 10));
    expect(line.update([2, 2.1]).warnings).toEqual(line.warnings);
    expect(line.update([2, 7]).update([8]).warnings.slice(1)).toEqual([
      expect.stringMatching(/Fit it again/),
    ]);
  });
});
