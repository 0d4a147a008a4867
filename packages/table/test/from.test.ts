import { afterEach, expect, test, vi } from "vitest";
import { forecast } from "../src";
import { daily, dayAfter, NAIVE, sum, weekly } from "./support";

const withPromo = (shop, days) =>
  daily("2025-01-01", days, weekly, { shop }).map((row, day) => {
    const promo = Number(day % 9 === 0);
    return { ...row, promo, sales: row.sales + 50 * promo };
  });
const shops = [...withPromo("north", 100), ...withPromo("south", 100)];
const FROM = "2025-03-20";

afterEach(() => vi.unstubAllEnvs());

test.each([{}, { horizon: 7, explain: true }, { groups: "shop", horizon: 7 }, { pool: true }])(
  "with %o, it replays what would have been said, with the later regressors and none of the later values",
  (more) => {
    const options = { regressors: "promo", samples: 50, ...more };
    const blanked = shops.map((row) => (row.date < FROM ? row : { ...row, sales: null }));
    const rows = forecast(shops, { ...options, from: FROM }).rows();
    expect(rows[0].date).toBe(FROM);
    expect(rows).toEqual(forecast(blanked, options).rows());
  },
);

test.each([{}, { groups: "shop" }, { pool: true }])(
  "with %o, series that end earlier are carried across the gap",
  (more) => {
    const uneven = [
      ...daily("2025-01-01", 60, weekly, { shop: "a" }),
      ...daily("2025-01-01", 58, weekly, { shop: "b" }),
    ];
    const options = { samples: 50, explain: true, ...more };
    const result = forecast(uneven, { ...options, from: "2025-03-05", horizon: 3 });
    const of = (rows) => rows.filter(({ shop }) => shop === "a");
    expect([...new Set(result.rows().map(({ date }) => date))]).toEqual([
      "2025-03-05",
      "2025-03-06",
      "2025-03-07",
    ]);
    expect(of(result.rows())).toEqual(of(forecast(uneven, { ...options, horizon: 6 }).rows()).slice(3));
    expect(of(result.rows({ totals: "all" }))[0].mean).toBeCloseTo(
      sum(of(result.rows()).map(({ mean }) => mean)),
      8,
    );
    expect(result.notes.join()).toMatch(/"a": It has no value in the 3 rows before the forecast starts/);
  },
);

test("a gap is not saved with the model, so its values can still come", () => {
  const loadModels = forecast(
    daily("2025-01-01", 10, () => 5),
    { ...NAIVE, from: "2025-01-15" },
  ).saveModels();
  const late = daily("2025-01-11", 2, () => 8);
  expect(forecast(late, { loadModels, from: "2025-01-15", horizon: 1 }).rows()).toMatchObject([
    { date: "2025-01-15", mean: 8 },
  ]);
  expect(() => forecast([], { loadModels, from: "2025-01-08" })).toThrow(
    /has seen 3 rows from "2025-01-08" on/,
  );
});

test("a series that starts later is left out, with a note", () => {
  const result = forecast([...shops, ...daily("2025-04-01", 9, weekly, { shop: "new" })], {
    ...NAIVE,
    from: FROM,
    groups: "shop",
    value: "sales",
  });
  expect(result.series.map(({ id }) => id)).toEqual(["(all)", "north", "south"]);
  expect(result.notes).toContain('Left out 1 series with no value before `from`, such as "new".');
});

test("counted rows take a number", () => {
  const rows = [10, 20, 30, 40, 50].map((step) => ({ step, y: step }));
  const at = (from) => forecast(rows, { ...NAIVE, time: "step", from, horizon: 1 }).series[0];
  expect(at(35).model.series.values).toEqual(Float64Array.of(10, 20, 30));
  expect(forecast(rows, { ...NAIVE, time: "step", from: 80, horizon: 1 }).rows()[0].step).toBe(80);
});

test("an instant is placed on the series' own clock", () => {
  const hours = Array.from({ length: 20 }, (_, hour) => ({
    time: `2025-01-01T${String(hour).padStart(2, "0")}:00:00+09:00`,
    y: hour,
  }));
  for (const from of ["2025-01-01T03:00:00Z", "2025-01-01T11:30", new Date("2025-01-01T03:00:00Z")]) {
    expect(forecast(hours, { ...NAIVE, from }).rows()[0].time).toBe("2025-01-01T12:00:00+09:00");
  }
});

test("a date starts at its local midnight on either side of a clock change", () => {
  const hours = Array.from({ length: 120 }, (_, hour) => ({
    time: new Date(Date.UTC(2025, 2, 27, hour)),
    y: hour,
  }));
  const startOf = (from) =>
    new Date(forecast(hours, { ...NAIVE, timeZone: "Europe/Berlin", from }).rows()[0].time).toJSON();
  expect(["2025-03-29", "2025-03-31"].map(startOf)).toEqual([
    "2025-03-28T23:00:00.000Z",
    "2025-03-30T22:00:00.000Z",
  ]);
});

test.each(["Asia/Tokyo", "America/Los_Angeles"])("in %s, a Date at either midnight is its date", (zone) => {
  vi.stubEnv("TZ", zone);
  for (const from of [new Date(2025, 0, 8), new Date("2025-01-08")]) {
    expect(forecast(daily("2025-01-01", 10, weekly), { ...NAIVE, from }).rows()[0].date).toBe("2025-01-08");
  }
});

test.each([
  ["soon", /`from` must be a date such as/],
  [new Date(Number.NaN), /`from` must be a date such as/],
  [17, /since the rows have dates/],
  ["2024-01-01", /No series has a value before/],
  [dayAfter("2025-01-01", 20_000), /above the limit of 10,000/],
])("from %s is refused", (from, message) => {
  expect(() => forecast(daily("2025-01-01", 10, weekly), { ...NAIVE, from })).toThrow(message);
});
