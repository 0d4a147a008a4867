import { expect, test } from "vitest";
import { supplyHolidays } from "../src/holidays";

const series = { values: [1, 2, 3], times: ["2019-12-30", "2019-12-31", "2020-01-01"] };

test("a calendar's code becomes the dates of each item's own years, up to ten past its horizon", async () => {
  const { task, holidaysOf } = supplyHolidays({ kind: "forecast", holidays: "DE-BY", horizon: 400 });
  const dates = (await holidaysOf({ id: "a", series })).map(({ date }) => date);
  expect(task.holidays).toEqual([]);
  // Corpus Christi, which not every German state keeps.
  expect(dates).toContain("2020-06-11");
  expect([dates[0], dates.at(-1)]).toEqual(["2019-01-01", "2031-12-26"]);
  expect(await holidaysOf({ id: "b", series: [1, 2] })).toBeUndefined();
});

test("what a calendar lacks is told once, and only the forecast's own years must be covered", async () => {
  const told = [];
  const british = supplyHolidays({ kind: "forecast", holidays: "GB" }, (warning) => told.push(warning));
  for (const id of "ab") await british.holidaysOf({ id, series });
  expect(told).toEqual([expect.stringContaining("GB-ENG")]);
  const { holidaysOf } = supplyHolidays({ kind: "forecast", holidays: "SA" });
  const endingIn = (year) => ({
    id: "a",
    series: { values: [1, 2], times: [`${year}-01-01`, `${year}-01-02`] },
  });
  expect((await holidaysOf(endingIn(2075))).at(-1).date).toMatch(/^2076/);
  await expect(holidaysOf(endingIn(2080))).rejects.toThrow(/2076/);
});
