import { afterEach, expect, test, vi } from "vitest";
import { entryTimes, readRows } from "../src/rows";
import { read } from "./support";

const DAYS = ["2025-03-29", "2025-03-30", "2025-03-31", "2025-04-01"];
const timesOf = (rows, options?) => entryTimes(readRows(rows, options).get(0), 0, 4);

afterEach(() => vi.unstubAllEnvs());

test("objects are read as the same records in a file are", async () => {
  const rows = ["north", "south"].flatMap((shop) =>
    DAYS.map((date, day) => ({ date, shop, sales: day < 3 ? day + shop.length : null, price: 2 + day / 2 })),
  );
  const [own, file] = [readRows(rows), await read(JSON.stringify(rows))];
  expect(own.chosen).toEqual({ id: ["shop"], time: ["date"], value: ["sales"], regressors: ["price"] });
  expect([own.notes, own.get(0), own.get(1)]).toEqual([file.notes, file.get(0), file.get(1)]);
});

test.each(["UTC", "Europe/Berlin", "America/Los_Angeles", "Pacific/Auckland"])(
  "Dates at either midnight are plain dates in %s",
  (zone) => {
    vi.stubEnv("TZ", zone);
    expect(timesOf(DAYS.map((day, n) => ({ day: new Date(day), n: n * n })))).toEqual(DAYS);
    const local = DAYS.map((day) => ({ when: new Date(`${day}T00:00`), sales: 5 }));
    expect(timesOf(local)).toEqual(DAYS);
  },
);

test.each(["x", "createdAt", "timestamp", "k"])("epoch milliseconds under %s, after the values", (key) => {
  expect(timesOf(DAYS.map((day, index) => ({ views: 7 * index, [key]: Date.parse(day) })))).toEqual(DAYS);
});

test("Dates with a time of day are read in UTC", () => {
  const rows = [0, 1, 2, 3].map((hour) => ({ at: new Date(Date.UTC(2025, 0, 1, hour)), load: 1.5 }));
  expect(timesOf(rows)[3]).toBe("2025-01-01T03:00:00Z");
});

test("BigInts and values with toJSON are read as what they stand for", () => {
  const rows = DAYS.map((day) => ({ date: { toJSON: () => day }, sales: 12n }));
  expect(readRows(rows).get(0).series.values).toEqual(Float64Array.of(12, 12, 12, 12));
});

test("values written with % are marked, unless they are summed", () => {
  const rows = DAYS.map((date) => ({ date, share: "40%", sales: 3 }));
  expect([0, 1].map((index) => readRows(rows).get(index).percent)).toEqual([true, undefined]);
  expect(readRows(rows, { aggregate: "mean" }).get(0).percent).toBe(true);
  expect(readRows(rows, { aggregate: "sum" }).get(0).percent).toBeUndefined();
});

test.each([
  [[], "no rows"],
  [{ values: [1, 2] }, "must be an array of objects"],
  [[1, 2, 3], "Row 1 must be an object"],
  [[{ y: 1 }, null], "Row 2 must be an object"],
  [
    [...DAYS.map((day) => new Date(day)), new Date(Number.NaN)].toSorted().map((date) => ({ date, y: 1 })),
    "Invalid Date",
  ],
])("refuses %j", (rows, message) => {
  expect(() => readRows(rows)).toThrow(message);
});
