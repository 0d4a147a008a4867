import { createRandom } from "@pathcast/core";
import { describe, expect, test } from "vitest";
import { entryTimes, readRows } from "../src/rows";

const DAY = 86_400_000;

/** Times from `first` to `last`, `hours` apart, for which `keep(date)`. */
function timesBetween(first, last, hours = 24, keep = (_) => true) {
  const times: string[] = [];
  for (let time = Date.parse(`${first}Z`); time <= Date.parse(`${last}Z`); time += (hours * DAY) / 24)
    if (keep(new Date(time))) times.push(new Date(time).toISOString().slice(0, hours < 24 ? 19 : 10));
  return times;
}

const days = (first, last, keep?) => timesBetween(`${first}T00:00`, `${last}T00:00`, 24, keep);
const isWeekday = (date) => date.getUTCDay() % 6 !== 0;
const isOpen = (date) => date.getUTCHours() >= 9 && date.getUTCHours() < 17;
const ones = (times, more = {}) => times.map((date) => ({ date, ...more, sales: 1 }));

function ends(entry) {
  const times = entryTimes(entry, 0, entry.series.values.length);
  return [times[0], times.at(-1)];
}

describe("`every` leaves out an unfinished first or last period", () => {
  test.each([
    ["days, cut at both ends", days("2024-01-20", "2024-06-09"), "month", "2024-02-01", "2024-05-01"],
    ["days, one short", days("2024-01-01", "2024-05-30"), "month", "2024-01-01", "2024-04-01"],
    ["whole months", days("2024-01-01", "2024-06-30"), "month", "2024-01-01", "2024-06-01"],
    [
      "weekdays to Friday 28 June",
      days("2024-01-01", "2024-06-28", isWeekday),
      "month",
      "2024-01-01",
      "2024-06-01",
    ],
    [
      "weekdays to Tuesday 29 October",
      days("2024-06-03", "2024-10-29", isWeekday),
      "month",
      "2024-06-01",
      "2024-09-01",
    ],
    ["Monday to Friday", days("2024-01-01", "2024-02-02", isWeekday), "week", "2024-01-01", "2024-01-29"],
    ["Tuesday to Thursday", days("2024-01-02", "2024-02-01", isWeekday), "week", "2024-01-08", "2024-01-22"],
    [
      "opening to closing",
      timesBetween("2024-01-01T00:00", "2024-01-09T23:00", 0.25, isOpen),
      "day",
      "2024-01-01",
      "2024-01-09",
    ],
    [
      "noon to noon",
      timesBetween("2024-01-01T12:00", "2024-01-09T12:00", 0.25, isOpen),
      "day",
      "2024-01-02",
      "2024-01-08",
    ],
    [
      "months to June",
      days("2020-01-01", "2024-06-30", (date) => date.getUTCDate() === 1),
      "quarter",
      "2020-01-01",
      "2024-04-01",
    ],
    [
      "months from February to May",
      days("2020-02-01", "2024-05-31", (date) => date.getUTCDate() === 1),
      "quarter",
      "2020-04-01",
      "2024-01-01",
    ],
    [
      "month ends to June",
      days("2020-01-01", "2024-06-30", (date) => new Date(+date + DAY).getUTCDate() === 1),
      "quarter",
      "2020-01-01",
      "2024-04-01",
    ],
    [
      "month ends to November",
      days("2020-01-01", "2024-11-30", (date) => new Date(+date + DAY).getUTCDate() === 1),
      "year",
      "2020-01-01",
      "2023-01-01",
    ],
    [
      "Mondays",
      days("2024-01-01", "2024-06-24", (date) => date.getUTCDay() === 1),
      "month",
      "2024-01-01",
      "2024-06-01",
    ],
  ])("%s", (_, times, every, first, last) => {
    const entry = readRows(ones(times), { every }).get(0);
    expect([...ends(entry), entry.future.rows]).toEqual([first, last, 0]);
  });

  test("and says what it held", () => {
    const { series, warnings } = readRows(ones(days("2024-01-01", "2024-03-09")), { every: "month" }).get(0);
    expect([...series.values]).toEqual([31, 29]);
    expect(warnings).toEqual([
      expect.stringMatching(/last month, from 2024-03-01, so its 9 so far was left out/),
    ]);
  });

  test("a mean may lack a little", () => {
    const last = (end) =>
      ends(readRows(ones(days("2024-01-01", end)), { every: "month", aggregate: "mean" }).get(0))[1];
    expect([last("2024-04-27"), last("2024-04-09")]).toEqual(["2024-04-01", "2024-03-01"]);
  });

  test("a rare product goes on to the table's end, and one that ended keeps its own", () => {
    const rare = ones(["2024-01-10", "2024-03-05"], { product: "rare" });
    const rows = [
      ...ones(days("2024-01-01", "2024-06-09"), { product: "daily" }),
      ...rare,
      ...ones(days("2024-01-01", "2024-03-12"), { product: "ended" }),
    ];
    const dataset = readRows(rows, { every: "month", id: "product" });
    expect([0, 1, 2].map((index) => [...dataset.get(index).series.values])).toEqual([
      [31, 29, 31, 30, 31],
      [1, 0, 1, 0, 0],
      [31, 29],
    ]);
  });
});

test("absent days that look like days without a sale get a setting, which counts them as 0", () => {
  const random = createRandom(1);
  const rows = ones(["2023-12-31", ...days("2024-01-01", "2024-06-29", () => random() < 0.3), "2024-06-30"]);
  expect(readRows(rows).get(0).warnings.join()).toContain('`every: "day"`');
  const { values } = readRows(rows, { every: "day" }).get(0).series;
  expect([values.length, values.reduce((a, b) => a + b)]).toEqual([183, rows.length]);
  rows[3].sales = 0;
  expect(readRows(rows).get(0).warnings.join()).not.toContain("`every");
});

test("rows for opening hours are a calendar", () => {
  const entry = readRows(
    ones(timesBetween("2024-01-01T00:00", "2024-01-19T23:00", 1, (date) => isOpen(date) && isWeekday(date))),
  ).get(0);
  expect([entryTimes(entry, 119, 121), entry.warnings]).toEqual([
    ["2024-01-19T16:00:00", "2024-01-22T09:00:00"],
    [],
  ]);
});

test("a monthly column in a table of days is monthly, and keeps its own future rows", () => {
  const rows = days("2024-01-01", "2024-07-15").map((date, day) => ({
    date,
    visits: day,
    rent: date.endsWith("-01") && date < "2024-06" ? 500 + day : null,
  }));
  const { series, future } = readRows(rows, { value: "rent", regressors: "none" }).get(0);
  expect([series.calendar.unit, [...series.values], future.rows]).toEqual([
    "month",
    [500, 531, 560, 591, 621],
    2,
  ]);
});
