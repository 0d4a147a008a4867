import { createRandom } from "@pathcast/core";
import { mad, randomCauchy, randomNormal } from "@pathcast/core/kit";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { AnomalyTest } from "../src/anomaly-test";
import { prepareContest } from "../src/contest";
import { fitTulip, naiveParamGrid, randomParamGrid } from "../src/index";
import { kernelSlope, loadKernel, shortlistRows } from "../src/kernel";
import { readSettings } from "../src/options";
import { packGrid } from "../src/params";
import { robustLine } from "../src/robust-line";
import { repeat, row, seasonalWalk } from "./support";

const NOISES = {
  normal: randomNormal,
  cauchy: randomCauchy,
  uniform: (random) => random(),
  whole: (random) => Math.floor(4 * random()),
  intermittent: (random) => (random() < 0.2 ? Math.ceil(5 * random()) : 0),
};

const seriesOf = (minLength, maxLength) =>
  fc
    .record({
      seed: fc.nat(),
      length: fc.integer({ min: minLength, max: maxLength }),
      noise: fc.constantFrom(...Object.keys(NOISES)),
      wander: fc.constantFrom(0, 0.3, 3),
      amplitude: fc.constantFrom(0, 8),
      missing: fc.constantFrom(0, 0.15),
    })
    .map(({ seed, length, noise, wander, amplitude, missing }) => {
      const random = createRandom(seed);
      let level = 50;
      return repeat(length, (index) => {
        level += wander * randomNormal(random);
        const value = level + amplitude * (index % 4) + NOISES[noise](random);
        return index > 0 && random() < missing ? Number.NaN : Math.abs(value) + 1;
      });
    });

const anyOptions = fc.record(
  {
    period: fc.constantFrom(1, 4, 12),
    method: fc.constantFrom("additive", "multiplicative"),
    families: fc.subarray(["norm", "student", "cauchy"], { minLength: 1 }),
    anomalyBudget: fc.constantFrom(0, 1, 50),
    anomalyBudgetMostRecent: fc.constantFrom(0, 3),
    minObservationsForAnomalies: fc.constantFrom(0, 5),
    tryFixedInitialFit: fc.boolean(),
  },
  { requiredKeys: [] },
);

function expectSameModel(values, options) {
  const [simd, plain] = ["simd", "plain"].map((kernel) => fitTulip(values, { ...options, kernel }));
  expect([simd.kernel, plain.kernel]).toEqual(["simd", "plain"]);
  expect({ ...simd.toJSON().state, kernel: "plain" }).toEqual(plain.toJSON().state);
}

describe("both kernels give the same model", () => {
  const paramGrid = [...naiveParamGrid(), ...randomParamGrid({ nDamped: 60 })];

  test("on short series of every kind", () => {
    const property = fc.property(seriesOf(1, 90), anyOptions, (values, options) =>
      expectSameModel(values, { ...options, paramGrid }),
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test("on long series", () => {
    const property = fc.property(seriesOf(300, 700), anyOptions, (values, options) =>
      expectSameModel(values, { ...options, paramGrid }),
    );
    fc.assert(property, { seed: 2, numRuns: 25 });
  });

  test("with the default grid", () => {
    const property = fc.property(seriesOf(20, 130), (values) => expectSameModel(values, { period: 4 }));
    fc.assert(property, { seed: 3, numRuns: 15 });
  });

  test("when rows diverge", () => {
    const explosive = [row(1, 1, 0, 0, 0, 0), row(0, 1, 1, 1, 0, 0), row(1, 0, 1, 0, 1, 0)];
    const options = { period: 12, paramGrid: [...explosive, row(0.3, 0.7, 0, 0, 0, 0)] };
    expectSameModel(seasonalWalk(1500), options);
    const model = fitTulip(seasonalWalk(1500), options);
    expect([model.winner, model.logJoint("norm")[1]]).toEqual([3, -Infinity]);
  });
});

// An empty shortlist sends the fit down the plain path, so equal models alone would not show that the kernel works.
test("the kernel alone singles out the best row", () => {
  const paramGrid = randomParamGrid({ nDamped: 100, oversampleLower: 0 });
  for (const family of ["norm", "student", "cauchy"]) {
    const model = fitTulip(seasonalWalk(80), { period: 12, paramGrid, families: [family], kernel: "plain" });
    const contest = prepareContest(model.series.values, {
      settings: readSettings({ period: 12 }, model.series),
      paramGrid: packGrid(paramGrid),
      priors: model.priors,
      initialStates: model.initialStates,
      earlySpikes: [],
    });
    expect(shortlistRows(loadKernel("simd"), contest, [family])).toEqual([model.winner]);
  }
});

test("both kernels give the same robust line", () => {
  const property = fc.property(seriesOf(1, 60), (values) => {
    const line = (slopeOf) => robustLine(Float64Array.from(values), slopeOf);
    expect(line(kernelSlope(loadKernel("simd")))).toEqual(line(undefined));
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test.each(Object.keys(NOISES))("the anomaly test's floor never changes an answer: %s errors", (noise) => {
  const random = createRandom(noise);
  // The spread shrinks and the centre drifts, so that floors go stale.
  const errors = Float64Array.from(
    repeat(900, (index) => NOISES[noise](random) * (index < 200 ? 5 : 1) + Math.max(0, index - 700) / 50),
  );
  const anomalyTest = new AnomalyTest(errors, new Float64Array(900), 0);
  const expected = repeat(900, (index) => Math.abs(errors[index]) > 3 * mad(errors.subarray(0, index)));
  expect(repeat(900, (index) => anomalyTest.standsOut(index))).toEqual(expected);
  expect(expected).toContain(true);
});

test("SIMD is the default, and the plain path steps in where WebAssembly is forbidden", async () => {
  const values = seasonalWalk(40);
  const usual = fitTulip(values);
  expect(usual.kernel).toBe("simd");
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  try {
    const fresh = await import("../src/index");
    expect(fresh.fitTulip(values)).toMatchObject({ kernel: "plain", winner: usual.winner });
    expect(() => fresh.fitTulip(values, { kernel: "simd" })).toThrow(/cannot run here/);
  } finally {
    vi.unstubAllGlobals();
  }
});
