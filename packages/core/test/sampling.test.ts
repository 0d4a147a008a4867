import { describe, expect, test } from "vitest";
import * as core from "../src/index";
import { mean, variance } from "../src/kit";
import * as distributions from "../src/math/distributions";
import { randomNormal } from "../src/math/normal";
import nonNegative from "./fixtures/r-threedx.json";

const COUNT = 200_000;
const { createRandom } = core;

function draw(sampler, ...parameters) {
  const random = createRandom(sampler.name);
  return Float64Array.from({ length: COUNT }, () => sampler(random, ...parameters));
}

/** Within four standard errors. */
function expectShare(draws, isCounted, probability) {
  const share = draws.filter(isCounted).length / draws.length;
  expect(Math.abs(share - probability)).toBeLessThan(
    4 * Math.sqrt((probability * (1 - probability)) / draws.length),
  );
}

test("neighbouring seeds and ids give unrelated streams", () => {
  for (const seedOf of [(index) => index, (index) => core.seriesSeed(1, `S${index}`)]) {
    const first = Array.from({ length: 20_000 }, (_, index) => createRandom(seedOf(index))());
    expectShare(first, (value) => value < 0.3, 0.3);
    expectShare(first.slice(1), (value, index) => value < 0.5 && first[index] < 0.5, 0.25);
  }
  expect(createRandom(7)()).toBe(createRandom("7")());
});

// The probabilities are from R's distribution functions.
test.each([
  ["normal", randomNormal, [], { "-3.6": 0.0001591086, "-1": 0.1586553, 0.2: 0.5792597, 2: 0.9772499 }],
  ["Cauchy", distributions.randomCauchy, [], { "-1": 0.25, 10: 0.9682745 }],
  ["gamma below 1", distributions.randomGamma, [0.5], { 0.1: 0.3452792, 2: 0.9544997 }],
  ["gamma", distributions.randomGamma, [3], { 1: 0.0803014, 5: 0.875348 }],
  ["small Poisson", distributions.randomPoisson, [2], { 0: 0.1353353, 3: 0.8571235 }],
  ["large Poisson", distributions.randomPoisson, [50], { 40: 0.08607, 50: 0.5375167, 60: 0.9278398 }],
  ["negative binomial", distributions.randomNegativeBinomial, [4, 2], { 0: 0.1111111, 5: 0.7366255 }],
])("%s draws follow their law", (_, sampler, parameters, cumulative) => {
  const draws = draw(sampler, ...parameters);
  for (const [point, probability] of Object.entries(cumulative)) {
    expectShare(draws, (value) => value <= Number(point), probability);
  }
});

describe("innovations", () => {
  const request = (errors) => ({ count: COUNT, errors: Float64Array.from(errors), random: createRandom(2) });
  const latestMost = core.drawBootstrapWeighted((errors) => errors.map((_, row) => row));

  test.each([
    ["drawBootstrap", core.drawBootstrap, 3, 14 / 3],
    ["drawBootstrapZeroMean", core.drawBootstrapZeroMean, 0, 14 / 3],
    ["drawBootstrapWeighted", latestMost, 14 / 3, 32 / 9],
    ["drawNormalWithZeroMean", core.drawNormalWithZeroMean, 0, 7],
    ["drawNormalWithDrift", core.drawNormalWithDrift, 3, 7],
  ])("%s has the right moments, and gives zeros without errors", (_, innovation, centre, spread) => {
    const draws = innovation(request([1, 2, 6]));
    expect(mean(draws)).toBeCloseTo(centre, 1);
    expect(variance(draws) / spread).toBeCloseTo(1, 1);
    expect(new Set(innovation(request([])))).toEqual(new Set([0]));
  });

  test("one error has no spread", () => {
    expect(new Set(core.drawNormalWithDrift(request([4])))).toEqual(new Set([4]));
  });

  test.each([[[1]], [[1, -1]], [[0, 0]], [[1, Number.NaN]]])("the weights %j are refused", (weights) => {
    expect(() => core.drawBootstrapWeighted(() => weights)(request([1, 2]))).toThrow(/weigh function/);
  });
});

describe("postprocessors", () => {
  const context = () => ({ step: 0, random: createRandom(3) });
  const apply = (postprocess, samples) => [...postprocess(Float64Array.from(samples), context())];

  test.each([
    ["clamp", core.clamp({ min: 0, max: 2 }), [-1, 1, 3], [0, 1, 2]],
    ["roundTo", core.roundTo(), [-0.2, 0.5, 1.5, 2.6], [0, 0, 2, 3]],
    ["roundTo a tenth", core.roundTo(0.1), [0.31], [0.3]],
    ["a chain", core.chainPostprocessors(core.roundTo(5), core.clamp({ max: 7 })), [4, 9], [5, 7]],
    ["a negative mean", core.toNonNegativeWithIdenticalMean, [-5, 1], [0, 1]],
    ["counts without variance", core.toMomentMatchedNegativeBinomial, [2.5, 2.5], [2, 2]],
  ])("%s", (_, postprocess, samples, expected) => {
    expect(apply(postprocess, samples)).toEqual(expected);
  });

  test("toNonNegativeWithIdenticalMean matches R", () => {
    expect(apply(core.toNonNegativeWithIdenticalMean, nonNegative.input)).toEqual(
      nonNegative.expected.map((value) => expect.closeTo(value, 9)),
    );
  });

  test.each([
    [4, 16],
    [1, 6],
  ])("counts from samples of mean 6 and sd %d have variance %d, in the same order", (deviation, spread) => {
    const samples = draw(randomNormal)
      .map((value) => 6 + deviation * value)
      .subarray(0, 40_000);
    const counts = apply(core.toMomentMatchedNegativeBinomial, samples);
    expect(counts.every((count) => Number.isInteger(count) && count >= 0)).toBe(true);
    expect(mean(counts) / 6).toBeCloseTo(1, 1);
    expect(variance(counts) / spread).toBeCloseTo(1, 1);
    expect(counts.every((count, path) => (count - counts[0]) * (samples[path] - samples[0]) >= 0)).toBe(true);
  });

  test.each([
    [() => core.clamp({ min: 2, max: 1 }), /max must be.*at least 2/],
    [() => core.clamp({ minimum: 0 }), /no option "minimum"/],
    [() => apply(core.toMomentMatchedNegativeBinomial, [-3, 1]), /mean -1/],
    [() => apply(core.toMomentMatchedNegativeBinomial, [1]), /at least 2 samples/],
  ])("refusal %#", (call, message) => {
    expect(call).toThrow(message);
  });
});

test("an id has one stream, whether its accents are stored apart or not", () => {
  expect(core.seriesSeed(1, "Zu\u0308rich")).toBe(core.seriesSeed(1, "Z\u00fcrich"));
});
