import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { fitAuto } from "../src/index";
import { dayAt, daysOf } from "./noises";

const outline = (model, options) =>
  model.incidents(options).map(({ kind, firstRow, lastRow, count }) => [kind, firstRow, lastRow, count]);

function changedDays(change) {
  const { times, values } = daysOf("normal", 8, 300);
  return fitAuto({ times, values: values.map(change) });
}

/** Two weeks of five-minute rows. `change` takes a noisy daily cycle. */
function changedMinutes(change) {
  const random = createRandom("minutes");
  const rows = Array.from({ length: 4032 }, (_, row) => row);
  return fitAuto({
    times: rows.map((row) => new Date(Date.UTC(2025, 0, 6, 0, 5 * row))),
    values: rows.map((row) =>
      change(100 + 30 * Math.sin((2 * Math.PI * row) / 288) + 2 * randomNormal(random), row),
    ),
  });
}

describe.each([0, 0.3])("an outage down to %d of the value", (share) => {
  test.each([4, 14, 16, 50])("of %i days is one dip, and each day an anomaly", (days) => {
    const model = changedDays((value, day) => (day >= 150 && day < 150 + days ? share * value : value));
    expect(outline(model)).toEqual([["dip", 150, 149 + days, days]]);
    expect(model.anomalies().map(({ row }) => row)).toEqual(
      Array.from({ length: days }, (_, day) => 150 + day),
    );
  });
});

test("an incident has its times and its furthest value", () => {
  const model = changedDays((value, day) => value + ({ 100: 80, 101: 400, 102: 150, 103: 60 }[day] ?? 0));
  const { value, expected } = model.anomalies()[1];
  expect(value).toBe(model.series.values[101]);
  expect(model.incidents()).toEqual([
    {
      firstRow: 100,
      lastRow: 103,
      peakRow: 101,
      from: dayAt(100),
      to: dayAt(103),
      count: 4,
      value,
      expected,
      kind: "spike",
    },
  ]);
});

test("a missing row does not part an incident, but an ordinary week does", () => {
  const isDown = (day) => (day >= 100 && day < 105) || day === 112;
  const model = changedDays((value, day) => (day === 102 ? null : isDown(day) ? value - 100 : value));
  expect(outline(model)).toEqual([
    ["dip", 100, 104, 4],
    ["dip", 112, 112, 1],
  ]);
});

test.each([
  ["a shift", 2500, (value) => value + 40],
  ["a shift in the last day", 3900, (value) => value + 40],
  ["a doubling", 2500, (value) => 2 * value],
  ["a metric that dies", 2500, () => 0],
])("%s is listed once", (_, from, change) => {
  const model = changedMinutes((value, row) => (row >= from ? change(value) : value));
  expect(outline(model)).toEqual([["shift", from, from, 1]]);
});

test("sales that stop for good are a shift", () => {
  expect(outline(changedDays((value, day) => (day >= 200 ? 0 : value)))).toEqual([["shift", 200, 200, 1]]);
});

test("a counter's resets are shifts, and its stall is a dip", () => {
  let total = 0;
  const model = changedMinutes((rate, row) => {
    if (row === 1000 || row === 2500) total = 0;
    if (row < 3000 || row >= 3010) total += Math.round(rate);
    return total;
  });
  expect(outline(model)).toEqual([
    ["shift", 1000, 1000, 1],
    ["shift", 2500, 2500, 1],
    ["dip", 3000, 3009, 10],
  ]);
});

test("a higher sensitivity lists smaller spikes", () => {
  // Uniform noise from −1 to 1 has a standard deviation of 0.58, so these are 4.1, 5.4 and 9 of them.
  const spikes = { 200: 2.35, 400: 3.1, 600: 5.2 };
  const random = createRandom("sensitivity");
  const model = fitAuto(
    Array.from({ length: 800 }, (_, row) => 50 + (spikes[row] ?? 2 * random() - 1)),
    { period: 1 },
  );
  const found = (sensitivity) => model.anomalies({ sensitivity }).map(({ row }) => row);
  expect(["low", "normal", "high"].map(found)).toEqual([[600], [400, 600], [200, 400, 600]]);
  expect(outline(model, { sensitivity: "low" })).toEqual([["spike", 600, 600, 1]]);
  expect(() => model.incidents({ sensitivity: 2 })).toThrow(/sensitivity must be one of/);
  expect(() => model.anomalies({ level: 0.9 })).toThrow(/anomalies has no option "level"/);
});
