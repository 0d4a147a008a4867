import { clamp } from "@pathcast/core";
import { mad, standardDeviation } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { fitTulip } from "../src/index";
import { expectClose, row, seasonalWalk } from "./support";

const values = seasonalWalk(80, { amplitude: 0, wander: 2 });
const last = values[79];
/** Each path repeats its latest value, so a step's change is its shock. */
const walk = fitTulip(values, {
  paramGrid: [row(1, 0, 0, 0, 0, 0)],
  families: ["norm"],
  removeAnomalies: false,
});

// The 60%, 90% and 99% points, from R's qnorm, qt(df = 5) and qcauchy.
test.each([
  ["norm", [0.2533471, 1.2815516, 2.3263479]],
  ["student", [0.2671809, 1.475884, 3.36493]],
  ["cauchy", [0.3249197, 3.0776835, 31.820516]],
])("%s shocks have that distribution at the fitted scale", (family, points) => {
  const forecast = walk.predict({ horizon: 1, samples: 200_000, family });
  const shares = (sign) =>
    points.map((point) => forecast.probabilityAbove(last + sign * walk.sigma * point)[0]);
  expectClose(shares(1), [0.4, 0.1, 0.01], 0.003, 1);
  expectClose(shares(-1), [0.6, 0.9, 0.99], 0.003, 1);
});

test("bootstrap shocks are the residuals, all of them", () => {
  const drawn = new Set(walk.predict({ horizon: 1, family: "bootstrap" }).paths);
  expect(drawn).toEqual(new Set(walk.residuals.map((residual) => last + residual)));
});

test("a shock beyond 3 MADs, up or down, is recorded but not carried on", () => {
  const limit = 3 * mad(walk.residuals);
  const secondStep = (removeAnomalies) => {
    const forecast = walk.predict({ horizon: 2, samples: 500, family: "cauchy", removeAnomalies });
    return { first: forecast.step(0), second: forecast.step(1) };
  };
  const [removed, kept] = [secondStep(undefined), secondStep(false)];
  expect(removed.first).toEqual(kept.first);
  const shocks = kept.first.map((value) => value - last);
  expect([Math.min(...shocks) < -limit, Math.max(...shocks) > limit]).toEqual([true, true]);
  const expected = kept.second.map(
    (value, path) => value - (Math.abs(shocks[path]) > limit ? shocks[path] : 0),
  );
  expectClose(removed.second, expected);
});

test("postprocess runs once a step, and its result is what the paths build on", () => {
  const steps = [];
  const postprocess = (samples, { step }) => {
    steps.push(step);
    return step === 0 ? samples.fill(500) : samples;
  };
  const forecast = walk.predict({ horizon: 3, samples: 4000, postprocess, removeAnomalies: false });
  expect(steps).toEqual([0, 1, 2]);
  expectClose(forecast.mean(), [500, 500, 500], 1e-3);
});

test("each multiplicative path keeps its own season", () => {
  const options = {
    period: 4,
    method: "multiplicative",
    families: ["norm"],
    paramGrid: [row(0, 1, 0, 0, 1, 0)],
  };
  const model = fitTulip(seasonalWalk(40, { period: 4 }), options);
  const forecast = model.predict({ horizon: 5, removeAnomalies: false });
  const changes = forecast.step(4).map((value, path) => value - forecast.paths[path]);
  expectClose([standardDeviation(changes)], [model.sigma], 0.03);
});

test.each([row(1, 0, 0, 0, 0.2, 0.8), row(0, 1, 0, 0, 1, 0)])(
  "multiplicative paths survive a floor at 0 with %o",
  (params) => {
    const model = fitTulip([1, 9, 0.1, 7, 0.2, 12, 3, 0.5], {
      period: 2,
      method: "multiplicative",
      paramGrid: [params],
    });
    const { paths } = model.predict({ horizon: 10, samples: 300, postprocess: clamp({ min: 0 }) });
    expect(Math.min(...paths)).toBe(0);
  },
);

test("refuses an unknown family and a removeAnomalies that is not a boolean", () => {
  expect(() => walk.predict({ horizon: 1, family: "laplace" })).toThrow(/family must be one of/);
  expect(() => walk.predict({ horizon: 1, removeAnomalies: 0 })).toThrow(/removeAnomalies/);
  expect(() => walk.logJoint("bootstrap")).toThrow(/family must be one of/);
});
