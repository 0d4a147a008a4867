// Values from the R package; the fixture's `source` says how they were made.
import { describe, expect, test } from "vitest";
import { fitTulip, regularParamGrid } from "../src/index";
import reference from "./fixtures/reference.json";
import { expectClose } from "./support";

const SAMPLES = 40_000;
const REFERENCE_SAMPLES = 200_000;

describe.each(reference.cases)("$name", (expected) => {
  const fit = (kernel) =>
    fitTulip(expected.y, { ...expected.options, paramGrid: reference.paramGrid, kernel });

  test.each(["simd", "plain"])("the %s fit agrees with R", (kernel) => {
    const model = fit(kernel);
    const { level, trend, season, anomalyCandidates } = model.initialStates;
    expect(model.kernel).toBe(kernel);
    expectClose([level, trend], [expected.initial.level, expected.initial.trend]);
    expectClose(season, expected.initial.season);
    expect(anomalyCandidates).toEqual(expected.initial.anomalyCandidates);
    for (const family of expected.options.families)
      expectClose(model.logJoint(family), expected.logJoint[family]);
    expect([model.winner, model.family]).toEqual([expected.winner, expected.family]);
    expect(model.params).toEqual(reference.paramGrid[expected.winner]);
    expect(model.anomalies).toEqual(expected.anomalies);
    expectClose([model.sigma], [expected.sigma]);
    expectClose(model.fitted, expected.fitted);
    expectClose(model.pointForecast({ horizon: 14 }), expected.pointForecast);
  });

  test("R's quantiles cut off the right share of the paths", () => {
    const forecast = fit("auto").predict({ horizon: 14, samples: SAMPLES });
    for (const { p, values } of expected.quantiles) {
      const standardError = Math.sqrt(p * (1 - p) * (1 / SAMPLES + 1 / REFERENCE_SAMPLES));
      // Four and a half standard errors, since there are 840 comparisons in all.
      const [lower, upper] = [-4.5, 4.5].map((errors) => forecast.quantile(p + errors * standardError));
      expect(values.filter((value, step) => value < lower[step] || value > upper[step])).toEqual([]);
    }
  });
});

test.each(reference.grids)("regularParamGrid($options) agrees with R", ({ options, rows, columnSums }) => {
  const grid = regularParamGrid(options);
  expect(grid).toHaveLength(rows);
  const sums = Object.keys(columnSums).map((name) => grid.reduce((total, row) => total + row[name], 0));
  expectClose(sums, Object.values(columnSums));
});
