import { drawNormalWithDrift } from "@pathcast/core";
import { describe, expect, test } from "vitest";
import { fitThreedx, threedxWeights } from "../src/index";
import reference from "./fixtures/r-threedx.json";
import { expectClose } from "./support";

const { alphasGrid } = reference;

test.each(reference.weights)("R's weights for $n rows of period $period", ({ weights, ...options }) => {
  expectClose(threedxWeights(options), weights, 1e-7);
});

describe.each(reference.cases)("R's fit of $name", (expected) => {
  const { y, period, loss } = expected;
  const horizon = expected.pointForecast.length;
  const fit = (options = {}) => fitThreedx(y, { period, loss, alphasGrid, ...options });

  test.each(["simd", "plain"])("on the %s kernel", (kernel) => {
    const model = fit({ kernel });
    expect(model.kernel).toBe(kernel);
    expectClose(model.losses, expected.losses, 1e-7);
    expect(model.winner).toBe(expected.winner);
    expect(model.params).toEqual(alphasGrid[expected.winner]);
    expect(model.loss).toBe(model.losses[model.winner]);
    expect(fit({ kernel, lossIncrease: 5 }).winner).toBe(expected.winnerWithLossIncrease5);
    expectClose(model.fitted, expected.fitted, 1e-7);
    expectClose(model.weights, expected.weights, 1e-7);
    expectClose(model.pointForecast({ horizon }), expected.pointForecast, 1e-7);
  });

  test("quantiles with normal innovations", () => {
    const options = { horizon, samples: 40_000, observationDriven: false, innovation: drawNormalWithDrift };
    const forecast = fit().predict(options);
    const quantiles = expected.quantilesNormalWithDrift;
    for (const { p, values } of quantiles) {
      const errors = forecast.quantile(p).map((value, step) => {
        const deviation = (quantiles[4].values[step] - quantiles[0].values[step]) / 3.29;
        return (value - values[step]) / deviation;
      });
      // Two 5% quantiles of 40,000 normal draws differ with a standard error of 0.015 deviations.
      expectClose(errors, new Array(horizon).fill(0), 0, 0.06);
    }
  });

  test.runIf(expected.meanObservationDriven)("means of observation-driven paths", () => {
    const forecast = fit().predict({ horizon, samples: 20_000, observationDriven: true });
    for (const [step, mean] of forecast.mean().entries()) {
      const variance = forecast.step(step).reduce((total, value) => total + (value - mean) ** 2, 0) / 20_000;
      const standardError = Math.sqrt((2 * variance) / 20_000);
      expectClose([mean], [expected.meanObservationDriven[step]], 1e-4, 4 * standardError);
    }
  });
});
