import { expect, test } from "vitest";
import { layOutEffects, takeOutEffects } from "../src/index";
import { make, shop, study } from "./support";

test("closed rows are missing from the remainder, and 0 ahead", () => {
  const series = shop("2024-01-01", 70, ({ weekday }) => Number(weekday > 1));
  const { effects, names, ahead } = study(series, { horizon: 7 });
  expect(names).toEqual(["Monday to Tuesday"]);
  expect([...ahead()]).toEqual([0, 0, 200, 200, 200, 200, 200]);
  expect(takeOutEffects(layOutEffects(effects, series), series.values)).toEqual(
    series.values.map((value) => value || Number.NaN),
  );
});

test("a day on which the shop has shut for the last months", () => {
  const { names, factorAt } = study(
    shop("2024-01-01", 280, ({ row, weekday }) => Number(row < 180 || weekday !== 2)),
  );
  expect(names).toEqual(["Wednesday"]);
  expect(factorAt("2024-10-09")).toBe(0);
});

test("nights, a lunch break and short Saturdays, from a first row at noon", () => {
  const isOpen = (hour, weekday) =>
    hour >= 8 && hour < (weekday === 5 ? 12 : 19) && hour !== 13 && weekday !== 6;
  const series = make("2024-01-03T12:00:00", "hour", 1000, ({ time, weekday, noise }) =>
    isOpen(Number(time.slice(11, 13)), weekday) ? 30 + 3 * noise : 0,
  );
  expect(study(series).names).toEqual([
    "13:00, 19:00 to 07:00",
    "Sunday",
    "Saturday 12:00, Saturday 14:00 to Saturday 18:00",
  ]);
});

test("a hotel that shuts for the winter has not stopped", () => {
  const series = make("2020-04-01", "month", 48, ({ row, noise }) => (row % 12 < 5 ? 100 + 5 * noise : 0));
  expect(study(series).names).toEqual(["September to March"]);
});

test("a column says when the shop is shut, even on a Sunday that it opens", () => {
  const series = shop("2024-01-01", 70, ({ weekday }) => Number(weekday !== 6));
  const state = Array.from(series.values, (value) => (value ? "open" : "shut"));
  const regressors = { state: ["shut", "open", "open", "open", "open", "open", "open"] };
  const { names, ahead } = study({ ...series, regressors: { state } }, { horizon: 7, regressors });
  expect(names).toEqual(["when state is shut"]);
  expect([...ahead()]).toEqual([0, 200, 200, 200, 200, 200, 200]);
});

test.each([
  ["a closed weekday", ({ weekday }) => Number(weekday !== 6)],
  ["a stop", ({ row }) => Number(row < 100)],
])("%s is lifted by a sale", (_, factorOf) => {
  const series = shop("2024-01-01", 139, factorOf);
  const { effects } = study(series);
  const closedAfter = (value) =>
    layOutEffects(effects, { ...series, values: Float64Array.of(...series.values, value) }, { horizon: 7 })
      .closed[6];
  expect([closedAfter(0), closedAfter(150)]).toEqual([1, 0]);
});

test("slow sellers are neither closed nor stopped", () => {
  const found = Array.from(
    { length: 100 },
    (_, seed) =>
      study(make("2024-01-01", "day", 200, ({ random }) => Number(random() < 0.02 + seed / 250), seed)).found,
  );
  expect(found.flat().filter(({ kind }) => kind === "closure")).toEqual([]);
});
