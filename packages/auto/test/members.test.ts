import { createRandom } from "@pathcast/core";
import { describe, expect, test } from "vitest";
import { fitAuto } from "../src/index";

const make = (length, valueAt) => {
  const random = createRandom(length);
  return Array.from({ length }, (_, row) => valueAt(row, random() - 0.5));
};
const namesOf = (values, period) => fitAuto(values, { period }).members.map(({ name }) => name);
const day = (hour) => Math.sin((2 * Math.PI * hour) / 24);

describe("hourly rows get the structural model", () => {
  test.each([40, 1])("not for a daily cycle of size %d around one level", (size) => {
    const values = make(1000, (hour, noise) => 100 + size * day(hour) + 10 * noise);
    expect(namesOf(values, 24)).toEqual(["neural", "autoregression"]);
  });

  test("for a trend", () => {
    const values = make(1000, (hour, noise) => 100 + hour / 10 + 40 * day(hour) + 4 * noise);
    expect(namesOf(values, 24)).toContain("structural");
  });

  test("alone for an exact cycle", () => {
    const values = make(1000, (hour) => hour % 24);
    expect(namesOf(values, 24)).toEqual(["structural"]);
  });
});

test("logs are tried only where the values differ enough for them to bend", () => {
  const growing = (rate) => make(60, (month, noise) => 100 * Math.exp(rate * (month + 3 * noise)));
  expect(namesOf(growing(0.002), 1)).not.toContain("structural on logs");
  expect(namesOf(growing(0.04), 1)).toContain("structural on logs");
});

test("years of days that keep growing are fitted on logs too", () => {
  const values = make(
    1100,
    (row, noise) => 100 * Math.exp(row / 700 + 0.3 * Math.sin(row / 58.13) + 0.2 * noise),
  );
  expect(namesOf(values, 7)).toContain("structural on logs");
});

test.each([0.02, 0.05, 0.1])("sales on a share %d of 500 days are forecast at about that rate", (share) => {
  const rates = Array.from({ length: 20 }, (_, seed) => {
    const random = createRandom(seed);
    const values = Array.from({ length: 500 }, () => Number(random() < share));
    return fitAuto(values, { period: 7 }).predict({ horizon: 28 }).sum().mean()[0] / 28;
  });
  const ratio = rates.reduce((total, rate) => total + rate) / rates.length / share;
  expect(ratio).toBeGreaterThan(0.7);
  expect(ratio).toBeLessThan(1.3);
});
