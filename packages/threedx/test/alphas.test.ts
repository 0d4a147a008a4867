import { PathcastError } from "@pathcast/core";
import { expect, test } from "vitest";
import { edgeAlphas, fitThreedx, sampleAlphas } from "../src/index";
import { alphas, expectClose } from "./support";

test("the edge cases are the classic baselines", () => {
  const next = (row) =>
    fitThreedx([1, 2, 6, 3, 10, 20], { period: 3, alphasGrid: [row] }).pointForecast({ horizon: 1 })[0];
  expectClose(edgeAlphas().map(next), [7, 20, 3, 2, 11], 1e-15);
});

test("draws stay in their ranges, and oversampling lands on the ends", () => {
  const rows = sampleAlphas({ count: 5000, alpha: [0.2, 0.4], oversampleLower: 0.2, oversampleUpper: 0.1 });
  const share = (end) => rows.filter(({ alpha }) => alpha === end).length / rows.length;
  expect(rows.every(({ alpha }) => alpha >= 0.2 && alpha <= 0.4)).toBe(true);
  expectClose([share(0.2), share(0.4)], [0.4, 0.2], 0, 0.03);
});

test("edge cases come first, repeats go, and count is the most there can be", () => {
  expect(sampleAlphas()).toHaveLength(100);
  expect(sampleAlphas({ count: 3, includeEdgeCases: true })).toEqual(edgeAlphas().slice(0, 3));
  const fixed = { alpha: [0, 0], alphaSeasonal: [1, 1], alphaSeasonalDecay: [0, 0] };
  expect(sampleAlphas(fixed)).toEqual([alphas(0, 1, 0)]);
  expect(sampleAlphas({ ...fixed, includeEdgeCases: true })).toEqual(edgeAlphas());
  expect(sampleAlphas({ alpha: [1, 1], alphaSeasonal: [1, 1] })).toEqual([]);
});

test("the seed decides the rows", () => {
  expect(sampleAlphas({ seed: 2 })).toEqual(sampleAlphas({ seed: 2 }));
  expect(sampleAlphas({ seed: 2 })).not.toEqual(sampleAlphas({ seed: 3 }));
});

test.each([
  [{ count: 0 }, /count/],
  [{ alpha: [0.5, 0.2] }, /upper end of alpha/],
  [{ alphaSeasonal: 0.5 }, /alphaSeasonal must be a range/],
  [{ oversampleUpper: -1 }, /oversampleUpper/],
  [{ n: 5 }, /no option "n"/],
])("refuses %j", (options, message) => {
  expect(() => sampleAlphas(options)).toThrow(PathcastError);
  expect(() => sampleAlphas(options)).toThrow(message);
});
