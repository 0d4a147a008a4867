import { expect, test } from "vitest";
import { layOutEffects } from "../src/index";
import { make, shop, study } from "./support";

test("weeks of lockdown are set aside, and gain no holidays", () => {
  const isShut = ({ date }) => date >= "2020-03-16" && date < "2020-05-25";
  const series = shop("2018-01-01", 1120, (day) => (isShut(day) ? 0.2 : 1));
  const { effects, found } = study(series);
  expect(found).toMatchObject([
    { kind: "shock", name: "2020-03-16 to 2020-05-24", size: expect.closeTo(-0.8, 1) },
  ]);
  expect(layOutEffects(effects, series).setAside.reduce((a, b) => a + b)).toBe(70);
});

test.each([
  [0, -1],
  [0.3, -0.7],
])("four days at %d of the value, across two weeks, are named and sized by themselves", (share, size) => {
  const series = shop("2018-01-01", 1120, ({ date }) =>
    date >= "2019-08-10" && date <= "2019-08-13" ? share : 1,
  );
  expect(study(series).found).toMatchObject([
    { kind: "shock", name: "2019-08-10 to 2019-08-13", size: expect.closeTo(size, 1) },
  ]);
});

test("two days of outage in hourly rows", () => {
  const series = make(
    "2024-01-01T00:00:00",
    "hour",
    1008,
    ({ row, date, noise }) =>
      (/02-0[56]/.test(date) ? 0.1 : 1) * (100 + 40 * Math.sin((Math.PI * row) / 12) + 4 * noise),
  );
  expect(study(series).names).toEqual(["2024-02-05T00:00:00 to 2024-02-06T23:00:00"]);
});

test.each([
  ["a dip in every year", (row) => row % 12 === 3 || row % 12 === 4],
  ["a fall that has lasted", (row) => row >= 40],
  ["a fall that is still going on", (row) => row >= 57],
])("%s is no shock", (_, isLow) => {
  expect(
    study(make("2016-01-01", "month", 60, ({ row, noise }) => (isLow(row) ? 300 : 1000) * (1 + 0.03 * noise)))
      .effects,
  ).toEqual([]);
});
