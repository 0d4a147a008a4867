// The project's samples, saved again in many ways. The series must not change.
import { describe, expect, test } from "vitest";
import { delimited, sample, seriesOf } from "./support";
import { localized, WAYS } from "./ways";

describe.each([
  "air-passengers",
  "construction-unemployment",
  "seattle-temperature",
  "seattle-rain",
  "unemployment-by-industry",
])("%s", (name) => {
  const rows = sample(name).slice(0, 367);
  const ids = [...new Set(rows.slice(1).map((row) => row.at(-3) ?? ""))];
  const expected = ids.map((id) => {
    const own = rows.slice(1).filter((row) => (row.at(-3) ?? "") === id);
    return { id, times: own.map((row) => row.at(-2)), values: own.map((row) => Number(row.at(-1))) };
  });

  test.each(Object.keys(WAYS))("%s", async (way) => {
    expect(await seriesOf(WAYS[way](rows))).toEqual(expected);
  });

  test("a wide table", async () => {
    const lines = expected[0].times.map((time, row) => [
      time,
      ...expected.map((series) => series.values[row]),
    ]);
    expect(await seriesOf(delimited([["date", ...ids.map((id) => id || "sales")], ...lines]))).toEqual(
      expected,
    );
  });

  test.each(["en", "de"])("a bare column of numbers in %s", async (locale) => {
    const [{ values: numbers }] = expected;
    const lines = numbers.map(localized(locale, { minimumFractionDigits: 1 })).join("\n");
    for (const file of [lines, `sales\n${lines}\n`, `[${numbers}]`])
      expect((await seriesOf(file))[0].values).toEqual(numbers);
  });
});
