import { clamp, createRandom } from "@pathcast/core";
import { mean, randomNormal } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { fitStructural } from "../src/index";
import { refitOnLogs } from "../src/kit";

/** `signal` plus standard normal noise. */
function noisy(rows, signal, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: rows }, (_, row) => signal(row) + randomNormal(random));
}

function worstError(model, rows, horizon, signal, options = {}) {
  const point = model.pointForecast({ horizon, ...options });
  return Math.max(...point.map((value, step) => Math.abs(value - signal(rows + step))));
}

const wave = (row, period) => Math.sin((2 * Math.PI * row) / period);

describe("recovers", () => {
  test.each([
    ["a rising line", 60, 1, 12, (row) => 100 + 5 * row, 3],
    ["a falling line", 60, 1, 12, (row) => 1000 - 5 * row, 4],
    ["a sharp season", 48, 12, 12, (row) => (row % 12 === 11 ? 400 : 100), 3],
    ["a fractional period", 160, 12.4, 24, (row) => 20 * wave(row, 12.4), 3],
    ["two seasons", 300, [6, 42], 42, (row) => 10 * wave(row, 6) + (row % 42 < 12 ? 15 : 0), 3],
    ["a smooth yearly cycle in days", 1000, [7, 365.25], 180, (row) => 10 * wave(row, 365.25), 3],
    ["a shift of level three rows ago", 51, 1, 12, (row) => (row < 48 ? 100 : 150), 3],
  ])("%s", (_, rows, period, horizon, signal, tolerance) => {
    expect(worstError(fitStructural(noisy(rows, signal), { period }), rows, horizon, signal)).toBeLessThan(
      tolerance,
    );
  });

  test("a season that grows with the level, on logs", () => {
    const signal = (row) => (200 + 4 * row) * (1 + 0.3 * wave(row, 12));
    const [plain, logged] = ["none", "log"].map((transform) =>
      fitStructural(noisy(96, signal), { period: 12, transform }),
    );
    expect(worstError(logged, 96, 12, signal)).toBeLessThan(0.02 * signal(96));
    expect(logged.logLikelihood).toBeGreaterThan(plain.logLikelihood);
  });

  test("a season through gaps, counting steps from the last row given", () => {
    const signal = (row) => 100 + row + 20 * wave(row, 12);
    const values = noisy(100, signal).map((value, row) => (row % 5 < 2 || row > 96 ? null : value));
    expect(worstError(fitStructural(values, { period: 12 }), 100, 12, signal)).toBeLessThan(3);
  });

  test("numeric and text regressors, and ignores a useless one", () => {
    const columns = (from, length) => ({
      price: Array.from({ length }, (_, row) => ((from + row) ** 2 * 7) % 11),
      promotion: Array.from({ length }, (_, row) => ((from + row) % 5 === 0 ? "yes" : "no")),
      useless: noisy(length, () => 0, from + 9),
    });
    const signal = (row) => 200 - 4 * ((row ** 2 * 7) % 11) + (row % 5 === 0 ? 30 : 0);
    const model = fitStructural({ values: noisy(80, signal), regressors: columns(0, 80) });
    expect(worstError(model, 80, 10, signal, { regressors: columns(80, 10) })).toBeLessThan(2);
    expect(() => model.predict({ horizon: 3 })).toThrow(/needs 3 future values/);
    const regressors = { ...columns(80, 2), price: [null, null] };
    expect(() => model.predict({ horizon: 2, regressors })).toThrow(/"price" are missing/);
  });
});

test("a spike on the last row moves the upper tail, not the median", () => {
  const forecast = fitStructural([...noisy(48, () => 100), 150]).predict({ horizon: 1 });
  expect(Math.abs(forecast.median()[0] - 100)).toBeLessThan(2);
  expect(forecast.quantile(0.95)[0]).toBeGreaterThan(145);
});

test("80% intervals cover about 80% of noisy random walks, for steps and totals", () => {
  const covered = Array.from({ length: 200 }, (_, seed) => {
    let level = 0;
    const walk = noisy(70, () => 0, `walk ${seed}`).map((change) => (level += change));
    const values = noisy(70, (row) => walk[row], seed);
    const forecast = fitStructural(values.slice(0, 60)).predict({ horizon: 10, samples: 300, seed });
    const holds = ({ lower, upper }, step, value) => Number(lower[step] <= value && value <= upper[step]);
    const total = 10 * mean(values.slice(60));
    return [holds(forecast.interval(0.8), 4, values[64]), holds(forecast.sum().interval(0.8), 0, total)];
  });
  // Three standard errors of a share of 200.
  for (const index of [0, 1])
    expect(Math.abs(mean(covered.map((row) => row[index])) - 0.8)).toBeLessThan(0.085);
});

test("a postprocessor's change carries on in a random walk", () => {
  let level = 0;
  const model = fitStructural(noisy(200, () => 0).map((change) => (level += change)));
  const lift = (samples, { step }) => samples.map((sample) => sample + (step === 0 ? 50 : 0));
  const gain =
    model.predict({ horizon: 3, postprocess: lift }).median()[2] - model.pointForecast({ horizon: 3 })[2];
  expect(gain).toBeGreaterThan(35);
  expect(gain).toBeLessThan(65);
});

test("a very long horizon stays finite and keeps widening", () => {
  const model = fitStructural(
    noisy(60, (row) => 50 + 5 * wave(row, 12)),
    { period: 12, transform: "log" },
  );
  const { lower, upper } = model
    .predict({ horizon: 1500, samples: 100, postprocess: clamp({ min: 0 }) })
    .interval(0.8);
  expect(upper[1499] - lower[1499]).toBeGreaterThan(upper[11] - lower[11]);
});

test.each([50, 301, 302])("both kernels give the same model on %d rows", (rows) => {
  const values = noisy(rows, (row) => 30 + row / 4 + 3 * wave(row, 12));
  const [simd, plain] = [undefined, "plain"].map((kernel) => fitStructural(values, { period: 12, kernel }));
  expect([simd.kernel, plain.kernel]).toEqual(["simd", "plain"]);
  expect(simd.predict({ horizon: 6 }).paths).toEqual(plain.predict({ horizon: 6 }).paths);
});

test.each([96, 400])("a refit on logs of %d rows comes to much the same as a fresh fit", (rows) => {
  const values = noisy(rows, (row) => 50 + row / 5).map((value, row) => value * (1 + 0.3 * wave(row, 12)));
  const fresh = fitStructural(values, { period: 12, transform: "log" });
  const refitted = refitOnLogs(fitStructural(values, { period: 12 }));
  expect(refitted.transform).toBe("log");
  expect(Math.abs(refitted.logLikelihood - fresh.logLikelihood)).toBeLessThan(3);
  const point = fresh.pointForecast({ horizon: 12 });
  expect(worstError(refitted, 0, 12, (step) => point[step])).toBeLessThan(1);
});

test("says which seasons it left out, and refuses options out of range", () => {
  const values = noisy(30, () => 5);
  const model = fitStructural(values, { period: [7, 52, 2000] });
  expect(model.periods).toEqual([7]);
  expect(model.warnings).toEqual([
    expect.stringMatching(/52 rows.*too few/),
    expect.stringMatching(/2000 rows.*limit/),
  ]);
  expect(() => fitStructural(values, { period: 1.5 })).toThrow(/at least 2; got 1.5/);
  expect(() => fitStructural(values, { transform: "sqrt" })).toThrow(/"none", "log"; got "sqrt"/);
});

test.each([
  ["a line with a gap", [10, 13, 16, null, 22, 25, 28, 31, null], 1, [37, 40, 43]],
  [
    "a cycle within the period",
    Array.from({ length: 15 }, (_, row) => (row % 4 === 3 ? -905 : -900)),
    12,
    [-905, -900, -900],
  ],
  ["a cycle whose latest peak is missing", [1, 1, 5, 1, 1, 5, 1, 1, 5, 1, 1, null], 3, [1, 1, 5]],
])("continues %s exactly", (_, values, period, expected) => {
  expect([...fitStructural(values, { period }).predict({ horizon: 3 }).quantile(0.9)]).toEqual(expected);
});

test("flat stretches at different levels are no exact pattern", () => {
  expect(fitStructural([5, 5, 5, 5, null, 9, 9, 9]).logLikelihood).toBeLessThan(Infinity);
});

test("on logs, a rounding residue counts as the zero it stands for", () => {
  const withLow = (low) => noisy(30, () => 50).map((value, row) => (row % 7 < 2 ? low : value));
  const [zero, residue] = [0, 1e-12].map((low) =>
    fitStructural(withLow(low), { transform: "log" }).pointForecast({ horizon: 1 }),
  );
  expect(residue[0]).toBeCloseTo(zero[0], 6);
});

test.each([
  ["a constant", () => 42],
  ["a line", (row) => 10 + 3 * row],
])("once new rows break %s, they set the spread", (_, signal) => {
  const model = fitStructural(Array.from({ length: 24 }, (_, row) => signal(row)));
  const broken = model.update([3, -2, 5].map((error, step) => signal(24 + step) + error));
  const { lower, upper } = broken.predict({ horizon: 1 }).interval(0.8);
  expect(upper[0] - lower[0]).toBeGreaterThan(2);
  expect(upper[0] - lower[0]).toBeLessThan(12);
});
