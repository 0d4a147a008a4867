// Rows as real libraries give them, on machines east and west of UTC. None needs a server.
import { DuckDBInstance } from "@duckdb/node-api";
import * as arrow from "apache-arrow";
import dayjs from "dayjs";
import moment from "moment";
import mongoose from "mongoose";
import pgTypes from "pg-types";
import { DataTypes, Sequelize } from "sequelize";
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { entryTimes, readRows } from "../src/rows";

const MONTHS = ["2025-01-01", "2025-02-01", "2025-03-01", "2025-04-01", "2025-05-01"];
const AMOUNTS = [12.5, 1.234, 987, 40.125, 7];
const monthly = [{ id: "", times: MONTHS, values: AMOUNTS }];

function seriesIn(rows, options?) {
  const dataset = readRows(rows, options);
  return Array.from({ length: dataset.size }, (_, index) => {
    const entry = dataset.get(index);
    const values = [...entry.series.values];
    return { id: entry.id, times: entryTimes(entry, 0, values.length), values };
  });
}

const database = await (
  await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" })
).connect();
const query = async (sql) => (await database.runAndReadAll(sql)).getRowObjects();
const sequelize = new Sequelize({ dialect: "postgres", dialectModule: { types: pgTypes } });
const SqlSale = sequelize.define("Sale", { day: DataTypes.DATE, amount: DataTypes.DECIMAL(9, 3) });
const MongoSale = mongoose.model("Sale", new mongoose.Schema({ day: Date, takings: "Decimal128" }));

/** What pg makes of a column of the type `timestamp`: 72 hours from a midnight. */
function pgHours(first) {
  const parse = pgTypes.getTypeParser(pgTypes.builtins.TIMESTAMP);
  return Array.from({ length: 72 }, (_, hour) => {
    const text = new Date(Date.parse(first) + hour * 3_600_000).toISOString().slice(0, 19).replace("T", " ");
    return { at: parse(text), orders: 1 };
  });
}

afterEach(() => vi.unstubAllEnvs());
afterAll(() => database.closeSync());

describe.each(["UTC", "Asia/Tokyo", "Asia/Kolkata", "Europe/Berlin", "America/Los_Angeles"])(
  "in %s",
  (zone) => {
    beforeEach(() => void vi.stubEnv("TZ", zone));
    const midnight = (day) => new Date(`${day}T00:00`);
    const rowsOf = (make) => MONTHS.map((day, index) => make(day, AMOUNTS[index], index));

    test.each([
      ["dayjs", (day) => dayjs(day)],
      ["moment", (day) => moment(day)],
      ["moment of a Date in UTC", (day) => moment(new Date(day))],
      ["moment on another clock", (day) => moment.parseZone(`${day}T00:00+11:00`)],
      ["a nested Date", (day) => ({ start: midnight(day) })],
      ["epoch milliseconds", (day) => midnight(day).getTime()],
      ["pg's date", pgTypes.getTypeParser(pgTypes.builtins.DATE)],
    ])("%s at midnight is its date", (_, make) => {
      const rows = rowsOf((day, sales) => ({ date: make(day), sales }));
      expect(seriesIn(rows)).toEqual(monthly);
      expect(seriesIn(rows, { every: "month" })).toEqual(monthly);
    });

    test("a Date at midnight takes an hour from the next column", () => {
      for (const make of [midnight, (day) => new Date(day)]) {
        const rows = [22, 23, 0, 1].map((hour) => ({
          date: make(hour > 9 ? "2025-01-01" : "2025-01-02"),
          hour,
          load: 5,
        }));
        expect(seriesIn(rows)[0].times[2]).toBe("2025-01-02T00:00:00");
      }
    });

    test.each(["date", "timestamp", "timestamp_ns"])("DuckDB's %s and decimal", async (type) => {
      const values = rowsOf((day, amount) => `('${day}'::${type}, ${amount}::decimal(9, 3))`);
      expect(seriesIn(await query(`from (values ${values}) sales(day, takings)`))).toEqual(monthly);
    });

    test("DuckDB's timestamptz", async () => {
      const values = rowsOf(
        (day, amount) => `('${midnight(day).toISOString()}'::timestamptz, ${amount}::double)`,
      );
      expect(seriesIn(await query(`from (values ${values}) sales(day, takings)`))).toEqual(monthly);
    });

    test("Sequelize's instances", () => {
      const stamps = { createdAt: new Date(), updatedAt: new Date() };
      const rows = rowsOf((day, amount, index) =>
        SqlSale.build(
          { id: index + 1, day: midnight(day), amount: amount.toFixed(3), ...stamps },
          { raw: true },
        ),
      );
      expect(seriesIn(rows)).toEqual(monthly);
    });

    test("Mongoose's documents, and their lean form", () => {
      const rows = rowsOf(
        (day, amount) => new MongoSale({ day: midnight(day), takings: `${amount}`, __v: 0 }),
      );
      expect(seriesIn(rows)).toEqual(monthly);
      expect(seriesIn(rows.map((row) => row.toObject()))).toEqual(monthly);
    });

    test.each([
      ["dates", new arrow.DateDay(), (day) => new Date(day)],
      ["timestamps", new arrow.TimestampMicrosecond(), Date.parse],
      [
        "timestamps in a zone",
        new arrow.TimestampMillisecond("Asia/Dubai"),
        (day) => Date.parse(`${day}T00:00+04:00`),
      ],
    ])("an Arrow table of %s and decimals", (_, type, make) => {
      const data = Uint32Array.from(AMOUNTS.flatMap((amount) => [Math.round(1000 * amount), 0, 0, 0]));
      const table = new arrow.Table({
        k: arrow.vectorFromArray(MONTHS.map(make), type),
        takings: arrow.makeVector(arrow.makeData({ type: new arrow.Decimal(3, 9, 128), length: 5, data })),
      });
      expect(seriesIn(arrow.tableFromIPC(arrow.tableToIPC(table)))).toEqual(monthly);
    });

    test.each(["2025-03-08", "2025-03-29", "2025-10-25", "2025-11-01"])(
      "pg's timestamps from %s, in their zone",
      (first) => {
        const rows = pgHours(first);
        expect(seriesIn(rows, { timeZone: zone, every: "day" })[0]).toMatchObject({
          times: { 0: first },
          values: [24, 24, 24],
        });
        const { times } = seriesIn(rows, { timeZone: zone })[0];
        expect(Date.parse(times.at(-1))).toBe(rows[71].at.getTime());
      },
    );

    test("days that are cut in UTC get a note that names the machine's zone", () => {
      const advice = readRows(pgHours("2025-01-06"), { every: "day" }).notes.filter((note) =>
        note.includes("`timeZone"),
      );
      const named = /"(.+)"/.exec(advice[0])?.[1].replace("Calcutta", "Kolkata");
      expect(named).toBe(zone === "UTC" ? undefined : zone);
    });
  },
);

test("an hour that a clock change doubles is refused with the zone to name", () => {
  vi.stubEnv("TZ", "Europe/Berlin");
  expect(() => readRows(pgHours("2025-03-29"))).toThrow(/more than once.*`timeZone: "Europe.Berlin"`/);
});

test("Tokyo's midnights on a machine in UTC get a note, and `timeZone` reads them", () => {
  vi.stubEnv("TZ", "UTC");
  const rows = MONTHS.map((day, index) => ({ date: new Date(`${day}T00:00+09:00`), sales: AMOUNTS[index] }));
  expect(readRows(rows).notes.join()).toContain("`timeZone");
  expect(seriesIn(rows, { timeZone: "Asia/Tokyo" })).toEqual(monthly);
  expect(seriesIn(JSON.parse(JSON.stringify(rows)), { timeZone: "+09:00" })).toEqual(monthly);
  expect(() => readRows(rows, { timeZone: "Tokyo" })).toThrow(/timeZone.*"Europe.Berlin"/);
});

describe("an object that says nothing of itself", () => {
  class Box {
    constructor(
      readonly low,
      readonly high,
    ) {}
  }
  const rowsWith = (more) => MONTHS.map((date, index) => ({ date, ...more(index) }));

  test.each([
    ["takings", (index) => ({ takings: new Box(index, 2) })],
    ["takings", (index) => ({ takings: new Box(index, 2), tax: 3 })],
    ["sales", (index) => ({ sales: new Map([["net", index]]), units: 3 })],
    ["sales", (index) => ({ sales: index === 2 ? new Box(1, 2) : index })],
    ["date", (index) => ({ date: new Box(2025, index), sales: 3 })],
    ["shop", (index) => ({ shop: new Box(index, 2), sales: 3 })],
  ])("is refused as %s", (name, more) => {
    expect(() => readRows(rowsWith(more))).toThrow(`The column "${name}" holds objects`);
  });

  test("is skipped beside a plain time and value, and opened if a field is named", () => {
    const rows = rowsWith((index) => ({ sales: AMOUNTS[index], range: new Box(AMOUNTS[index], 2) }));
    expect(seriesIn(rows)).toEqual(monthly);
    expect(readRows(rows).notes.join()).toContain('Skipped the column "range"');
    expect(seriesIn(rows, { value: "range.low" })).toEqual(monthly);
  });
});
