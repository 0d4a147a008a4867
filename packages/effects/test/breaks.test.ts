import { describe, expect, test } from "vitest";
import { make, near, shop, study } from "./support";

const between =
  (from, to, factor) =>
  ({ date }) =>
    date.slice(5) >= from && date.slice(5) <= to ? factor : 1;

describe("a closure of several weeks in each year", () => {
  test.each([
    ["1 to 21 August", "08-01", "08-21", "2024-07-31", "2024-08-22"],
    ["20 July to 31 August", "07-20", "08-31", "2024-07-19", "2024-09-01"],
  ])("%s is shut, and the days beside it are ordinary", (name, from, to, before, after) => {
    const { names, factorAt } = study(shop("2022-01-01", 900, between(from, to, 0)));
    expect(names).toEqual([name]);
    expect([before, `2024-${from}`, `2024-${to}`, after].map(factorAt)).toEqual([1, 0, 0, 1]);
  });

  test("a winter's runs through New Year and the leap day", () => {
    const winter = ({ date }) => Number(date.slice(5) >= "03-15" && date.slice(5) < "11-01");
    const { names, factorAt } = study(shop("2021-01-01", 1020, winter));
    expect(names).toEqual(["1 November to 14 March"]);
    expect(["2024-01-01", "2024-02-29", "2024-03-15"].map(factorAt)).toEqual([0, 0, 1]);
  });

  test("is not inferred from one year, when the other's rows are missing", () => {
    const august = (day) => between("08-01", "08-21", day.date < "2023" ? 0 : Number.NaN)(day);
    expect(study(shop("2022-01-01", 900, august)).factorAt("2024-08-10")).toBe(1);
  });

  test.each([1, 2, 3])("is not inferred from rare sales (seed %d)", (seed) => {
    const rare = make("2022-01-01", "day", 900, ({ random }) => Number(random() < 0.04), seed);
    expect(study(rare).found.filter(({ kind }) => kind === "holiday")).toEqual([]);
  });
});

test.each([0.3, 2.5])(
  "three weeks at %d times the usual make no holidays of the days beside them",
  (factor) => {
    const { factorAt } = study(shop("2020-01-01", 1600, between("08-03", "08-23", factor)));
    for (const day of ["07-29", "07-31", "08-02", "08-24", "08-26", "08-28"])
      near(factorAt(`2024-${day}`), 1, 0.05);
  },
);

test("a busy day that has only been seen on quiet weekdays multiplies a busy one", () => {
  // 14 February was a Monday, a Tuesday and a Wednesday, and is next a Friday.
  near(study(shop("2022-01-01", 1120, between("02-14", "02-14", 3))).factorAt("2025-02-14"), 3, 0.2);
});
