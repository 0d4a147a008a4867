import fc from "fast-check";
import { expect, test } from "vitest";
import { thinRows } from "../src/drawing/thin";

test("a short series is left whole", () => {
  expect(thinRows([5, 1, 4, 2], 1, 4, 2)).toEqual([1, 2, 3]);
});

test("each column keeps its extremes, and an empty one keeps its gap", () => {
  const values = [3, 9, 1, 4, NaN, NaN, NaN, NaN, NaN, 7, 2, 5];
  expect(thinRows(values, 0, 12, 3)).toEqual([0, 1, 2, 4, 9, 10, 11]);
});

test("no value is beyond those kept within a column of it", () => {
  const value = fc.oneof(fc.integer({ min: -99, max: 99 }), fc.constant(NaN));
  const series = fc.array(value, { minLength: 1, maxLength: 300, size: "max" });
  fc.assert(
    fc.property(series, fc.integer({ min: 1, max: 20 }), (values, columns) => {
      const rows = thinRows(values, 0, values.length, columns);
      expect(rows.length).toBeLessThanOrEqual(2 * columns + 2);
      expect(rows).toEqual([...new Set(rows)].sort((a, b) => a - b));
      const reach = Math.ceil(values.length / columns);
      const covered = values.every((value, row) => {
        const near = rows.filter((kept) => Math.abs(kept - row) < reach).map((kept) => values[kept]);
        return Number.isNaN(value) || (near.some((y) => y >= value) && near.some((y) => y <= value));
      });
      expect(covered).toBe(true);
    }),
    { seed: 1 },
  );
});
