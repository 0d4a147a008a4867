import { createRandom } from "@pathcast/core";
import { symmetricSolver } from "@pathcast/core/kit";
import { expect, test } from "vitest";
import { loadKernel } from "../src/algebra/kernel";
import { invertToeplitz } from "../src/algebra/precision";
import { startElimination } from "../src/algebra/schur";
import { covarianceBuilder } from "../src/covariance";
import { imputeMissing } from "../src/missing";
import { priorFor } from "../src/prior";
import { futureResponses, levelDeviations } from "../src/responses";
import { posteriorSurface } from "../src/surface";
import { differences } from "../src/window";
import nile from "./fixtures/r-nile.json";

const OFF = -200;
const random = createRandom("mathematics");
const randomSetting = (periods) => priorFor(periods).means.map((mean) => mean + 2 * random() - 1);
const noise = (length) => Float64Array.from({ length }, () => random() - 0.5);

// A random walk plus noise is ARIMA(0, 1, 1), with these variances.
const localLevel = Float64Array.of(
  Math.log(-nile.ma * nile.variance),
  Math.log((1 + nile.ma) ** 2 * nile.variance),
  ...[OFF, 0, OFF, 0, OFF],
);
const nileChanges = differences(Float64Array.from(nile.values));

test.each(["simd", "plain"])("the %s likelihood of a local level is R's", (kernel) => {
  const { logLikelihood, scale } = posteriorSurface(nileChanges, [], priorFor([]), loadKernel(kernel)).at(
    localLevel,
  );
  // R's start is only nearly diffuse, which limits the agreement.
  expect(logLikelihood - (nileChanges.length / 2) * (1 + Math.log(2 * Math.PI))).toBeCloseTo(
    nile.logLikelihood,
    3,
  );
  expect(scale).toBeCloseTo(1, 4);
});

test("the forecast's standard deviations are R's", () => {
  const known = nileChanges.length;
  const elimination = startElimination(
    covarianceBuilder([], known + 5)(localLevel),
    nileChanges,
    loadKernel(),
  );
  elimination.advanceTo(known);
  const responses = futureResponses(elimination, known, 5);
  for (const [step, deviation] of levelDeviations(responses, 5).entries()) {
    expect(deviation / nile.deviations[step]).toBeCloseTo(1, 6);
  }
});

test.each([4, 12, 6.5])("the covariance with period %d follows from the parts' definitions", (period) => {
  const setting = randomSetting([period]);
  const [noiseSize, level, shock, shockRows, slope, slopeRows, drift, pattern, cycles, share, wave] =
    setting.map(Math.exp);
  const circle = (phase) =>
    Math.exp(-phase / (share * period)) + Math.exp((phase - period) / (share * period));
  const points = Number.isInteger(period) ? period : 100_000;
  let centre = 0;
  for (let point = 0; point < points; point++) centre += circle((point * period) / points) / points;
  const ofLevels = (lag) =>
    (lag === 0 ? noiseSize : 0) +
    (shock * Math.exp(-lag / shockRows)) / (1 - Math.exp(-2 / shockRows)) +
    Math.exp(-lag / period / cycles) *
      ((pattern * (circle(lag % period) - centre)) / (circle(0) - centre) +
        wave * Math.cos((2 * Math.PI * lag) / period));
  const build = covarianceBuilder([period], 30);
  build(randomSetting([period]));
  for (const [lag, actual] of build(setting).entries()) {
    const stationary = 2 * ofLevels(lag) - ofLevels(Math.abs(lag - 1)) - ofLevels(lag + 1);
    expect(actual).toBeCloseTo(
      stationary + (lag === 0 ? level : 0) + slope * Math.exp(-lag / slopeRows) + drift,
      7,
    );
  }
});

test("the Toeplitz inverse agrees with a dense solver", () => {
  const size = 17;
  const covariance = covarianceBuilder([4], size)(randomSetting([4]));
  const dense = new Float64Array(size * size).map(
    (_, cell) => covariance[Math.abs((cell % size) - Math.floor(cell / size))],
  );
  const solve = symmetricSolver(dense, size);
  const { times, band } = invertToeplitz(covariance, loadKernel());
  const [diagonal, beside] = [band(0), band(1)];
  const vector = noise(size);
  const expected = solve(vector);
  for (const [row, value] of times(vector).entries()) {
    const column = solve(vector.map((_, other) => Number(other === row)));
    expect(value).toBeCloseTo(expected[row], 10);
    expect(diagonal[row]).toBeCloseTo(column[row], 10);
    expect(beside[row]).toBeCloseTo(column[row + 1] ?? 0, 10);
  }
});

test.each([1, 2, 35, 200])("both kernels give the same scores on %d rows", (rows) => {
  const changes = noise(rows);
  const setting = randomSetting([7, 30.5]);
  const [simd, plain] = ["simd", "plain"].map(
    (name) =>
      posteriorSurface(changes, [7, 30.5], priorFor([7, 30.5]), loadKernel(name)).at(setting).logLikelihood,
  );
  expect(simd).toBe(plain);
});

test("a random walk's missing rows lie on the line between their neighbours", () => {
  const levels = Float64Array.of(0, 99, -5, 6, 7, 0, 11);
  imputeMissing(levels, [1, 2, 5], invertToeplitz(Float64Array.of(1, 0, 0, 0, 0, 0), loadKernel()));
  expect(Array.from(levels, (level) => Number(level.toFixed(9)))).toEqual([0, 2, 4, 6, 7, 9, 11]);
});
