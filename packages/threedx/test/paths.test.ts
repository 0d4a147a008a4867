import { PathcastError, toMomentMatchedNegativeBinomial } from "@pathcast/core";
import { expect, test, vi } from "vitest";
import { fitThreedx } from "../src/index";
import { alphas, directWeights, expectClose, repeat } from "./support";

const fit = (values, params = alphas(0, 0, 0)) => fitThreedx(values, { period: 2, alphasGrid: [params] });
const counts = [0, 3, 1, 7, 2, 0, 4, 1, 5, 2];

test.each([
  ["counts of which a fifth are zero", counts, undefined, true],
  ["the same with missing values", [null, null, ...counts], undefined, true],
  ["fewer zeros", [...counts, 1], undefined, false],
  ["a fraction", counts.with(1, 2.5), undefined, false],
  ["a negative number", counts.with(1, -3), undefined, false],
  ["weight on too few rows", counts, alphas(0.6, 0, 0), false],
])("auto on %s", (_, values, params, expected) => {
  const model = fit(values, params);
  expect(model.observationDriven).toBe(expected);
  expect(model.predict({ horizon: 3 }).paths).toEqual(
    model.predict({ horizon: 3, observationDriven: expected }).paths,
  );
});

test.each([
  ["no gap", [1, 2, 3, 4]],
  ["a short gap", [1, 2, 3, null, 4]],
  ["a gap that holds nearly all the weight", [1, 2, 3, 4, ...repeat(30, () => null)]],
])("values are drawn by their weights, with %s", (_, values) => {
  const params = alphas(0.3, 0.2, 0.1);
  const { paths } = fit(values, params).predict({ horizon: 1, samples: 20_000, observationDriven: true });
  const shares = values.map((value) => paths.filter((sample) => sample === value).length / paths.length);
  expectClose(shares, directWeights(params, 2, values), 0, 0.015);
});

test("observation-driven paths postprocess a whole step, and draw from the result", () => {
  const postprocess = vi.fn((samples) => samples.map((sample) => sample + 1));
  const forecast = fit([4, 5], alphas(1, 0, 0)).predict({
    horizon: 3,
    samples: 2,
    observationDriven: true,
    postprocess,
  });
  expect([...forecast.paths]).toEqual([6, 6, 7, 7, 8, 8]);
  expect(postprocess).toHaveBeenCalledTimes(3);
  const { paths } = fit(counts).predict({ horizon: 3, postprocess: toMomentMatchedNegativeBinomial });
  expect(paths.every((sample) => Number.isInteger(sample) && sample >= 0)).toBe(true);
});

test("an innovation gets the residuals that exist", () => {
  const innovation = vi.fn(({ count }) => new Array(count).fill(1));
  const forecast = fit([1, 2, 4, null, 9], alphas(1, 0, 0)).predict({ horizon: 2, samples: 1, innovation });
  expect([...innovation.mock.calls[0][0].errors]).toEqual([2, 5]);
  expect([...forecast.paths]).toEqual([10, 11]);
});

test.each([
  [{ innovation: () => [1] }, /innovation must return 6 finite numbers/],
  [{ innovation: ({ count }) => new Array(count).fill(Number.NaN) }, /innovation must return/],
  [{ innovation: "normal" }, /innovation must be a function/],
  [{ observationDriven: "yes" }, /observationDriven/],
])("refuses %j", (options, message) => {
  const predict = () => fit([1.5, 2, 4]).predict({ horizon: 2, samples: 3, ...options });
  expect(predict).toThrow(PathcastError);
  expect(predict).toThrow(message);
});
