import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  corr,
  inBlocks,
  lastPairs,
  lossNames,
  mae,
  mape,
  mase,
  maseScale,
  medae,
  medape,
  outsideTolerance,
  pinballLoss,
  r2,
  resolveLoss,
  rmse,
  rmsse,
  scoredPairs,
  smape,
} from "../src";
import golden from "./fixtures/threedx.json";

test.each(Object.entries(golden.expected))("%s matches the R package", (name, expected) => {
  expect(resolveLoss(name)(golden.actual, golden.predicted)).toBeCloseTo(expected, 11);
});

test("hand-worked values", () => {
  expect(medae([1, 2, 3], [2, 5, 13])).toBe(3);
  expect(mape([10, -20], [11, -14])).toBeCloseTo(20, 12);
  expect(medape([10, 10, 10], [11, 12, 20])).toBeCloseTo(20, 12);
  expect(smape([0, 30], [5, 10])).toBe(150);
  expect(outsideTolerance(0.25)([8, 8], [10, 10.5])).toBe(0.5);
  expect(pinballLoss([10, 10], [6, 12], 0.75)).toBe((3 + 0.5) / 2);
  expect(corr([1, 2, 3], [6, 4, 2])).toBeCloseTo(-1, 12);
  expect(r2([1, 2, 3], [1, 2, 4])).toBe(0.5);
});

test("undefined scores are NaN", () => {
  expect([mape([0, 1], [1, 1]), medape([0, 1, 1], [1, 1, 1]), smape([0, 1], [0, 2])]).toEqual([
    NaN,
    NaN,
    NaN,
  ]);
  expect([corr([0.1, 0.1, 0.1], [1, 2, 3]), corr([1, 2], [3, 3]), r2([1], [1])]).toEqual([NaN, NaN, NaN]);
  for (const loss of [...lossNames().map(resolveLoss), corr, r2, outsideTolerance(0.1)]) {
    expect([loss([], []), loss([null], [1])]).toEqual([NaN, NaN]);
  }
});

test("R² of constant values is 1 if they are predicted exactly, else 0", () => {
  expect([r2([0.1, 0.1, 0.1], [0.1, 0.1, 0.1]), r2([2, 2], [2, 3])]).toEqual([1, 0]);
});

describe("missing values", () => {
  test("drop a pair if the actual is missing or infinite, or the prediction leads", () => {
    const pairs = scoredPairs([null, 1, Infinity, 2, undefined, 3], [9, NaN, 9, 5, null, 7]);
    expect(pairs.map((values) => [...values])).toEqual([
      [2, 3],
      [5, 7],
    ]);
  });

  test("a later missing prediction is outside, NaN or an error, by the kind of loss", () => {
    const pairs = [
      [1, 2, 4],
      [1, NaN, 4],
    ];
    expect(outsideTolerance(0.5)(...pairs)).toBe(1 / 3);
    for (const loss of [mape, medape, smape]) expect(loss(...pairs)).toBeNaN();
    expect(pinballLoss(...pairs, 0.8)).toBeNaN();
    for (const loss of [mae, rmse, medae, corr, r2]) {
      expect(() => loss(...pairs)).toThrow(expect.objectContaining({ code: "MISSING_PREDICTION" }));
    }
  });
});

describe("scaled errors", () => {
  test("divide by the seasonal naive errors of the history, skipping missing values", () => {
    const options = { history: [1, 10, 4, 14, null, 14], period: 2 };
    expect(maseScale(options)).toBeCloseTo((3 + 4 + 0) / 3, 12);
    expect(mase([7, 14], [0, 7], options)).toBeCloseTo(3, 12);
    expect(rmsse([5, 5], [0, 10], options)).toBeCloseTo(Math.sqrt(3), 12);
    expect(mase([10, 12], [9, 9], { history: [1, 5, 9] })).toBe(0.5);
  });

  test.each([
    [[5, 5, 5], 1],
    [[1, 2, 1, 2], 2],
    [[1, 2], 2],
    [[], 1],
  ])("are undefined for %j at period %i", (history, period) => {
    expect([mase([1], [2], { history, period }), rmsse([1], [2], { history, period })]).toEqual([NaN, NaN]);
  });
});

describe("combinators", () => {
  test("lastPairs counts only pairs that are scored", () => {
    expect(lastPairs(2, "mae")([0, 0, 0, null], [100, 1, 3, 50])).toBe(2);
    expect(lastPairs(9, (actual) => actual.length)([1, 2], [1, 2])).toBe(2);
  });

  test("inBlocks drops spare rows at the start, and makes one block of a short window", () => {
    expect(inBlocks(2, mae)([100, 1, 2, 3, 4], [0, 2, 1, 5, 6])).toBe(2);
    expect(inBlocks(7, "mae")([1, 2], [3, 4])).toBe(4);
    expect(inBlocks(2, "mae", (block) => Math.max(...block))([1, 5, 2, 2], [4, 0, 2, 5])).toBe(2);
    expect(inBlocks(2, "mae")([1, null, 1, 1], [9, 9, 2, 2])).toBe(2);
    expect(inBlocks(2, "mae")([], [])).toBeNaN();
  });
});

test("each named loss is 0 for a perfect forecast, scales with the data or not at all, and changes no input", () => {
  const pairs = fc.array(fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -999, max: 999 })), {
    minLength: 1,
  });
  const powers = { mse: 2, mape: 0, medape: 0, smape: 0 };
  const property = fc.property(pairs, fc.constantFrom(...lossNames()), (rows, name) => {
    const loss = resolveLoss(name);
    const column = (side, factor = 1) => Float64Array.from(rows, (row) => row[side] * factor);
    const given = [column(0), column(1)];
    expect(loss(column(0, 4), column(1, 4))).toBeCloseTo(loss(...given) * 4 ** (powers[name] ?? 1), 6);
    expect(loss(column(0), column(0))).toBe(0);
    expect(given).toEqual([column(0), column(1)]);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [() => mae([1, 2], [1]), /predicted must be as long as actual, which has 2/],
  [() => mae(3, [1]), /actual must be an array/],
  [() => mae([1], ["1"]), /predicted\[0\] must be a number/],
  [() => resolveLoss("toString"), /one of mae, rmse.*got "toString"/],
  [() => lastPairs(0, mae), /count of lastPairs/],
  [() => pinballLoss([1], [1], 90), /above 0 and below 1; got 90/],
  [() => mase([1], [1], { history: [1, 2], periods: 1 }), /no option "periods"/],
  [() => mase([1], [1]), /options of mase must be an object/],
])("refuses bad input: %#", (call, message) => {
  expect(call).toThrow(message);
});
