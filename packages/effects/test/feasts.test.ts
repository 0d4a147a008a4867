import { expect, test } from "vitest";
import { DAY, dayOf } from "../src/calendar/civil";
import { feastDays } from "../src/calendar/feasts";
import { daysOf } from "../src/calendar/rules";

const iso = (day) => new Date(day * DAY).toISOString().slice(0, 10);

test.each([
  ["Easter", ["1954-04-18", "1981-04-19", "2008-03-23", "2019-04-21", "2024-03-31", "2038-04-25"]],
  ["Orthodox Easter", ["2016-05-01", "2021-05-02", "2023-04-16", "2025-04-20"]],
  ["Lunar New Year", ["1985-02-20", "2020-01-25", "2023-01-22", "2027-02-06", "2030-02-03", "2034-02-19"]],
  ["Diwali", ["2019-10-27", "2020-11-14", "2021-11-04", "2022-10-24", "2023-11-12", "2025-10-20"]],
])("%s falls on its published dates", (feast, dates) => {
  expect(dates.flatMap((date) => feastDays(feast, Number(date.slice(0, 4))).map(iso))).toEqual(dates);
});

test.each([
  ["Dragon Boat Festival", 2017, 2030, "chinese", "5/5"],
  ["Mid-Autumn Festival", 2017, 2030, "chinese", "8/15"],
  ["Eid al-Fitr", 1990, 2050, "islamic-umalqura", "10/1"],
  ["Eid al-Adha", 1990, 2050, "islamic-umalqura", "12/10"],
  ["Rosh Hashanah", 2017, 2030, "hebrew", "1 Tishri"],
  ["Passover", 2017, 2030, "hebrew", "15 Nisan"],
])("%s agrees with Intl from %i to %i", (feast, first, last, calendar, date) => {
  const format = new Intl.DateTimeFormat(`en-u-ca-${calendar}`, {
    month: "numeric",
    day: "numeric",
    timeZone: "UTC",
  });
  const days = daysOf([{ feast }], dayOf(first, 1, 1), dayOf(last + 1, 1, 1));
  // 61 solar years hold 63 lunar ones.
  const count = feast.startsWith("Eid") ? 63 : 14;
  expect(days.map((day) => format.format(day * DAY))).toEqual(new Array(count).fill(date));
});

test("days are counted as Date counts them", () => {
  for (const year of [1600, 1900, 1969, 2000, 2024, 2100]) {
    for (let month = 1; month <= 13; month++)
      expect(dayOf(year, month, 1)).toBe(Date.UTC(year, month - 1) / DAY);
  }
});

test.each([
  [{ month: 11, weekday: 3, nth: 4, shift: 4 }, ["2024-12-02"]],
  [{ month: 5, weekday: 0, nth: -1 }, ["2024-05-27"]],
  [{ month: 12, date: 31, shift: 1 }, ["2024-01-01"]],
  [{ month: 7, date: 4, shift: 1, on: 4 }, ["2024-07-05"]],
  [{ month: 7, date: 4, shift: 1, on: 0 }, []],
])("%j in 2024", (rule, dates) => {
  expect(daysOf([rule], dayOf(2024, 1, 1), dayOf(2025, 1, 1)).map(iso)).toEqual(dates);
});
