import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { alignTimes } from "../src/calendar/align";
import { calendarTimes, PathcastError, prepareSeries } from "../src/index";
import { calendarPeriods, formatMoment, parseMoment, sliceSeries } from "../src/kit";

const DAY = 86_400_000;
const dayOf = (time) => new Date(time).toISOString().slice(0, 10);
const days = (start, count, step = 1) =>
  Array.from({ length: count }, (_, index) => dayOf(Date.parse(start) + index * step * DAY));
const hours = (start, count, step = 1) =>
  Array.from({ length: count }, (_, index) =>
    new Date(Date.parse(`${start}Z`) + index * step * 3_600_000).toISOString().slice(0, 19),
  );
const months = (year, count, day = 1) =>
  Array.from({ length: count }, (_, index) => dayOf(Date.UTC(year, index + (day === 0 ? 1 : 0), day)));
const onWeekdays = (dates, kept = [1, 2, 3, 4, 5]) =>
  dates.filter((date) => kept.includes(new Date(date).getUTCDay()));

function next(times, count = 2) {
  const { calendar, length } = alignTimes(times);
  return calendarTimes(calendar, length, length + count);
}

/** The Date that `new Date(year, month, day)` gives on a machine in `timeZone`. */
function midnightsIn(timeZone) {
  const format = new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" });
  const offsetAt = (time) => Date.parse(`${format.format(time).replace(" ", "T")}Z`) - time;
  return (date) => new Date(Date.parse(date) - offsetAt(Date.parse(date) - offsetAt(Date.parse(date))));
}

describe("the next times", () => {
  test.each([
    ["month ends", "2023-10-31 2023-11-30 2023-12-31 2024-01-31", "2024-02-29 2024-03-31 2024-04-30"],
    ["the 30th", "2023-12-30 2024-01-30 2024-02-29", "2024-03-30"],
    ["quarter ends", "2023-06-30 2023-09-30", "2023-12-31 2024-03-31"],
    ["years", "2021 2022 2023", "2024-01-01"],
    ["ends of February", "2021-02-28 2022-02-28 2023-02-28", "2024-02-29"],
    ["two months of 28 days", "2023-02-01 2023-03-01", "2023-04-01"],
    ["four weeks", "2024-01-01 2024-01-29 2024-02-26 2024-03-25", "2024-04-22"],
    ["30 days", "2024-01-05 2024-02-04 2024-03-05", "2024-04-04"],
    ["two days", "2024-01-05 2024-01-06", "2024-01-07"],
    ["two weeks", "2024-01-05 2024-01-12", "2024-01-19"],
    ["a Friday and a Monday", "2024-01-05 2024-01-08", "2024-01-09"],
    ["every other day", "2024-01-01 2024-01-03 2024-01-05", "2024-01-07"],
    ["last business days", "2024-01-31 2024-02-29 2024-03-29 2024-04-30 2024-05-31", "2024-06-28 2024-07-31"],
    [
      "the same with Good Friday",
      "2024-02-29 2024-03-28 2024-04-30 2024-05-31 2024-06-28",
      "2024-07-31 2024-08-30",
    ],
    ["first business days", "2024-05-01 2024-06-03 2024-07-01 2024-08-01", "2024-09-02 2024-10-01"],
    ["days at nine", "2024-03-30T09:00+01:00 2024-03-31T09:00+02:00", "2024-04-01T09:00:00+02:00"],
    ["days at wavering times", "2024-01-05T08:03 2024-01-06T07:58 2024-01-07T08:10", "2024-01-08"],
    ["36 hours", "2024-01-01T00:00 2024-01-02T12:00 2024-01-04T00:00", "2024-01-05T12:00:00"],
    ["quarter seconds", "2024-01-01T00:00:00Z 2024-01-01T00:00:00.25Z", "2024-01-01T00:00:00.500Z"],
  ])("%s", (_, times, expected) => {
    expect(next(times.split(" "), expected.split(" ").length)).toEqual(expected.split(" "));
    expect(alignTimes(times.split(" ")).length).toBe(times.split(" ").length);
  });
});

describe("business days", () => {
  const weekdays = onWeekdays(days("2025-02-03", 40));

  test("make a five-day week with no gaps", () => {
    const { calendar, length, warnings } = alignTimes(weekdays);
    expect([length, warnings, calendarPeriods(calendar)[0]]).toEqual([30, [], 5]);
    expect(next(weekdays)).toEqual(["2025-03-17", "2025-03-18"]);
  });

  test("a holiday is a missing row", () => {
    const { length, warnings } = alignTimes(weekdays.filter((date) => date !== "2025-02-17"));
    expect(length).toBe(30);
    expect(warnings).toEqual([expect.stringContaining("2025-02-17")]);
  });

  test.each([
    [[1, 2, 3, 4, 5, 6], "2025-03-15 2025-03-17"],
    [[0, 1, 2, 3, 4], "2025-03-16 2025-03-17"],
    [[1, 3, 5], "2025-03-17 2025-03-19"],
  ])("may be %j", (kept, expected) => {
    const dates = onWeekdays(days("2025-02-03", 40), kept);
    const { calendar, warnings } = alignTimes(dates);
    expect([next(dates).join(" "), warnings, calendarPeriods(calendar)[0]]).toEqual([
      expected,
      [],
      kept.length,
    ]);
  });
});

describe("daylight saving", () => {
  test("offsets make four consecutive hours", () => {
    const times = ["00:00-04:00", "01:00-04:00", "01:00-05:00", "02:00-05:00"].map(
      (time) => `2024-11-03T${time}`,
    );
    expect(alignTimes(times)).toMatchObject({ rows: [0, 1, 2, 3], warnings: [] });
    expect(next(times, 1)).toEqual(["2024-11-03T03:00:00-05:00"]);
  });

  test("six-hourly rows keep to the local clock", () => {
    const times = hours("2024-11-01T00:00", 16, 6).map(
      (time, row) => time + (row <= 8 ? "-04:00" : "-05:00"),
    );
    expect(alignTimes(times)).toMatchObject({ length: 16, warnings: [] });
    expect(next(times, 1)).toEqual(["2024-11-05T00:00:00-05:00"]);
  });

  test("without offsets, the skipped hour is missing", () => {
    const spring = hours("2024-03-09T20:00", 12).filter((time) => !time.includes("T02"));
    expect(alignTimes(spring).warnings).toEqual([expect.stringContaining("2024-03-10T02:00:00")]);
  });

  test("hourly Dates that end at midnight stay in UTC", () => {
    expect(
      next(
        hours("2024-03-09T21:00", 4).map((time) => new Date(`${time}Z`)),
        1,
      ),
    ).toEqual(["2024-03-10T01:00:00Z"]);
  });
});

describe("Dates made at local midnight", () => {
  const zones = [
    "America/Los_Angeles",
    "America/St_Johns",
    "Atlantic/Azores",
    "Europe/London",
    "Europe/Berlin",
    "Asia/Kathmandu",
    "Asia/Tokyo",
    "Australia/Sydney",
    "Pacific/Auckland",
  ];
  const kinds = [
    days("2024-03-01", 60),
    days("2024-01-07", 30, 7),
    months(2023, 14),
    months(2023, 14, 0),
    months(2023, 14, 2),
    onWeekdays(days("2024-03-04", 45)),
  ];

  test.each(zones)("give the dates that were meant in %s", (zone) => {
    for (const dates of kinds) {
      const local = dates.map(midnightsIn(zone));
      const { calendar, length } = alignTimes(local);
      expect(calendarTimes(calendar, 0, length)).toEqual(dates);
      const earlier = { calendar, length: length - 1 };
      expect(alignTimes(local.slice(-1), earlier).rows).toEqual([length - 1]);
    }
  });

  test.each(["Pacific/Honolulu", "Pacific/Kiritimati"])(
    "stay instants where the date is in doubt: %s",
    (zone) => {
      for (const dates of [kinds[0], kinds[1], kinds[2], kinds[5]]) {
        const local = dates.map(midnightsIn(zone));
        expect(new Date(next(local.slice(0, -1), 1)[0])).toEqual(local.at(-1));
      }
    },
  );

  test("are recognised as text by their daylight saving", () => {
    expect(
      next(
        months(2023, 12).map((date) => midnightsIn("Europe/Berlin")(date).toISOString()),
        1,
      ),
    ).toEqual(["2024-01-01"]);
  });
});

describe("gaps and slips", () => {
  const replace = (times, index, time) => times.map((old, at) => (at === index ? time : old));

  test("an absent day is missing, and reported", () => {
    const { series, warnings } = prepareSeries({
      values: [1, 2, 4],
      times: ["2025-03-02", "2025-03-03", "2025-03-05"],
    });
    expect([...series.values]).toEqual([1, 2, Number.NaN, 4]);
    expect(warnings).toEqual([expect.stringContaining("2025-03-04")]);
  });

  test("a repeated date is named", () => {
    expect(() => alignTimes(["2025-03-02", "2025-03-03", "2025-03-02"])).toThrow(/2025-03-02 occurs more/);
  });

  test.each([0, 5, 11])("a half hour among hours at row %i does not halve the step", (index) => {
    const times = hours("2024-01-01T00:00", 12);
    const slip = times[index].replace(":00:", ":30:");
    expect(() => alignTimes(replace(times, index, slip))).toThrow(slip);
  });

  test("a wrong day of the month, or a week's day off by one, is moved with a warning", () => {
    expect(alignTimes(replace(months(2023, 8), 0, "2023-01-21"))).toMatchObject({
      calendar: { start: "2023-01-01" },
      warnings: ["The time 2023-01-21 was read as 2023-01-01."],
    });
    expect(next(replace(days("2024-01-05", 13, 7), 12, "2024-03-28"), 1)).toEqual(["2024-04-05"]);
  });

  test("a swapped day and month is refused", () => {
    expect(() => alignTimes(replace(months(2023, 12), 6, "2023-01-07"))).toThrow("2023-01-07");
  });

  test.each([
    [days("2024-01-01", 400), 399, "2204-02-03"],
    [months(2020, 30), 0, "0220-01-01"],
    [hours("2020-01-01T00:00", 500, 1 / 60), 7, "9020-01-01T00:07:00"],
  ])("a mistyped year is named (%#)", (times, index, slip) => {
    expect(() => alignTimes(replace(times, index, slip))).toThrow(`${slip} lies`);
  });

  test("uneven times are refused, but sparse days are days", () => {
    const halfMonths = months(2024, 6).flatMap((date) => [date, date.replace(/01$/, "15")]);
    expect(() => alignTimes(halfMonths)).toThrow(/aggregate/);
    const sparse = alignTimes(["2024-01-01", "2024-01-03", "2024-01-06", "2024-01-13", "2024-01-18"]);
    expect(sparse.rows).toEqual([0, 2, 5, 12, 17]);
  });
});

describe("properties", () => {
  const seeded = { seed: 5, numRuns: 400 };
  const calendars = fc
    .tuple(
      fc.integer({ min: -20_000, max: 30_000 }),
      fc.constantFrom(
        { unit: "minute", step: 15 },
        { unit: "hour", step: 1 },
        { unit: "day", step: 1 },
        { unit: "businessDay", step: 1 },
        { unit: "week", step: 2 },
        { unit: "month", step: 1 },
        { unit: "month", step: 3, dayOfMonth: 31 },
        { unit: "month", step: 1, dayOfMonth: 31, weekend: "before" },
        { unit: "year", step: 1, dayOfMonth: 1 },
      ),
    )
    .map(([day, rule]) => ({
      ...rule,
      start: dayOf(day * DAY) + (/hour|minute/.test(rule.unit) ? "T00:00" : ""),
    }));

  test("a calendar is found again from its shuffled times, with some left out", () => {
    const inner = fc.shuffledSubarray(
      Array.from({ length: 38 }, (_, row) => row + 1),
      { minLength: 35 },
    );
    fc.assert(
      fc.property(calendars, inner, (calendar, kept) => {
        const all = calendarTimes(calendar, 0, 45);
        const rows = [39, ...kept, 0];
        const found = alignTimes(rows.map((row) => all[row]));
        expect(found.rows).toEqual(rows);
        expect(calendarTimes(found.calendar, 0, 45)).toEqual(all);
      }),
      seeded,
    );
  });

  test("a slice keeps its dates", () => {
    fc.assert(
      fc.property(calendars, fc.nat(20), (calendar, from) => {
        const slice = sliceSeries({ values: new Float64Array(30), calendar }, from, 30);
        expect(calendarTimes(slice.calendar, 0, 9)).toEqual(calendarTimes(calendar, from, from + 9));
      }),
      seeded,
    );
  });

  test("any times give rows in their order, or a PathcastError", () => {
    const unit = fc.constantFrom(1, 60_000, 1_800_000, 3_600_000, DAY, 7 * DAY, 30 * DAY, 1e13);
    const counts = fc.array(fc.nat(60), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(unit, counts, fc.nat(23), (size, list, hour) => {
        const dates = list.sort((a, b) => a - b).map((count) => new Date(count * size + hour * 3_600_000));
        let rows = [];
        try {
          rows = alignTimes(dates).rows;
        } catch (error) {
          expect(error).toBeInstanceOf(PathcastError);
        }
        expect(rows.every((row, index) => (index === 0 ? row === 0 : row > rows[index - 1]))).toBe(true);
      }),
      { seed: 5, numRuns: 3000 },
    );
  });

  test("ISO text survives reading and writing, and impossible dates are refused", () => {
    fc.assert(
      fc.property(
        fc.date({ min: new Date("0001-01-01"), max: new Date("9999-01-01"), noInvalidDate: true }),
        (date) => {
          expect(Date.parse(formatMoment(parseMoment(date.toISOString())))).toBe(date.getTime());
        },
      ),
      seeded,
    );
    for (const text of [
      "2023-02-29",
      "2024-13-01",
      "2024-01-00",
      "2024-01-01T25:00",
      "2024-01-01T00:00+30:00",
    ]) {
      expect(parseMoment(text)).toBeUndefined();
    }
  });
});
