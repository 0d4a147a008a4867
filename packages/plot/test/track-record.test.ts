import { expect, test } from "vitest";
import { plotTrackRecord } from "../src";
import { all, monthly, parse, shownValues } from "./support";

const history = monthly([20, 30, 25, 40, 35, 60]);
const folds = [
  { row: 2, median: [28, 32], lower: [20, 24], upper: [36, 40] },
  { row: 4, median: [42, 44], lower: [36, 38], upper: [48, 50] },
];

test("each past forecast is drawn apart, over the values, and the misses are marked", () => {
  const svg = plotTrackRecord(history, folds, { level: 0.9 });
  expect(shownValues(svg, ".centre path")).toEqual([
    [28, 32],
    [42, 44],
  ]);
  expect(shownValues(svg, ".history path")).toEqual([[20, 30, 25, 40, 35, 60]]);
  expect(all(parse(svg), ".outside circle")).toHaveLength(2);
  expect(svg).toContain("2 values fell outside the 90% range");
});

test.each([
  [[], /not empty/],
  [[{ ...folds[0], row: 6 }], /A fold's row must be/],
  [[{ ...folds[0], upper: "high" }], /A fold's upper must be/],
])("bad folds %# are refused", (given, message) => {
  expect(() => plotTrackRecord(history, given)).toThrow(message);
});
