// Rows that are combined: periods of any length, balances, counts, debits and credits, and shut days.
import { describe, expect, test } from "vitest";
import { entryTimes, readRows } from "../src/rows";
import { fixture, outline, read, seriesOf, valuesOf } from "./support";

const lines = (text) => text.replaceAll(" / ", "\n");
const day = (index) => new Date(Date.UTC(2024, 0, 1 + index)).toISOString().slice(0, 10);

describe("`every` takes a length", () => {
  const ticks = (start, milliseconds, count) =>
    Array.from({ length: count }, (_, index) => ({
      at: new Date(Date.parse(start) + index * milliseconds).toISOString().slice(0, 19),
      load: 1,
    }));

  test.each([
    ["5 minutes", 60_000, "minute", 5, 5],
    ["5min", 60_000, "minute", 5, 5],
    ["30s", 10_000, "second", 30, 3],
    ["120 minutes", 3_600_000, "hour", 2, 2],
    ["24h", 3_600_000, "day", 1, 24],
    ["2 weeks", 86_400_000, "week", 2, 14],
    ["7 days", 86_400_000, "week", 1, 7],
  ])("%s", (every, spacing, unit, step, sum) => {
    const { series } = readRows(ticks("2024-01-15T00:00Z", spacing, 6 * sum), { every }).get(0);
    expect(series.calendar).toMatchObject({ unit, step, start: expect.stringMatching(/^2024-01-15/) });
    expect([...series.values]).toEqual(Array(6).fill(sum));
  });

  test("months count from January", () => {
    const entry = readRows(ticks("2024-01-01T00:00Z", 86_400_000, 731), { every: "6 months" }).get(0);
    expect([entryTimes(entry, 1, 3), [...entry.series.values]]).toEqual([
      ["2024-07-01", "2025-01-01"],
      [182, 184, 181, 184],
    ]);
  });

  test("a period that holds a clock change stays one", async () => {
    const hours = Array.from({ length: 23 }, (_, hour) =>
      hour < 2 ? `0${hour}:00+01:00` : `${String(hour + 1).padStart(2, "0")}:00+02:00`,
    );
    const file = `at,n\n${hours.map((hour) => `2024-03-31T${hour},1`).join("\n")}`;
    expect(await valuesOf(file, { every: "6 hours" })).toEqual([5, 6, 6, 6]);
  });

  test("hours keep the clock changes of their zone", () => {
    const rows = ticks("2024-03-20T00:00Z", 1_800_000, 96).map(({ at, load }) => ({ at: `${at}Z`, load }));
    const { calendar } = readRows(rows, { every: "hour", timeZone: "Europe/Berlin" }).get(0).series;
    expect(calendar.clockChanges[1]).toBe("2024-03-31T03:00:00+02:00");
  });

  test.each(["5", "0 minutes", "1.5 hours", "5 ms", "5M", "fortnight", 5])("but not %j", (every) => {
    expect(() => readRows(ticks("2024-01-01T00:00Z", 1000, 5), { every })).toThrow(/every.*"5 minutes"/);
  });

  test.each([
    ["jitter", (index) => 300 * index + ((index * 37) % 100)],
    ["a repeat", (index) => 300 * index - (index === 20 ? 300 : 0)],
  ])("the refusal of %s names the length that works", (_, secondsAt) => {
    const rows = Array.from({ length: 60 }, (_, index) => ({
      at: new Date(1_700_000_100_000 + 1000 * secondsAt(index)),
      cpu: index,
    }));
    expect(() => readRows(rows)).toThrow(/`every: "5 minutes"`.*`aggregate: "mean"`/);
    const { values } = readRows(rows, { every: "5 minutes", aggregate: "mean" }).get(0).series;
    expect([values.length, values[30]]).toEqual([60, 30]);
  });
});

describe("a running balance", () => {
  const moves = [100, -7, -12, 30, -4, -9, 15, -21];
  const days = [0, 1, 1, 2, 2, 5, 6, 6];
  const ledger = (name) =>
    moves.map((amount, index) => ({
      date: day(days[index]),
      amount,
      [name]: moves.slice(0, index + 1).reduce((a, b) => a + b),
    }));
  const closing = [100, 81, 107, 107, 107, 98, 92];

  test.each([
    ["by its name", "Balance", (rows) => rows.map(({ amount, ...rest }) => rest)],
    ["by its moves", "Stand", (rows) => rows],
    ["with the newest row first", "Stand", (rows) => rows.toReversed()],
  ])("is known %s, and keeps each day's last value", (_, value, arrange) => {
    const dataset = readRows(arrange(ledger(value)), { every: "day", value });
    expect([...dataset.get(0).series.values]).toEqual(closing);
    expect(dataset.notes.join()).toContain("running balance");
  });

  test("leaves the amounts beside it to be added up", () => {
    const dataset = readRows(ledger("Balance"), { every: "day" });
    expect([0, 1].map((index) => [...dataset.get(index).series.values])).toEqual([
      [100, -19, 26, 0, 0, -9, -6],
      closing,
    ]);
  });

  test("yields to `aggregate`", () => {
    const valuesBy = (value, aggregate) => [
      ...readRows(ledger("Balance"), { every: "day", value, aggregate }).get(0).series.values,
    ];
    expect(valuesBy("Balance", "sum")[1]).toBe(93 + 81);
    expect(valuesBy("amount", "last")).toEqual([100, -12, -4, -4, -4, -9, -21]);
  });

  test("in a bank's statement", async () => {
    expect(
      await outline(fixture("bank-running-balance.csv"), { every: "day", value: "Running Bal." }),
    ).toMatchObject({ rows: 96, next: "2024-04-13", last: 4935.67 });
  });
});

describe("counting", () => {
  const orders = lines(
    "date,shop,coupon / 2024-01-01,a,X / 2024-01-01,a, / 2024-01-01,b, / 2024-01-03,a,Y / 2024-01-03,b,Y",
  );
  const counts = async (options) =>
    (await seriesOf(orders, { every: "day", aggregate: "count", ...options })).map(({ values }) => values);

  test("takes the rows, those of each id, or those with a cell in a column", async () => {
    expect(await counts({})).toEqual([[3, 0, 2]]);
    expect(await counts({ id: "shop" })).toEqual([
      [2, 0, 1],
      [1, 0, 1],
    ]);
    expect(await counts({ id: "none", value: "coupon" })).toEqual([[1, 0, 2]]);
  });

  test("is offered for a list without numbers", async () => {
    const file = fixture("orders-to-count.csv");
    await expect(read(file)).rejects.toThrow('`every: "day"` and `aggregate: "count"`');
    const values = await valuesOf(file, { every: "day", aggregate: "count" });
    expect([values.length, values[0], values.reduce((a, b) => a + b)]).toEqual([120, 7, 1095]);
  });
});

describe("a blank beside an amount", () => {
  test("is 0 in a list of debits and credits", async () => {
    const values = await valuesOf(fixture("bank-debit-credit.csv"), { every: "day", value: "Credit" });
    expect([values.length, values.includes(null), ...values.slice(0, 4)]).toEqual([
      150,
      false,
      343.9,
      0,
      342.16,
      0,
    ]);
  });

  test("is 0 without `every` too, if the names say so", async () => {
    const file = lines("date,Paid out,Paid in / 2024-01-01,5, / 2024-01-02,,7 / 2024-01-03,2,");
    expect((await seriesOf(file)).map(({ values }) => values)).toEqual([
      [5, 0, 2],
      [0, 7, 0],
    ]);
  });

  test("stays blank where a plan takes over from actuals", async () => {
    const file = lines("date,actual,plan / 2024-01-01,5, / 2024-01-02,6, / 2024-01-03,,7 / 2024-01-04,,8");
    expect(await valuesOf(file, { every: "day", value: "actual" })).toEqual([5, 6]);
  });
});

describe("a weekday that is always blank", () => {
  const weeks = (count, isBlank) =>
    Array.from({ length: 7 * count }, (_, index) => ({
      date: day(index),
      sales: isBlank(index) ? null : 50 + index,
    }));
  const isSunday = (index) => index % 7 === 6;

  test("is closed", async () => {
    const entry = (await read(fixture("blank-sundays.csv"))).get(0);
    const { length } = entry.series.values;
    expect(entryTimes(entry, length, length + 2)).toEqual(["2025-03-15", "2025-03-17"]);
    expect(entry.warnings.join()).toContain("closed");
  });

  test.each([
    ["Sunday and Monday", (index) => index % 7 === 0 || isSunday(index), [2, 3, 4, 5, 6]],
    [
      "Wednesday, and a long holiday",
      (index) => index % 7 === 2 || (index > 90 && index < 120),
      [1, 2, 4, 5, 6, 7],
    ],
    ["all Sundays but two", (index) => isSunday(index) && index !== 48 && index !== 55, [1, 2, 3, 4, 5, 6]],
    ["every other Sunday", (index) => index % 14 === 6, undefined],
  ])("%s", (_, isBlank, weekdays) => {
    expect(readRows(weeks(30, isBlank)).get(0).series.calendar.weekdays).toEqual(weekdays);
  });

  test("is seen in under three weeks", () => {
    expect(readRows(weeks(3, isSunday)).get(0).series.calendar.weekdays).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test.each([{ every: "day" }, { aggregate: "sum" }])("adds 0 to a sum with %j", (options) => {
    const { series, warnings } = readRows(weeks(5, isSunday), options).get(0);
    expect([series.values[6], series.values.length, warnings]).toEqual([0, 34, []]);
  });
});
