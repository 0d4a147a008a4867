// Regressors: found in the future rows, or given in a second table.
import { describe, expect, test } from "vitest";
import { readRows } from "../src/rows";
import { bytesOf, read, workbook } from "./support";

const day = (index) => new Date(Date.UTC(2025, 0, 1 + index)).toISOString().slice(0, 10);
const days = (from, to, cells) =>
  Array.from({ length: to - from }, (_, at) => ({ date: day(from + at), ...cells(from + at) }));
const futureOf = (dataset, index = 0) => {
  const { rows, regressors = {} } = dataset.get(index).future;
  return {
    rows,
    ...Object.fromEntries(Object.entries(regressors).map(([name, cells]) => [name, [...cells]])),
  };
};

describe("future rows make a regressor of", () => {
  const chosen = (cells) =>
    readRows(days(0, 24, (at) => ({ sales: at < 21 ? at * at : null, extra: cells(at) }))).chosen.regressors;

  test.each([
    ["text", (at) => ["none", "flyer", "tv"][at % 3]],
    ["numbers that are known for one day only", (at) => (at < 22 ? at + 0.5 : null)],
  ])("%s", (_, cells) => {
    expect(chosen(cells)).toEqual(["extra"]);
  });

  test.each([
    ["a label", () => "north"],
    ["a status", (at) => (at < 21 ? "actual" : "plan")],
    ["remarks", (at) => `remark ${"abcdefghijklmnopqrstuvwxyz"[at]}`],
    ["the weekday", (at) => ["Wed", "Thu", "Fri", "Sat", "Sun", "Mon", "Tue"][at % 7]],
    ["text that stops with the values", (at) => (at < 21 ? ["a", "b"][at % 2] : null)],
  ])("no column of %s", (_, cells) => {
    expect(chosen(cells)).toEqual([]);
  });
});

describe("a second table", () => {
  const cells = (at) => ({ price: 2 + at / 4, promo: at % 3 ? "none" : "tv" });
  const history = ["north", "south"].flatMap((shop) =>
    days(0, 10, (at) => ({ shop, visitors: 30 + at, ...cells(at) })),
  );

  test("gives what future rows would", () => {
    const future = ["south", "north"].flatMap((shop) =>
      days(10, 13, (at) => ({ shop, ...cells(at + shop.length), price: shop[0] === "n" ? 1 : 9 })),
    );
    const [apart, joined] = [readRows(history, { future }), readRows([...history, ...future])];
    expect(apart.chosen).toEqual({
      id: ["shop"],
      time: ["date"],
      value: ["visitors"],
      regressors: ["price", "promo"],
    });
    expect([apart.get(0), apart.get(1)]).toEqual([joined.get(0), joined.get(1)]);
  });

  test("may lack the ids, overlap the history, skip a day and hold the values too", () => {
    const future = [12, 8, 9, 10].map((at) => ({ Date: new Date(2025, 0, 1 + at), Price: at, sales: 1 }));
    const dataset = readRows(
      history.map(({ visitors, ...rest }) => ({ ...rest, sales: visitors })),
      { future },
    );
    expect([futureOf(dataset, 0), futureOf(dataset, 1)]).toEqual(
      Array(2).fill({ rows: 3, price: [10, Number.NaN, 12] }),
    );
    expect(dataset.get(0).series.regressors.price[9]).toBe(4.25);
  });

  test("yields to the history's own future rows", () => {
    const rows = days(0, 7, (at) => ({ sales: at < 5 ? at : null, price: at < 6 ? 1.5 : null }));
    expect(futureOf(readRows(rows, { future: days(5, 8, () => ({ price: 9 })) }))).toEqual({
      rows: 3,
      price: [1.5, 9, 9],
    });
  });

  test.each([
    [
      "days for months",
      ["2024-10-31", "2024-11-30", "2024-12-31"],
      {},
      days(29, 33, (at) => ({ price: at })),
      [29.5, 31.5],
    ],
    [
      "days for days that are added up",
      days(-16, -2, () => ({})).map(({ date }) => date),
      { every: "week" },
      days(-2, 7, (at) => ({ price: at })),
      [1, 5.5],
    ],
    [
      "all days for weekdays",
      [-9, -8, -7, -6, -5, -2, -1, 0, 1].map(day),
      {},
      days(2, 7, (at) => ({ price: at })),
      [2, 5, 6],
    ],
    [
      "UTC for local hours",
      [7, 8, 9].map((hour) => `2025-01-01T0${hour}:00+01:00`),
      {},
      [{ date: "2025-01-01T10:00Z", price: 4 }],
      [Number.NaN, 4],
    ],
    ["steps", [1998, 1999, 2000], { timeUnit: "step" }, [{ date: 2001, price: 4 }], [4]],
  ])("may have %s", (_, times, options, future, price) => {
    const rows = times.map((date, at) => ({ date, sales: at, price: 1.5 }));
    expect(futureOf(readRows(rows, { ...options, future }))).toEqual({ rows: price.length, price });
  });

  test("follows in order where there are no times", () => {
    const rows = [4, 9, 2].map((sales) => ({ sales, price: sales / 2 }));
    expect(futureOf(readRows(rows, { future: [{ price: 7 }, { price: 8 }] }))).toEqual({
      rows: 2,
      price: [7, 8],
    });
  });

  test("may be a file of another format, or one row whose date needs the history's order", async () => {
    const file = "day;sales;price\n29/01/2025;4;1,5\n30/01/2025;5;2\n31/01/2025;6;2,5";
    for (const future of [
      "when,price\n01/02/2025,3.5",
      workbook({
        Plan: [
          ["day", "price"],
          [new Date("2025-02-01"), 3.5],
        ],
      }),
    ])
      expect(futureOf(await read(file, { future: bytesOf(future) }))).toEqual({ rows: 1, price: [3.5] });
    await expect(read(file, { future: bytesOf("") })).rejects.toThrow("In `future`: The file is empty.");
  });

  test("says what it cannot use", () => {
    const dataset = readRows(history, {
      future: ["north", "west"].map((shop) => ({ date: day(10), shop, price: 1, rain: 2 })),
      value: "visitors",
    });
    expect(dataset.notes.join()).toMatch(/Skipped "rain".*1 id that the history lacks: "west"/);
    expect(dataset.get(1).warnings).toEqual(["`future` has no row for the times after its last value."]);
  });

  test.each([
    [[{ date: day(10), rain: 2 }], "is a regressor"],
    [[{ price: 2 }], "no column of times"],
    [[{ date: 4, price: 2 }], "whole numbers, but those of the history are dates"],
    [[{ date: day(10), shop: "west", price: 2 }], 'None of the ids "west"'],
    [
      [
        { date: day(10), price: 2 },
        { date: day(11), price: "cheap" },
      ],
      '"cheap" (row 2, column "price") is not a finite number',
    ],
    [
      [
        { date: day(10), price: 2 },
        { date: day(10), price: 3 },
      ],
      "occurs more than once",
    ],
    [[{ date: "2925-01-01", price: 2 }], "Is it mistyped?"],
    ["plan.csv", "must be an array of objects"],
  ])("refuses %j", (future, message) => {
    const reading = () => readRows(history, { future, value: "visitors" }).get(0);
    expect(reading).toThrow(message);
    expect(reading).toThrow(/^In `future`: /);
  });
});
