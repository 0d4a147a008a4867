import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadMonitor, monitor } from "../src/index";
import { steady, stream, verdictsOf } from "./streams";

const reopen = (watch, options) => loadMonitor(JSON.parse(JSON.stringify(watch)), options);
const points = stream(900, (at) => steady(at) + (at.row >= 700 ? 60 : 0), { minutes: 60 });

test("the first point has no range", () => {
  expect(monitor().push({ time: "2025-01-01", value: 3 })).toEqual({
    expected: 3,
    lower: -Infinity,
    upper: Infinity,
    alert: false,
  });
});

test("strings, Dates and numbers are the same times", () => {
  for (const write of [(time) => new Date(time), (time) => new Date(time).toISOString()]) {
    expect(verdictsOf(points.map(({ time, value }) => ({ time: write(time), value })))).toEqual(
      verdictsOf(points),
    );
  }
});

test.each([{}, { counter: true }, { sensitivity: "high" }])(
  "a saved monitor carries on exactly, with %j",
  (options) => {
    let watch = monitor(options);
    const verdicts = points.map((point, row) => {
      if (row < 3 || row % 101 === 99 || row === 705) watch = reopen(watch);
      return watch.push(point);
    });
    expect(verdicts).toEqual(verdictsOf(points, options));
  },
);

test("a saved monitor takes another sensitivity", () => {
  const watch = monitor();
  for (const point of points.slice(0, 500)) watch.push(point);
  const [usual, low] = [reopen(watch), reopen(watch, { sensitivity: "low" })].map((own) =>
    own.push(points[500]),
  );
  expect(low.upper).toBeGreaterThan(usual.upper);
});

test("its state stays under 100 kB", () => {
  const watch = monitor();
  for (const point of stream(20_000, (at) => -1e-7 * steady(at))) watch.push(point);
  expect(JSON.stringify(watch).length).toBeLessThan(100_000);
});

test.each([
  [{ time: 0, value: Number.NaN }, /value must be a finite number; got NaN/],
  [{ time: 0, value: null }, /value must be a finite number; got null/],
  [{ time: 0, value: "5" }, /got "5"/],
  [{ time: 0, value: Infinity }, /got Infinity/],
  [{ time: 0, value: 1e308 }, /within ±1e\+100/],
  [{ time: "noon", value: 1 }, /time must be an ISO 8601 string/],
  [{ time: 1e20, value: 1 }, /time must be/],
  [{ value: 1 }, /time must be/],
  [5, /an object with a time and a value; got 5/],
])("refuses %j, and stays as it was", (point, message) => {
  const watch = monitor({ counter: true });
  for (const own of points.slice(0, 50)) watch.push(own);
  const before = JSON.stringify(watch);
  expect(() => watch.push(point)).toThrow(message);
  expect(JSON.stringify(watch)).toBe(before);
});

test("refuses bad options and damaged state", () => {
  expect(() => monitor({ sensitivity: "max" })).toThrow(/sensitivity must be one of "low", "normal", "high"/);
  expect(() => monitor({ counter: "yes" })).toThrow(/counter must be true or false/);
  expect(() => monitor({ period: 3 })).toThrow(/no option "period"/);
  expect(() => loadMonitor({ ...monitor().toJSON(), state: {} })).toThrow(/damaged/);
});

test("a monitor of the first format opens, and judges as it did", () => {
  const { saved, point, verdict } = JSON.parse(
    readFileSync(new URL("fixtures/monitor-v1.json", import.meta.url), "utf8"),
  );
  expect(loadMonitor(saved).push(point)).toEqual(verdict);
});
