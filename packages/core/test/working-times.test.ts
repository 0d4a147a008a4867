import { describe, expect, test } from "vitest";
import { calendarTimes, createRandom, prepareSeries } from "../src/index";
import { calendarPeriods, daysPerRow, prepareWorkingSeries, sliceSeries } from "../src/kit";
import { appendRows } from "../src/series/append";

/** The times from Monday 2025-01-06 on, `minutes` apart, at which `isOpen(weekday, hour, day)`. */
function openTimes(days, minutes, isOpen) {
  return Array.from({ length: (days * 1440) / minutes }, (_, row) => row * minutes)
    .filter((at) => isOpen((Math.floor(at / 1440) % 7) + 1, (at % 1440) / 60, Math.floor(at / 1440)))
    .map((at) => new Date(Date.UTC(2025, 0, 6, 0, at)).toISOString().slice(0, minutes < 1440 ? 19 : 10));
}

const prepare = (times) => prepareWorkingSeries({ values: times.map((_, row) => row), times });
const between = (hour, from, to) => hour >= from && hour < to;
const office = (weekday, hour) => weekday <= 5 && between(hour, 9, 17);

describe("opening hours", () => {
  test.each([
    ["every day", 60, (_, hour) => between(hour, 9, 18), [9, 63]],
    ["half hours", 30, (_, hour) => between(hour, 9.5, 18), [17, 119]],
    ["shut weekends", 60, office, [8, 40]],
    ["shorter Saturdays", 60, (day, hour) => day < 7 && between(hour, 9, day === 6 ? 14 : 18), [50]],
    ["a lunch break", 15, (day, hour) => office(day, hour) && !between(hour, 12, 13), [28, 140]],
    ["a bar", 60, (_, hour) => !between(hour, 2, 20), [6, 42]],
    ["a market on Saturdays", 60, (day, hour) => day === 6 && between(hour, 8, 13), [5]],
    ["round the clock on weekdays", 60, (day) => day <= 5, [24, 120]],
    ["three readings a day", 60, (_, hour) => [8, 12, 18].includes(hour), [3, 21]],
    ["an exchange's minutes", 1, (day, hour) => day <= 5 && between(hour, 9.5, 16), [390, 1950]],
  ])("%s", (_, minutes, isOpen, periods) => {
    const all = openTimes(35, minutes, isOpen);
    const given = all.slice(2, -Math.ceil(all.length / 4));
    const { series, warnings } = prepare(given);
    expect([series.values.length, warnings]).toEqual([given.length, []]);
    expect(calendarTimes(series.calendar, -2, all.length - 2)).toEqual(all);
    expect(calendarPeriods(series.calendar)).toEqual(periods);
    expect(daysPerRow(series.calendar)).toBeCloseTo(35 / all.length, 12);
    expect(calendarTimes(sliceSeries(series, 7, 9).calendar, 0, 4)).toEqual(given.slice(7, 11));
  });

  test("a holiday is missing, even in the only week that shows its weekday", () => {
    const { series, warnings } = prepare(openTimes(9, 60, (day, hour) => office(day, hour) && day !== 4));
    expect(calendarPeriods(series.calendar)).toEqual([8, 40]);
    expect(warnings).toEqual([expect.stringMatching(/no row for 2025-01-09T09:00:00 and 7 later/)]);
  });

  test("hours without a sale are missing, not shut", () => {
    const random = createRandom(1);
    const { series } = prepare(openTimes(28, 60, (day, hour) => office(day, hour) && random() < 0.75));
    expect(calendarPeriods(series.calendar)).toEqual([8, 40]);
  });

  test("follow the local clock when it changes", () => {
    const local = openTimes(98, 60, office);
    const { series, warnings } = prepare(
      local.map((time) => time + (time < "2025-03-30" ? "+01:00" : "+02:00")),
    );
    expect([series.values.length, warnings]).toEqual([local.length, []]);
    expect(calendarTimes(series.calendar, local.length, local.length + 1)).toEqual([
      "2025-04-14T09:00:00+02:00",
    ]);
  });

  test("take new rows at their place, and refuse one at night", () => {
    const { series } = prepare(openTimes(14, 60, office));
    const more = (time) => appendRows(series, { values: [5], times: [time] }).series.values;
    expect([...more("2025-01-20T10:00").slice(-3)]).toEqual([79, Number.NaN, 5]);
    expect(() => more("2025-01-20T22:00")).toThrow(/2025-01-20T22:00:00 does not fit/);
  });

  test("one late evening is left out, but new evening hours are kept", () => {
    const once = prepare(
      openTimes(84, 60, (day, hour, date) => office(day, hour) || (date === 10 && hour === 17)),
    );
    expect(calendarPeriods(once.series.calendar)).toEqual([8, 40]);
    expect(once.warnings).toEqual([expect.stringContaining("Left out the row for 2025-01-16T17:00:00")]);
    const lately = (day, hour, date) => office(day, hour) || (date >= 70 && day === 4 && hour === 17);
    expect(calendarPeriods(prepare(openTimes(84, 60, lately)).series.calendar)).toEqual([41]);
  });
});

test("a few weekend rows do not make a longer week", () => {
  const times = openTimes(364, 1440, (weekday, _, day) => weekday <= 5 || [40, 41, 201].includes(day));
  const { series, warnings } = prepare(times);
  expect(series.calendar).toEqual({ start: "2025-01-06", unit: "businessDay", step: 1 });
  expect([series.values.length, ...series.values.slice(29, 31)]).toEqual([260, 29, 32]);
  expect(warnings).toEqual([expect.stringContaining("Left out 3 rows, such as 2025-02-15")]);
});

test.each([
  ["1st and 15th", "01-01 01-15 02-01 02-15 03-01 03-15", "04-01 04-15"],
  ["16th and 1st", "01-16 02-01 02-16 03-01 03-16 04-01", "04-16 05-01"],
  ["last and 15th", "01-31 02-15 02-29 03-15 03-31 04-15", "04-30 05-15"],
  ["5th and 20th", "01-05 01-20 02-05 02-20 03-05 03-20", "04-05 04-20"],
  ["paydays", "03-29 04-15 04-30 05-15 05-31 06-14 06-28 07-15 07-31 08-15", "08-30 09-13"],
])("twice a month: %s", (_, given, next) => {
  const [times, later] = [given, next].map((days) => days.split(" ").map((day) => `2024-${day}`));
  const { series, warnings } = prepare(times);
  expect(calendarTimes(series.calendar, 0, times.length + 2)).toEqual([...times, ...later]);
  expect([calendarPeriods(series.calendar), warnings]).toEqual([[24], []]);
  expect(calendarTimes(sliceSeries(series, 3, 5).calendar, -1, 2)).toEqual(times.slice(2, 5));
  expect(appendRows(series, { values: [7], times: [later[1]] }).series.values.length).toBe(times.length + 2);
});

const chance = createRandom(2);

test.each([
  ["hours with random gaps", openTimes(21, 60, () => chance() < 0.7)],
  ["hours with an outage over one weekend", openTimes(10, 60, (day) => day <= 5)],
  ["hours but for one each night", openTimes(21, 60, (_, hour) => hour !== 3)],
  ["every five hours, with gaps", openTimes(20, 300, () => chance() < 0.9)],
  ["every other week", openTimes(364, 1440, (_, __, day) => day % 14 === 0 && day !== 70)],
  ["scattered minutes", openTimes(7, 1, () => chance() < 0.3)],
  ["days with a sale now and then", openTimes(364, 1440, () => chance() < 0.3)],
  ["every other Saturday", openTimes(140, 1440, (weekday, _, day) => weekday <= 5 || day % 14 === 5)],
  [
    "Mondays, one of them moved",
    openTimes(364, 1440, (weekday, _, day) => (weekday === 1 && day !== 70) || day === 71),
  ],
])("%s are read as any model reads them", (_, times) => {
  expect(prepare(times)).toEqual(prepareSeries({ values: times.map((_, row) => row), times }));
});
