import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadKernel } from "../src/network/dense";
import { runNetwork } from "../src/network/forward";
import { unpack } from "../src/network/layers";
import { WEIGHTS_NAME } from "../src/network/weights";

// PyTorch's outputs on a few examples, which the trainer writes beside the weights.
const trainer = JSON.parse(readFileSync(new URL("fixtures/trainer.json", import.meta.url), "utf8"));

function outputs(kernel) {
  return trainer.series.map((series, example) => {
    const { fadeRows, step } = runNetwork(series, loadKernel(kernel));
    const steps = trainer.offers[example].map((offers, index) =>
      step(offers, trainer.context[example][index]),
    );
    return { fadeRows, steps };
  });
}

const close = (numbers) => numbers.map((number) => expect.closeTo(number, 4));

test("the forward pass agrees with the trainer's", () => {
  expect(trainer.weights).toBe(WEIGHTS_NAME);
  expect(trainer.series.length).toBeGreaterThan(0);
  for (const [example, { fadeRows, steps }] of outputs("plain").entries()) {
    expect(fadeRows / trainer.fade_rows[example][0][0]).toBeCloseTo(1, 4);
    expect(steps.map(({ quantiles }) => quantiles)).toEqual(trainer.quantiles[example].map(close));
    expect(steps.map(({ shares }) => shares)).toEqual(trainer.shares[example].map(close));
  }
});

test("the kernel and its plain twin agree bit for bit", () => {
  expect(outputs("simd")).toEqual(outputs("plain"));
});

test("a weight is its decoded level, times its output's scale", () => {
  const weights = new Float32Array(32);
  const shares = Array.from({ length: 63 }, (_, level) => ([0, 31, 52, 62].includes(level) ? 1024 : 0));
  unpack({ inputs: 2, scales: [1, 0.5], biases: [0, 0], shares, digits: ",()+H(" }, weights);
  expect([weights[0], weights[16], weights[1], weights[17]]).toEqual([-31, 0, 10.5, 15.5]);
});
