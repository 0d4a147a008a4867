import { PathcastError } from "@pathcast/core";
import { describe, expect, test } from "vitest";
import { fitTulip, naiveParamGrid, randomParamGrid, regularParamGrid } from "../src/index";
import { expectClose, row, seasonalWalk } from "./support";

const trendSum = (row) => row.beta + row.oneMinusBeta;
const seasonSum = (row) => row.gamma + row.oneMinusGamma;

test("the naive grid holds the four baselines", () => {
  expect(naiveParamGrid()).toEqual([
    row(1, 0, 0, 0, 0, 0),
    row(0, 1, 0, 0, 0, 0),
    row(0, 1, 0, 0, 0, 1),
    row(0, 0, 0, 0, 1, 0),
  ]);
});

test("the naive grid's first and last rows repeat the last value and the last season", () => {
  const values = [3, 8, 5, 4, 9, 7, 2, 6];
  const forecast = (index) =>
    fitTulip(values, {
      period: 4,
      paramGrid: [naiveParamGrid()[index]],
      initialStates: { level: 0, trend: 0, season: [0, 0, 0, 0] },
    }).pointForecast({ horizon: 5 });
  expectClose(forecast(0), [6, 6, 6, 6, 6]);
  expectClose(forecast(3), [9, 7, 2, 6, 9]);
});

describe("randomParamGrid", () => {
  test("has the stated number of rows of each kind", () => {
    const grid = randomParamGrid({ oversampleLower: 0, oversampleUpper: 0 });
    const count = (trend, season) =>
      grid.filter((row) => trendSum(row) > 0 === trend && seasonSum(row) > 0 === season).length;
    expect([count(true, true), count(false, true), count(true, false), count(false, false)]).toEqual([
      1500, 100, 100, 10,
    ]);
    expect(grid.filter((row) => trendSum(row) > 0 && trendSum(row) < 1 - 1e-9)).toHaveLength(1000);
  });

  test("keeps its constraints, reaches the ends of its ranges and has no duplicates", () => {
    const grid = randomParamGrid();
    expect(grid.filter((row) => row.beta > row.alpha || row.gamma > 1 - row.alpha)).toEqual([]);
    expect(grid.filter((row) => seasonSum(row) !== 0 && row.oneMinusGamma !== 1 - row.gamma)).toEqual([]);
    expect(grid.map((row) => row.alpha)).toEqual(expect.arrayContaining([0, 1]));
    expect(new Set(grid.map((row) => JSON.stringify(row))).size).toBe(grid.length);
  });

  test("respects ranges, and drops the constraints when asked", () => {
    const options = { betaSmallerThanAlpha: false, gammaSmallerThanOneMinusAlpha: false };
    const grid = randomParamGrid({
      ...options,
      alpha: [0.2, 0.4],
      beta: [0.5, 0.6],
      gamma: [0.9, 1],
      nNoTrend: 0,
      nNoSeason: 0,
      nLevelOnly: 0,
    });
    const range = (name) => [Math.min, Math.max].map((extreme) => extreme(...grid.map((row) => row[name])));
    expect([range("alpha"), range("gamma"), range("beta")[0]]).toEqual([[0.2, 0.4], [0.9, 1], 0.5]);
    expect(range("beta")[1]).toBeLessThan(0.6);
  });

  test("damped rows take the seven amounts in turn", () => {
    const grid = randomParamGrid({
      nDamped: 8,
      n: 0,
      nNoTrend: 0,
      nNoSeason: 0,
      nLevelOnly: 0,
      beta: [0, 0.1],
    });
    expectClose(
      grid.map((row) => trendSum(row) ** 12),
      [0.99, 0.95, 0.9, 0.75, 0.5, 0.25, 0.1, 0.99],
    );
  });

  test("follows its seed, and is the default grid", () => {
    expect(randomParamGrid({ seed: 5 })).toEqual(randomParamGrid({ seed: 5 }));
    expect(randomParamGrid({ seed: 5 })).not.toEqual(randomParamGrid({ seed: 6 }));
    const model = fitTulip(seasonalWalk(50), { period: 12 });
    expect(model.params).toEqual(randomParamGrid()[model.winner]);
  });
});

test.each([
  [() => randomParamGrid({ nDamped: -1 }), /nDamped/],
  [() => randomParamGrid({ alpha: [0.6, 0.2] }), /alpha\[1\]/],
  [() => randomParamGrid({ beta: 0.5 }), /beta must be a lowest/],
  [() => randomParamGrid({ rows: 5 }), /no option "rows"/],
  [() => regularParamGrid({ nAlpha: 1 }), /nAlpha/],
  [() => regularParamGrid({ nAlpha: 1e6 }), /nAlpha × nBeta × nGamma/],
  [() => regularParamGrid({ lowerLimit: 0.8 }), /lowerLimit/],
  [() => regularParamGrid({ betaSmallerThanAlpha: 1 }), /betaSmallerThanAlpha/],
])("refuses bad grid options, case %#", (call, message) => {
  expect(call).toThrow(PathcastError);
  expect(call).toThrow(message);
});
