import { PathcastError } from "@pathcast/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitTulip, naiveParamGrid, randomParamGrid } from "../src/index";
import { robustLine } from "../src/robust-line";
import { expectClose, repeat, row, seasonalWalk } from "./support";

const sales = seasonalWalk(60);

test("the histories follow a recursion worked by hand", () => {
  const model = fitTulip([13, null, 18, 10], {
    period: 2,
    paramGrid: [row(0.5, 0.5, 0.5, 0.5, 0.25, 0.75)],
    initialStates: { level: 8, trend: 2, season: [1, -2] },
  });
  expect([...model.fitted]).toEqual([11, 11.5, 17.5, 16.875]);
  expect([...model.cleaned]).toEqual([13, 11.5, 18, 10]);
  expect([...model.level]).toEqual([11, 13.5, 16.25, 15.4375]);
  expect([...model.trend]).toEqual([2.5, 2.5, 2.625, 0.90625]);
  expect([...model.season]).toEqual([1.5, -2, 1.625, -3.71875]);
});

describe("properties", () => {
  const anySeries = fc
    .record({ seed: fc.nat(), length: fc.integer({ min: 8, max: 100 }), wander: fc.constantFrom(0, 1, 2) })
    .map(({ length, ...options }) => seasonalWalk(length, options));
  const anyMethod = fc.constantFrom("additive", "multiplicative");
  const predict = (model, seed = 1) => model.predict({ horizon: 6, samples: 50, seed });

  test("rescaling the series rescales the forecast", () => {
    const factors = fc.constantFrom(1e-200, 1e-12, 0.37, 1000, 1e12, 1e200);
    const property = fc.property(anySeries, anyMethod, factors, (values, method, factor) => {
      const fit = (scale) =>
        fitTulip(
          values.map((value) => value * scale),
          { period: 12, method },
        );
      const [model, scaled] = [fit(1), fit(factor)];
      expect([scaled.winner, scaled.family, scaled.anomalies]).toEqual([
        model.winner,
        model.family,
        model.anomalies,
      ]);
      expectClose(
        predict(scaled).paths.map((value) => value / factor),
        predict(model).paths,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("one seed gives one result, and quantiles never cross", () => {
    const property = fc.property(anySeries, fc.nat(), (values, seed) => {
      const [first, second] = [1, 2].map(() => predict(fitTulip(values, { period: 12 }), seed));
      expect(second.paths).toEqual(first.paths);
      const quantiles = [0, 0.1, 0.5, 0.51, 0.9, 1].map((probability) => first.quantile(probability));
      for (let step = 0; step < 6; step++) {
        const column = quantiles.map((quantile) => quantile[step]);
        expect(column).toEqual([...column].sort((a, b) => a - b));
      }
    });
    fc.assert(property, { seed: 2, numRuns: 30 });
  });

  test("the order of the grid does not change the winning weights", () => {
    const grid = randomParamGrid({ nDamped: 50, oversampleLower: 0 });
    const property = fc.property(anySeries, (values) => {
      const winner = (paramGrid) => fitTulip(values, { period: 12, paramGrid }).params;
      expect(winner([...grid].reverse())).toEqual(winner(grid));
    });
    fc.assert(property, { seed: 3, numRuns: 30 });
  });
});

describe("the winner", () => {
  test("is the earliest of equal rows", () => {
    const good = row(0.3, 0.7, 0, 0, 0.1, 0.9);
    expect(fitTulip(sales, { period: 12, paramGrid: [row(0, 1, 0, 0, 0, 0), good, good] }).winner).toBe(1);
  });

  test("may be the global fit, when that is tried", () => {
    const values = seasonalWalk(96, { wander: 0 }).map((value, index) => value + index);
    const paramGrid = naiveParamGrid();
    const model = fitTulip(values, { period: 12, paramGrid, tryFixedInitialFit: true });
    expect([model.winner, model.params, model.anomalies]).toEqual([4, row(0, 1, 0, 1, 0, 1), []]);
    expect(model.logJoint()).toHaveLength(5);
    expectClose(
      model.trend,
      repeat(96, () => 1),
      0.02,
    );
    expect(fitTulip(values, { period: 12, paramGrid }).logJoint()).toHaveLength(4);
  });

  test("falls back to norm, with a warning, when no other family has a scale", () => {
    const values = repeat(30, (index) => (index % 10 === 9 ? 4 : 0));
    const model = fitTulip(values, { families: ["student", "cauchy"], paramGrid: [row(0, 1, 0, 0, 0, 0)] });
    expect(model.family).toBe("norm");
    expect(model.warnings.join()).toMatch(/without a scale/);
    expect([...model.logJoint("student")]).toEqual([-Infinity]);
  });

  test("obeys a prior that rules out a trend", () => {
    const rising = sales.map((value, index) => value + 3 * index);
    const { params, priors } = fitTulip(rising, { period: 12, priors: { trend: { probability: 0 } } });
    expect(params.beta + params.oneMinusBeta).toBe(0);
    expect(priors.trend).toEqual({ guess: 1 / 15, n: 15, probability: 0 });
  });
});

describe("initial states", () => {
  const donor = fitTulip(sales, { period: 12 });

  test("a short series can borrow a season", () => {
    const short = seasonalWalk(12, { seed: 9 }).map((value) => value + 50);
    const model = fitTulip(short, { period: 12, initialStates: { season: donor.initialStates.season } });
    expect(model.initialStates.season).toEqual(donor.initialStates.season);
    expect(model.warnings).toEqual([]);
    const forecast = model.pointForecast({ horizon: 12 });
    expect(forecast[3] - forecast[9]).toBeGreaterThan(14);
  });

  test("a model's own states give that model again", () => {
    expect(fitTulip(sales, { period: 12, initialStates: donor.initialStates }).fitted).toEqual(donor.fitted);
  });

  test("a threshold of 1 keeps no season", () => {
    const { season } = fitTulip(sales, { period: 12, seasonalityThreshold: 1 }).initialStates;
    expect([...season]).toEqual(repeat(12, () => 0));
  });

  test("the global line stands in for five missing opening rows", () => {
    const values = seasonalWalk(60, { wander: 0, amplitude: 0 }).map((value, index) =>
      index < 5 ? Number.NaN : value + 2 * index,
    );
    expect(fitTulip(values).initialStates).toMatchObject(robustLine(Float64Array.from(values)));
  });

  test("the sampled line of a long series ignores its season and its outliers", () => {
    const values = repeat(
      24_000,
      (index) => 5 + (index + 1) / 100 + [-3, 0, 3][index % 3] + (index % 50 === 0 ? 1e4 : 0),
    );
    const { level, trend } = robustLine(Float64Array.from(values));
    expectClose([level, trend], [5, 0.01], 0.02);
  });
});

describe("awkward series", () => {
  const calm = [20, 22, 19, 21, 23, 22, 20, 22, 21, 24, 20, 23];

  test.each([12, 18, 30, 48])("one spike anywhere in %d rows leaves the forecast near 22", (length) => {
    for (const period of [1, 12]) {
      for (let spike = 0; spike < length; spike++) {
        const values = repeat(length, (index) =>
          index === spike ? 900 : calm[(index * 5 + (index >> 3)) % 12],
        );
        const model = fitTulip(values, { period });
        expectClose(
          model.pointForecast({ horizon: 12 }),
          repeat(12, () => 22),
          0.25,
        );
      }
    }
  });

  test("a spike that was set aside is named in a warning", () => {
    const model = fitTulip(calm.map((value, index) => (index === 5 ? 900 : value)));
    expect(model.warnings.join()).toMatch(/900 at row 5/);
  });

  test("an early spike that does the forecast no harm gets no special treatment", () => {
    const values = repeat(48, (index) => (index === 5 ? 900 : calm[(index * 5 + (index >> 3)) % 12]));
    const model = fitTulip(values, { period: 12 });
    expect([model.anomalies, model.warnings]).toEqual([[], []]);
    expect(model.fitted).toEqual(fitTulip(values, { period: 12, paramGrid: randomParamGrid() }).fitted);
  });

  test("with the caller's grid, a phase of two values takes their mean, spike or not", () => {
    const values = repeat(30, (index) => (index === 20 ? 900 : calm[index % 12] + (index % 5) / 100));
    const { season } = fitTulip(values, { period: 12, paramGrid: naiveParamGrid() }).initialStates;
    expectClose([season[8] - season[2]], [(900 + 21) / 2 - 19], 1e-3);
  });

  test.each([{ minObservationsForAnomalies: 12 }, { removeAnomalies: false }, { anomalyBudget: 0 }])(
    "an early spike is kept with %o",
    (options) => {
      const values = calm.map((value, index) => (index === 5 ? 900 : value));
      expect(fitTulip(values).anomalies).toEqual([5]);
      expect(fitTulip(values, options).anomalies).toEqual([]);
    },
  );

  test("a peak that returns every period is season, not a spike", () => {
    const values = repeat(30, (index) => (index % 12 === 8 ? 900 : calm[(index * 5) % 12] + (index % 5) / 4));
    expectClose([fitTulip(values, { period: 12 }).pointForecast({ horizon: 3 })[2]], [900], 0.01);
  });

  test.each([
    ["one value", [null, 7], "additive", [7, 7], /One value/],
    ["a constant", repeat(30, () => 42), "multiplicative", [42, 42], /constant/],
    ["two values", [5, 7], "additive", [9, 11], /lie on a line/],
    ["a line with a gap", [0.1, 0.2, null, 0.4, 0.5], "multiplicative", [0.6, 0.7], /lie on a line/],
    ["a line through 0", [3, 2, 1, null], "multiplicative", [-1, -2], /lie on a line/],
    ["a cycle", repeat(30, (index) => (index % 4 === 3 ? 5 : 2)), "multiplicative", [2, 5], /with a season/],
  ])("%s is continued without noise", (_, values, method, expected, warning) => {
    const model = fitTulip(values, { period: 4, method });
    expect(model.sigma).toBe(0);
    expect(model.warnings.join()).toMatch(warning);
    expectClose(
      model.predict({ horizon: 2, samples: 2 }).paths,
      expected.flatMap((value) => [value, value]),
    );
  });

  test("a period far longer than the series costs a warning and no more", () => {
    const model = fitTulip(sales, { period: 100_000 });
    expect(model.warnings.join()).toMatch(/starts without one/);
    expect(model.predict({ horizon: 3 }).samples).toBe(10_000);
  });

  test("a phase without values starts neutral, with a warning", () => {
    const values = sales.map((value, index) => (index % 12 === 3 ? null : value));
    const model = fitTulip(values, { period: 12, method: "multiplicative" });
    expect(model.initialStates.season[3]).toBe(1);
    expect(model.warnings.join()).toMatch(/no value in 1 of/);
  });
});

test("the period comes from the times", () => {
  const times = repeat(60, (index) => new Date(Date.UTC(2020, index, 1)));
  expect(fitTulip({ values: sales, times }).period).toBe(12);
});

test.each([
  [{ method: "log" }, /method must be one of/],
  [{ families: [] }, /families/],
  [{ families: ["norm", "laplace"] }, /families\[1\]/],
  [{ paramGrid: [] }, /paramGrid/],
  [{ paramGrid: [{ alpha: 0.5 }] }, /paramGrid\[0\]\.oneMinusAlpha/],
  [{ paramGrid: [row(1.5, 0, 0, 0, 0, 0)] }, /paramGrid\[0\]\.alpha/],
  [{ paramGrid: [row(1, 1, 1, 1, 0, 0)] }, /at most 3/],
  [{ priors: { levle: {} } }, /levle/],
  [{ priors: { level: { guess: 1 } } }, /priors\.level\.guess/],
  [{ priors: { level: { probability: 0.5 } } }, /no option "probability"/],
  [{ priors: { error: { guess: 0 } } }, /priors\.error\.guess/],
  [{ priors: { anomaly: { probability: 2 } } }, /priors\.anomaly\.probability/],
  [{ priors: { trend: { probability: 1 } }, paramGrid: naiveParamGrid() }, /No row of paramGrid fits/],
  [{ period: 4, initialStates: { season: [1, 2] } }, /as long as the period, 4/],
  [{ initialStates: { season: [null] } }, /season\[0\]/],
  [{ initialStates: { level: 3, season: [0] } }, /initialStates\.trend/],
  [{ method: "multiplicative", initialStates: { season: [0] } }, /above 0/],
  [{ seasonalityThreshold: 2 }, /seasonalityThreshold/],
  [{ anomalyBudget: 1.5 }, /anomalyBudget/],
  [{ removeAnomalies: "yes" }, /removeAnomalies/],
  [{ kernel: "gpu" }, /kernel/],
])("refuses %j", (options, message) => {
  expect(() => fitTulip(sales, options)).toThrow(PathcastError);
  expect(() => fitTulip(sales, options)).toThrow(message);
});

test("the multiplicative method refuses a value of 0, in a fit or an update", () => {
  const fit = (values) => fitTulip(values, { method: "multiplicative" });
  expect(() => fit([3, 0, 4])).toThrow(/got 0 at row 1/);
  expect(() => fit(sales).update([-2])).toThrow(/got -2 at row 60/);
});
