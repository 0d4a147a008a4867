// The project's samples, saved again in many ways. The forecast must not change by a digit.
import { beforeAll, describe, expect, test } from "vitest";
import { delimited, sample } from "../../io/test/support";
import { WAYS } from "../../io/test/ways";
import { pathcast } from "./support";

/** The rows of the default forecast. The header is left out, as it has the file's own names. */
async function forecastOf(file) {
  const { status, stdout, stderr } = await pathcast(["forecast", "-", "--samples", "20"], { stdin: file });
  expect(status, stderr).toBe(0);
  return stdout.trimEnd().split("\n").slice(1);
}

describe.each([
  ["air-passengers", 60, 12],
  ["construction-unemployment", 60, 12],
  ["seattle-temperature", 90, 30],
  ["seattle-rain", 90, 30],
  ["unemployment-by-industry", 244, 24],
])("%s", (name, length, forecastRows) => {
  const rows = sample(name).slice(0, 1 + length);
  let expected: string[];
  beforeAll(async () => {
    expected = await forecastOf(delimited(rows));
    expect(expected).toHaveLength(forecastRows);
  });

  test.each(Object.keys(WAYS))("%s", async (way) => {
    expect(await forecastOf(WAYS[way](rows))).toEqual(expected);
  });
});
