import { PathcastError } from "@pathcast/core";
import { expect, test } from "vitest";
import {
  knnRegressorSimilarity,
  knnSeasonSimilarity,
  knnTimeSimilarity,
  knnWeightedSimilarity,
} from "../src/index";
import { expectClose } from "./support";

function distanceBetween(first, second, options) {
  const columns = Object.fromEntries(first.map((value, column) => [`x${column}`, [value, second[column]]]));
  return 1 / knnRegressorSimilarity(columns, options)[0][1] - 1;
}

// Worked by hand for (1, 0, −2, 0) and (4, 0, 2, 2), then with the first position missing.
test.each([
  [{}, Math.sqrt(29), Math.sqrt((20 * 4) / 3)],
  [{ distance: "manhattan" }, 9, 8],
  [{ distance: "maximum" }, 4, 4],
  [{ distance: "canberra" }, (2.6 * 4) / 3, 4],
  [{ distance: "binary" }, 1 / 3, 1 / 2],
  [{ distance: "minkowski" }, Math.sqrt(29), Math.sqrt((20 * 4) / 3)],
  [{ distance: "minkowski", power: 3 }, Math.cbrt(99), Math.cbrt(96)],
])("distance %j", (options, complete, withMissing) => {
  const to = (first) => distanceBetween(first, [4, 0, 2, 2], options);
  expectClose([to([1, 0, -2, 0]), to([null, 0, -2, 0])], [complete, withMissing], 1e-12);
  expect(distanceBetween([0, 0], [0, 0], options)).toBe(0);
  expect(distanceBetween([null, 1], [1, null], options)).toBe(Infinity);
});

test("time and season", () => {
  expect([...knnTimeSimilarity(4)[1]]).toEqual([1 / 2, 1, 1 / 2, 1 / 3]);
  expect([...knnSeasonSimilarity(6, 4)[0]]).toEqual([1, 1 / 2, 1 / 3, 1 / 2, 1, 1 / 2]);
  const sum = knnWeightedSimilarity({ time: knnTimeSimilarity(3), season: knnSeasonSimilarity(3, 2) });
  expectClose(sum[0], [1, 1 / 2, 2 / 3], 1e-15);
});

test("standardize divides by the sample deviation, and leaves a constant column harmless", () => {
  const [row] = knnRegressorSimilarity({ price: [100, 200, 300], open: [1, 1, 1] }, { standardize: true });
  expect([...row]).toEqual([1, 1 / 2, 1 / 3]);
});

test("all categories are equally far apart", () => {
  const matrix = knnRegressorSimilarity({ sky: ["rain", "sun", "fog", "sun"] }, { distance: "manhattan" });
  expect([...matrix[1]]).toEqual([1 / 3, 1, 1 / 3, 1]);
});

test.each([
  ["a ragged matrix", () => knnWeightedSimilarity({ time: [[1, 0], [0]] }), /must be square/],
  [
    "an asymmetric one",
    () =>
      knnWeightedSimilarity({
        time: [
          [1, 0.5],
          [0.4, 1],
        ],
      }),
    /must be symmetric/,
  ],
  ["a missing cell", () => knnWeightedSimilarity({ time: [[null]] }), /time\[0\]\[0\] must be a finite/],
  ["unequal sizes", () => knnWeightedSimilarity({ time: [[1]], season: knnTimeSimilarity(2) }), /sizes 1, 2/],
  ["no matrix", () => knnWeightedSimilarity({}), /got none/],
  ["no regressors", () => knnRegressorSimilarity({}), /one or more columns/],
  ["a matrix beyond memory", () => knnTimeSimilarity(1e6), /at most 16384 rows/],
])("refuses %s", (_, call, message) => {
  expect(call).toThrow(PathcastError);
  expect(call).toThrow(message);
});
