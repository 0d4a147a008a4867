import { describe, expect, test } from "vitest";
import { PathcastError, prepareSeries } from "../src/index";
import { encodeRegressors, openState, readFuture, regressorTerms, saveState } from "../src/kit";
import { appendRows } from "../src/series/append";

const days = (...numbers) => numbers.map((day) => `2025-03-0${day}`);
const { series } = prepareSeries({
  values: [4, 1, 2],
  times: days(4, 1, 2),
  regressors: { weather: ["sun", "rain", "fog"], price: [7, 5, null] },
});

test("rows are sorted and gaps inserted, regressors included", () => {
  expect([...series.values]).toEqual([1, 2, Number.NaN, 4]);
  expect(series.regressors.weather).toEqual(["rain", "fog", null, "sun"]);
  expect(
    encodeRegressors(regressorTerms(series.regressors), series.regressors).map((column) => column.join()),
  ).toEqual(["5,NaN,NaN,7", "1,0,NaN,0", "0,0,NaN,1"]);
});

test("the input is copied", () => {
  const values = Float64Array.of(1, 2);
  const prepared = prepareSeries(values);
  values[0] = 9;
  expect(prepared.series.values[0]).toBe(1);
});

test("new rows go to their place on the calendar", () => {
  const grown = appendRows(series, {
    values: [6],
    times: days(6),
    regressors: { weather: ["sun"], price: [1] },
  });
  expect([...grown.series.values.subarray(3)]).toEqual([4, Number.NaN, 6]);
  expect(grown.warnings).toEqual([expect.stringContaining("2025-03-05")]);
});

test.each([
  ["text among the values", () => prepareSeries([1, "2"]), /values\[1\].*got "2"/],
  ["a string", () => prepareSeries("123"), /must be an array/],
  ["a misspelt field", () => prepareSeries({ values: [1], time: [] }), /"time"/],
  ["too few times", () => prepareSeries({ values: [1, 2], times: days(1) }), /each of the 2 values/],
  ["a long regressor", () => prepareSeries({ values: [1], regressors: { x: [1, 2] } }), /"x" has 2 rows/],
  ["new rows without a regressor", () => appendRows(series, [5]), /lack the regressor/],
  ["new rows from the past", () => appendRows(series, { values: [5], times: days(4) }), /2025-03-04/],
  ["absent future values", () => readFuture(series, { horizon: 2 }), /needs 2 future values/],
  [
    "future numbers for text",
    () => readFuture(series, { horizon: 1, regressors: { weather: [1], price: [1] } }),
    /"weather" must hold text/,
  ],
])("refuses %s", (_, call, message) => {
  expect(call).toThrow(PathcastError);
  expect(call).toThrow(message);
});

describe("saved state", () => {
  const state = {
    numbers: Float64Array.of(0.1, Number.NaN, -0, -Infinity),
    nested: [{ $float64: [1], $number: Infinity, text: "NaN", none: null }],
  };
  const text = JSON.stringify(saveState("toy", 1, state));

  test("comes back exactly, whatever the order of its keys", () => {
    const reversed = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    expect(openState(JSON.parse(text, reversed), "toy", 1)).toEqual(state);
  });

  test.each([
    ["a changed digit", JSON.parse(text.replace("0.1", "0.2")), "DAMAGED_MODEL"],
    ["a lost field", { ...JSON.parse(text), state: undefined }, "DAMAGED_MODEL"],
    ["another kind", saveState("other", 1, state), "DAMAGED_MODEL"],
    ["unparsed text", text, "DAMAGED_MODEL"],
    ["null", null, "DAMAGED_MODEL"],
    ["a newer version", saveState("toy", 2, state), "NEWER_FORMAT"],
  ])("refuses %s", (_, saved, code) => {
    expect(() => openState(saved, "toy", 1)).toThrow(expect.objectContaining({ code }));
  });
});
