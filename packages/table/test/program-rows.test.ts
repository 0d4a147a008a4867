import { expect, test } from "vitest";
import { forecast } from "../src";

const day = (index) => new Date(Date.UTC(2025, 0, 1 + index)).toISOString().slice(0, 10);
const history = [1, 2].flatMap((shop) =>
  Array.from({ length: 40 }, (_, at) => {
    const price = 2.5 + ((at * at) % 5);
    return { shop, date: day(at), sales: 100 * shop - 10 * price + (at % 3), price };
  }),
);
const future = [
  { date: day(40), price: 2.5 },
  { date: day(41), price: 6.5 },
];

test("`future` gives what future rows would", () => {
  const rows = forecast(history, { model: "silverkite", future }).rows();
  const joined = [...history, ...[1, 2].flatMap((shop) => future.map((row) => ({ shop, ...row })))];
  expect(rows).toEqual(forecast(joined, { model: "silverkite" }).rows());
  expect(rows[0].mean - rows[1].mean).toBeGreaterThan(30);
});

test("numeric ids come back as numbers from a generator too", () => {
  const rows = forecast(history.values(), { model: "naive", value: "sales", horizon: 1 }).rows();
  expect(rows.map(({ shop }) => shop)).toEqual([1, 2]);
});

test("`timeZone` says where days begin", () => {
  const hours = Array.from({ length: 96 }, (_, hour) => ({
    at: new Date(Date.parse("2025-01-01T00:00+05:30") + hour * 3_600_000),
    orders: 1,
  }));
  const [row] = forecast(hours, { model: "naive", every: "day", timeZone: "Asia/Kolkata" }).rows();
  expect(row).toMatchObject({ at: "2025-01-05", mean: 24 });
});
