import { describe, expect, test } from "vitest";
import {
  fitKnn,
  knnRegressorSimilarity,
  knnSeasonSimilarity,
  knnTimeSimilarity,
  knnWeightedSimilarity,
  tuneKnn,
} from "../src/index";
import reference from "./fixtures/r-knnwtsim.json";
import { expectClose } from "./support";

const { y, regressors, futureRegressors, tuning } = reference;
const series = { values: y, regressors };
const future = { horizon: 6, regressors: futureRegressors };

function matricesOf(rows, period, distance) {
  const join = (name) => [...regressors[name], ...futureRegressors[name]].slice(0, rows);
  return {
    time: knnTimeSimilarity(rows),
    season: knnSeasonSimilarity(rows, period),
    regressors: knnRegressorSimilarity({ a: join("a"), b: join("b") }, { distance }),
  };
}

describe.each(reference.cases)("R with k = $options.k and $options.distance distance", (expected) => {
  const { k, weights, period, distance } = expected.options;
  const matrices = matricesOf(66, period, distance);

  test("similarities", () => {
    expectClose(knnWeightedSimilarity(matrices, weights)[65], expected.lastSimilarityRow);
  });

  test.each([
    ["the series", () => fitKnn(series, expected.options)],
    ["matrices", () => fitKnn(y, { k, weights, matrices })],
  ])("forecast, residuals and neighbours from %s", (_, fit) => {
    const model = fit();
    expectClose(model.pointForecast(future), expected.pointForecast);
    expectClose(model.residuals, expected.residuals);
    const best = expected.lastSimilarityRow.slice(0, 60).sort((a, b) => b - a);
    expectClose(model.neighbours(future)[5].similarities, best.slice(0, k));
  });

  test.runIf(expected.meanOfPaths)("mean of the paths", () => {
    const forecast = fitKnn(series, expected.options).predict({ ...future, samples: 30_000 });
    for (const [step, mean] of forecast.mean().entries()) {
      const variance = forecast.step(step).reduce((total, value) => total + (value - mean) ** 2, 0) / 30_000;
      const standardError = Math.sqrt(variance / 3000 + variance / 30_000);
      expect(Math.abs(mean - expected.meanOfPaths[step])).toBeLessThan(4 * standardError);
    }
  });
});

const { period, ...windows } = tuning.options;
test.each([
  ["the series", series, { period }],
  ["matrices", y, { matrices: matricesOf(60, period) }],
])("R's random search from %s", (_, input, options) => {
  const result = tuneKnn(input, { ...windows, ...options, candidates: tuning.candidates });
  expectClose(result.losses, tuning.mapes);
  expect(result.winner).toBe(tuning.winner);
  expect(result.best).toEqual(tuning.candidates[tuning.winner]);
  expect(result.loss).toBe(result.losses[result.winner]);
  expect(result.similarity()).toEqual(knnWeightedSimilarity(matricesOf(60, period), result.best.weights));
});
