import { expect, onTestFinished, test, vi } from "vitest";
import { holidayCountries, holidayRegions, holidayYears, loadHolidays } from "../src/index";

const datesOf = async (code, year) =>
  (await loadHolidays(code, { from: year, to: year })).map(({ date }) => date.slice(5));

test("Germany has its nine national holidays, and Bavaria more", { timeout: 60_000 }, async () => {
  const national = ["01-01", "03-29", "04-01", "05-01", "05-09", "05-20", "10-03", "12-25", "12-26"];
  expect(await datesOf("DE", 2024)).toEqual(national);
  expect(await datesOf("de-by", 2024)).toEqual(
    expect.arrayContaining([...national, "01-06", "05-30", "11-01"]),
  );
});

test("a holiday keeps its English name from year to year", async () => {
  const holidays = await loadHolidays("FR", { from: 2023, to: 2025 });
  const easter = holidays.filter(({ name }) => name === "Easter Monday");
  expect(easter[0].dayOff).toBe(true);
  expect(easter.map(({ date }) => date)).toEqual(["2023-04-10", "2024-04-01", "2025-04-21"]);
});

test("days moved off a weekend count, and days that are merely observed do not", async () => {
  const dates = await datesOf("US", 2022);
  expect(dates).toContain("12-26");
  expect(dates).not.toContain("02-14");
});

test("lunar holidays have each of their days", async () => {
  expect(await datesOf("AE", 2022)).toEqual(expect.arrayContaining(["05-02", "05-03", "05-04"]));
  expect(await datesOf("CN", 2024)).toEqual(expect.arrayContaining(["02-10", "02-11", "09-17"]));
});

test("a holiday that starts on the evening before and ends at noon has only its whole days", async () => {
  const dates = await datesOf("TR", 2026);
  expect(dates.filter((date) => date.startsWith("03"))).toEqual(["03-20", "03-21", "03-22"]);
  expect(dates.filter((date) => date > "05-19" && date < "07")).toEqual(["05-27", "05-28", "05-29", "05-30"]);
});

test("bank holidays count, unless they are half a day", async () => {
  expect(await datesOf("BR", 2025)).toEqual(expect.arrayContaining(["03-03", "03-04", "06-19"]));
  expect(await datesOf("SE", 2025)).toEqual(expect.arrayContaining(["06-20", "12-24", "12-31"]));
  expect(await datesOf("AT", 2025)).not.toContain("12-24");
});

test.each([
  ["GB", 2025, /lacks Summer bank holiday\. .*GB-ENG, GB-NIR, GB-SCT/],
  ["CA", 2025, /lacks .*Thanksgiving.* CA-ON/],
  ["IN", 2025, /lacks Diwali, Holi.*regions, such as IN-/],
  ["in-mh", 2025, /IN-MH lacks Diwali/],
  ["SG", 2070, /lacks Deepavali after 20\d\d/],
])("%s warns of what it lacks in %i", async (code, year, warning) => {
  const { warnings } = await loadHolidays(code, { from: year, to: year });
  expect(warnings).toContainEqual(expect.stringMatching(warning));
});

test.each(["GB-ENG", "CA-ON", "US", "SG", "IL"])("%s has no warning in 2025", async (code) => {
  const holidays = await loadHolidays(code, { from: 2025, to: 2025 });
  expect(holidays.warnings).toEqual([]);
  expect(holidays).toStrictEqual([...holidays]);
});

test.each([
  ["SA", /Eid al-Adha/],
  ["IL", /Yom Kippur|Atonement/],
  ["CN", /Spring Festival/],
])("%s has its feasts in the first and the last year that it covers", async (code, feast) => {
  for (const year of Object.values(await holidayYears(code))) {
    const holidays = await loadHolidays(code, { from: year, to: year });
    expect(holidays.map(({ name }) => name)).toContainEqual(expect.stringMatching(feast));
  }
});

test.each([
  ["DE", "2030-06-01", [2015, 2035]],
  ["SA", "2075-06-01", [2060, 2076]],
  // The clock of workerd, at the top level.
  ["DE", 0, [2011, 2046]],
])("the default years of %s, when the clock reads %s", async (code, now, years) => {
  vi.setSystemTime(now);
  onTestFinished(() => void vi.useRealTimers());
  const holidays = await loadHolidays(code);
  expect([holidays[0], holidays.at(-1)].map(({ date }) => Number(date.slice(0, 4)))).toEqual(years);
});

test("a country's regions are listed, if it has any", async () => {
  expect(await holidayRegions("gb")).toContainEqual({ code: "GB-SCT", name: "Scotland" });
  expect(await holidayRegions("TR")).toEqual([]);
});

test("the countries are listed by name", async () => {
  const countries = await holidayCountries();
  expect(countries).toContainEqual({ code: "JP", name: "Japan" });
  const place = (code) => countries.findIndex((country) => country.code === code);
  // Germany and Switzerland would come before Egypt by their codes.
  expect(place("EG")).toBeLessThan(place("DE"));
  expect(place("DE")).toBeLessThan(place("CH"));
});

test.each([
  ["XX", {}, /code "XX".*two letters/],
  ["Germany", {}, /such as DE,/],
  ["DE-XX", {}, /Give DE or one of .*DE-BY/],
  ["DE-BY-A-A", {}, /no regions/],
  ["", {}, /two letters/],
  [49, {}, /text such as/],
  ["DE", { from: 2025, to: 2024 }, /^to /],
  ["CN", { from: 1, to: 1 }, /CN covers the years 1583 to 2999/],
  ["SA", { from: 2070, to: 2080 }, /SA covers the years 1970 to 2076, .* 2080/],
  ["DE", { from: "2025" }, /^from /],
  ["DE", { form: 2025 }, /form/],
])("refuses %j with %j", async (code, options, message) => {
  await expect(loadHolidays(code, options)).rejects.toThrow(message);
});
