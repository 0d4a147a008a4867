import { describe, expect, test } from "vitest";
import { checkHolidays } from "../src/index";
import { make, near, shop, study, WEEK } from "./support";

const DAY = 86_400_000;
const on =
  (dates, factor) =>
  ({ date }) =>
    dates.some((own) => date.endsWith(own)) ? factor : 1;
const daysAfter = (date, other) => (Date.parse(date) - Date.parse(other)) / DAY;

describe("from the history alone", () => {
  test.each([
    ["Thanksgiving", ["2020-11-26", "2021-11-25", "2022-11-24", "2023-11-23"], "2024-11-28"],
    ["Black Friday", ["2020-11-27", "2021-11-26", "2022-11-25", "2023-11-24"], "2024-11-29"],
    ["Ascension Day", ["2020-05-21", "2021-05-13", "2022-05-26", "2023-05-18"], "2024-05-09"],
    ["Lunar New Year", ["2020-01-25", "2021-02-12", "2022-02-01", "2023-01-22"], "2024-02-10"],
    ["Eid al-Fitr", ["2020-05-24", "2021-05-13", "2022-05-02", "2023-04-21"], "2024-04-10"],
    ["Diwali", ["2020-11-14", "2021-11-04", "2022-10-24", "2023-11-12"], "2024-10-31"],
    ["the 3rd Wednesday of June", ["2020-06-17", "2021-06-16", "2022-06-15", "2023-06-21"], "2024-06-19"],
    ["19 March", ["03-19"], "2024-03-19"],
  ])("%s is found, and forecast on its next date", (name, dates, next) => {
    for (const factor of [0.4, 2]) {
      const { names, factorAt } = study(shop("2020-01-01", 1461, on(dates, factor)));
      expect(names).toEqual([name]);
      near(factorAt(next), factor, 0.15 * factor);
    }
  });

  test("two weeks of works holidays are one run", () => {
    const { names, factorAt } = study(
      shop("2020-01-01", 1461, ({ date }) =>
        date.slice(5) >= "08-05" && date.slice(5) <= "08-18" ? 0.2 : 1,
      ),
    );
    expect(names).toEqual(["5 to 18 August"]);
    near(factorAt("2024-08-12"), 0.2, 0.03);
  });

  test("Ramadan moves with the moon", () => {
    const ends = ["2020-05-24", "2021-05-13", "2022-05-02", "2023-04-21"];
    const fasting = ({ date }) =>
      ends.some((end) => daysAfter(end, date) > 0 && daysAfter(end, date) <= 29) ? 0.7 : 1;
    const { names, factorAt } = study(shop("2020-01-01", 1461, fasting));
    expect(names).toEqual(["Ramadan"]);
    near(factorAt("2024-03-15"), 0.7, 0.04);
    expect(factorAt("2024-04-20")).toBe(1);
  });

  test("a holiday that is like a Sunday changes no Sunday, and moves to the Monday", () => {
    const dates = ["01-01", "05-01", "07-04", "12-25"];
    const offices = make("2016-01-05", "day", 2170, ({ date, weekday, noise }) => {
      const yesterday = new Date(Date.parse(date) - DAY).toISOString().slice(5, 10);
      const isOff =
        weekday > 4 || dates.includes(date.slice(5)) || (weekday === 0 && dates.includes(yesterday));
      return (isOff ? 60 : 200) * (1 + 0.04 * noise);
    });
    const { factorAt } = study(offices);
    near(factorAt("2022-07-04"), 0.3, 0.05);
    near(factorAt("2022-05-01"), 1, 0.15);
    near(factorAt("2022-05-02"), 0.3, 0.05);
  });

  test("the last working day of each month", () => {
    const isLast = ({ date, weekday }) =>
      weekday < 5 &&
      new Date(Date.parse(date) + (weekday === 4 ? 3 : 1) * DAY).getUTCMonth() !==
        new Date(date).getUTCMonth();
    const { names, factorAt } = study(shop("2022-01-01", 730, (day) => (isLast(day) ? 1.5 : 1)));
    expect(names).toEqual(["the last working day of the month"]);
    near(factorAt("2024-03-29"), 1.5, 0.07);
  });

  test("a slow swell through the month", () => {
    const swell = ({ date }) => 1 + 0.1 * Math.cos((2 * Math.PI * (Number(date.slice(8)) - 5)) / 30.4);
    const { factorAt } = study(shop("2022-01-01", 730, swell));
    near(factorAt("2024-01-05"), 1.1, 0.025);
    near(factorAt("2024-01-20"), 0.9, 0.025);
  });

  test("on hourly rows, a holiday removes the day's rush and leaves the night", () => {
    const isOpen = on(["01-01", "05-01", "12-25"], 0);
    const traffic = make("2022-01-10T00:00:00", "hour", 24 * 800, (own) => {
      const isDay = own.row % 24 >= 8 && own.row % 24 < 18;
      return (isDay && isOpen(own) ? 600 : 200) * (1 + 0.05 * own.noise);
    });
    const { factorAt } = study(traffic, { horizon: 24 * 50, level: 600 });
    near(factorAt("2024-05-01T12"), 1 / 3, 0.07);
    near(factorAt("2024-05-01T03"), 1, 0.1);
  });

  test("on weekly rows, the week of Easter", () => {
    const easters = ["2019-04-21", "2020-04-12", "2021-04-04", "2022-04-17", "2023-04-09"];
    const holds = (date) => easters.some((easter) => daysAfter(easter, date) === 6);
    const { factorAt } = study(
      make("2019-01-07", "week", 260, ({ date, noise }) => (holds(date) ? 300 : 200) + 6 * noise),
      { horizon: 52 },
    );
    near(factorAt("2024-03-25"), 1.5, 0.08);
    expect(factorAt("2024-04-15")).toBe(1);
  });

  test("on weekly rows, Thanksgiving's week rather than that of a date which has shared it so far", () => {
    const weeks = ["2021-11-22", "2022-11-21", "2023-11-20"];
    const series = make(
      "2021-01-04",
      "week",
      195,
      ({ date, noise }) => (weeks.includes(date) ? 400 : 200) + 8 * noise,
    );
    const { factorAt } = study(series, { horizon: 12 });
    near(factorAt("2024-11-25"), 2, 0.15);
    expect(factorAt("2024-11-18")).toBe(1);
  });

  test("on monthly rows, Easter moves between March and April", () => {
    const easterMonth = (year) => ([2013, 2016, 2018].includes(year) ? "03" : "04");
    const holds = (date) => date.slice(5, 7) === easterMonth(Number(date.slice(0, 4)));
    const { factorAt } = study(
      make("2012-01-01", "month", 144, ({ date, noise }) => (holds(date) ? 260 : 200) + 3 * noise),
      { horizon: 12 },
    );
    expect(factorAt("2024-03")).toBeGreaterThan(1.05);
    expect(factorAt("2024-04")).toBeLessThan(0.95);
  });

  test("on monthly rows, one spike in a month of Easter is no effect of Easter", () => {
    for (const spike of ["2013-03", "2016-03", "2018-03", "2019-04"]) {
      const valueAt = ({ date, noise }) => (date.startsWith(spike) ? 900 : 200 + 3 * noise);
      expect(study(make("2012-01-01", "month", 144, valueAt), { horizon: 12 }).effects).toEqual([]);
    }
  });

  test("a summer peak that was seen once counts for half, and a lockdown for nothing", () => {
    const bump =
      (height) =>
      ({ date }) =>
        1 + height * Math.exp(-((daysAfter(date, "2023-07-15") / 25) ** 2));
    near(study(shop("2023-03-01", 420, bump(0.7))).factorAt("2024-07-15"), 1.3, 0.1);
    expect(study(shop("2023-03-01", 420, bump(-0.7))).factorAt("2024-07-15")).toBe(1);
  });

  test('"none" turns the search off', () => {
    expect(study(shop("2020-01-01", 1461, on(["12-25"], 0.3)), { holidays: "none" }).effects).toEqual([]);
  });
});

describe("given holidays", () => {
  const holidays = ["2024-03-12", "2024-05-15", "2024-06-20", "2024-10-03"].map((date) => ({
    date,
    name: `Day ${date}`,
    dayOff: true,
  }));

  test("one that was never seen is forecast like the others, but less surely", () => {
    const { found, factorAt } = study(shop("2024-01-01", 240, on(["03-12", "05-15", "06-20"], 0.5)), {
      holidays,
    });
    near(factorAt("2024-10-03"), 0.5, 0.06);
    const errorOf = (date) => found.find(({ name }) => name.endsWith(date)).standardError;
    expect(errorOf("10-03")).toBeGreaterThan(2 * errorOf("05-15"));
  });

  test("a shop that was shut on all of them will be on the next", () => {
    expect(
      study(shop("2024-01-01", 240, on(["03-12", "05-15", "06-20"], 0)), { holidays }).factorAt("2024-10-03"),
    ).toBe(0);
  });

  const shutOnThem = (factor) => shop("2024-01-01", 240, on(["03-12", "05-15", "06-20"], factor));

  test("a day of the user's own is not guessed from the days off, or to be a closure", () => {
    const fair = { date: "2024-09-21", name: "Town fair" };
    expect(study(shutOnThem(0), { holidays: [...holidays, fair] }).factorAt(fair.date)).toBe(1);
    const own = holidays.map(({ date, name }) => ({ date, name }));
    expect(study(shutOnThem(0), { holidays: own }).factorAt("2024-10-03")).toBe(1);
    near(study(shutOnThem(1.5), { holidays: own }).factorAt("2024-10-03"), 1.5, 0.15);
  });

  test("what was seen is told from what is assumed, and a day before the history is left out", () => {
    const earlier = { date: "2017-10-31", name: "Reformation Day", dayOff: true };
    const { found } = study(shutOnThem(0), { holidays: [earlier, ...holidays] });
    expect(found.map(({ description }) => description)).toEqual([
      "Day 2024-03-12: always 0",
      "Day 2024-05-15: always 0",
      "Day 2024-06-20: always 0",
      "Day 2024-10-03: assumed to be 0",
    ]);
  });

  test("holidays without rows are closed days, unless rows are often missing", () => {
    const { found, factorAt } = study(shutOnThem(Number.NaN), { holidays });
    expect(found[0].description).toBe("Day 2024-03-12: no rows, so taken as 0");
    expect(factorAt("2024-10-03")).toBe(0);
    const gappy = shutOnThem(Number.NaN);
    gappy.values = gappy.values.map((value, row) => (row % 3 === 0 ? Number.NaN : value));
    expect(study(gappy, { holidays }).found.filter(({ size }) => size === -1)).toEqual([]);
  });

  test("a series that ignores them gains none", () => {
    expect(study(shop("2024-01-01", 240), { holidays }).effects).toEqual([]);
  });

  test.each([
    ["DE", /loadHolidays/],
    [["2024-12-25"], /holidays\[0\] must/],
    [[{ date: "2023-02-29", name: "Leap" }], /holidays\[0\].date/],
    [[{ date: "2024-12-25" }], /holidays\[0\].name/],
  ])("%j is refused", (given, message) => {
    expect(() => checkHolidays(given)).toThrow(message);
  });
});

describe("series without effects", () => {
  const NOISES = {
    normal: ({ noise }) => 1 + 0.08 * noise,
    spiky: ({ noise, random }) => (1 + 0.05 * noise) * (random() < 0.01 ? 2 : 1),
    persistent({ noise }, state) {
      state.level = 0.8 * state.level + 0.05 * noise;
      return Math.exp(state.level);
    },
  };

  test.each([
    ["day", 500, 365.25],
    ["day", 1100, 365.25],
    ["week", 200, 52.18],
    ["month", 72, 12],
  ])("at most 2 of 45 with rows of a %s, %d of them, gain any", { timeout: 60_000 }, (unit, rows, year) => {
    const alarms = Object.values(NOISES).flatMap((noiseOf) =>
      Array.from({ length: 15 }, (_, seed) => {
        const state = { level: 0 };
        const season = (row) => 1 + (rows > 2 * year ? 0.2 : 0) * Math.sin((2 * Math.PI * row) / year + seed);
        const valueAt = (own) =>
          100 * season(own.row) * (unit === "day" ? WEEK[own.weekday] : 1) * noiseOf(own, state);
        return study(make(`${2005 + seed}-03-01`, unit, rows, valueAt, seed)).names;
      }),
    );
    expect(alarms.filter((names) => names.length > 0).length, alarms.flat().join()).toBeLessThanOrEqual(2);
  });
});
