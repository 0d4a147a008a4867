import { expect, test } from "vitest";
import { holidayCountries, loadHolidays } from "../src/index";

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
  ["DE", { form: 2025 }, /form/],
])("refuses %j with %j", async (code, options, message) => {
  await expect(loadHolidays(code, options)).rejects.toThrow(message);
});
