import { expect, test } from "vitest";
import { selectInPlace } from "../src/math/select";

const SIZE = 2000;

test.each([
  ["scrambled", (index) => Math.sin(index * index)],
  ["ascending", (index) => index],
  ["descending", (index) => -index],
  ["rising then falling", (index) => Math.min(index, SIZE - index)],
  ["constant", () => 7],
  ["mostly zero", (index) => (index % 9 === 4 ? index % 5 : 0)],
  ["partly infinite", (index) => [Infinity, index, -Infinity][index % 3]],
])("selection in %s values agrees with a sort, and stays in its range", (_, value) => {
  const original = Float64Array.from({ length: SIZE }, (_, index) => value(index));
  const [from, to] = [10, SIZE - 10];
  const sorted = original.slice();
  sorted.subarray(from, to).sort();
  for (const rank of [from, from + 1, 200, 1000, 1800, to - 1]) {
    const values = original.slice();
    expect(selectInPlace(values, rank, from, to)).toBe(sorted[rank]);
    values.subarray(from, rank).sort();
    values.subarray(rank + 1, to).sort();
    expect(values).toEqual(sorted);
  }
});
