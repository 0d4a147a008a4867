import fc from "fast-check";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { numberOf, splitNumber } from "../src/cells/number";
import { momentOf, splitTime } from "../src/cells/time-text";
import { formatCsv } from "../src/index";
import { Column } from "../src/table/column";
import { bytesOf, seriesOf, survives, workbook } from "./support";

const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 5),
  numRuns: numRuns * Number(process.env.RUNS ?? 1),
});

const cell = fc.oneof(
  fc.constantFrom(
    "",
    " ",
    '"',
    "NA",
    "Total",
    "date",
    "unique_id",
    "y",
    "year",
    "month",
    "hour",
    "Jan",
    "Q1",
    "__proto__",
    "a",
    "b",
    "1,5",
    "1.234",
    "(3)",
    "5%",
    "1e308",
    "-1e308",
    "12:30",
    "01/02/03",
    "2020-W53",
    "9999-12-31",
    "0000-01-01",
    "2024-01-01T23:00Z",
    "2024-01-01T05:00+05:30",
    "2020",
    "2021",
    "2022",
    "45292",
    "1704067200",
  ),
  fc.integer({ min: -3, max: 9 }).map(String),
  fc.integer({ min: 1, max: 9 }).map((day) => `2024-0${1 + (day % 2)}-0${day}`),
  fc.string({ maxLength: 4 }),
);
const grid = fc
  .integer({ min: 1, max: 5 })
  .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { maxLength: 9 }));
const options = fc.record(
  {
    id: fc.constantFrom("1", "none"),
    time: fc.constantFrom("2", "1,2", "none"),
    value: fc.constantFrom("3", "2,3"),
    regressors: fc.constant("4"),
    header: fc.nat(3),
    every: fc.constantFrom("hour", "week", "quarter"),
    aggregate: fc.constantFrom("sum", "mean"),
    timeUnit: fc.constantFrom("step", "year", "excel", "second"),
    dateOrder: fc.constantFrom("mdy", "ymd"),
  },
  { requiredKeys: [] },
);

test("any bytes give a result or a PathcastError", () =>
  fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), survives), seeded(300)));

test("so does any table, with any options", () =>
  fc.assert(
    fc.asyncProperty(
      grid,
      fc.constantFrom(",", ";", "\t"),
      fc.oneof(fc.constant({}), options),
      (rows, delimiter, chosen) => survives(rows.map((row) => row.join(delimiter)).join("\n"), chosen),
    ),
    seeded(1500),
  ));

test("so does any JSON", () => fc.assert(fc.asyncProperty(fc.json({ maxDepth: 3 }), survives), seeded(400)));

test("so does a file of any format with a byte changed", () => {
  const files = [
    bytesOf("unique_id,ds,y\na,2024-01-01,1\na,2024-01-02,2\nb,2024-01-01,3\n"),
    bytesOf('[{"ds":"2024-01-01","y":1},{"ds":"2024-01-02","y":2}]'),
    workbook({
      A: [
        [new Date(0), 1],
        [new Date(86_400_000), 2],
      ],
    }),
    new Uint8Array(parquetWriteBuffer({ columnData: [{ name: "y", data: [1.5, 2.5, null] }] })),
  ];
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.nat(255), (file, at, byte) =>
      survives(file.with(at % file.length, byte)),
    ),
    seeded(400),
  );
});

test("a number is read back as any locale writes it", () => {
  const locales = fc.constantFrom(
    ["en", "."],
    ["en-IN", "."],
    ["de-CH", "."],
    ["de", ","],
    ["fr", ","],
    ["sv", ","],
    ["pt-BR", ","],
  );
  const styles = fc.constantFrom(
    {},
    { style: "currency", currency: "EUR" },
    { style: "currency", currency: "USD", currencySign: "accounting" },
  );
  fc.assert(
    fc.property(fc.integer(), locales, styles, (cents, [locale, mark], style) => {
      expect(numberOf(splitNumber((cents / 100).toLocaleString(locale, style)), mark)).toBe(cents / 100);
    }),
    seeded(400),
  );
});

test("a date is read back as any locale writes it", () => {
  const locales = fc.constantFrom(
    ["en-US", "mdy"],
    ["en-GB", "dmy"],
    ["de", "dmy"],
    ["fr", "dmy"],
    ["es", "dmy"],
    ["it", "dmy"],
    ["nl", "dmy"],
    ["pt-BR", "dmy"],
    ["ja", "dmy"],
  );
  fc.assert(
    fc.property(
      fc.integer({ min: -8000, max: 25_000 }),
      locales,
      fc.constantFrom("short", "medium", "long"),
      (day, [locale, order], dateStyle) => {
        const text = new Date(day * 86_400_000).toLocaleDateString(locale, { dateStyle, timeZone: "UTC" });
        expect(momentOf(splitTime(text), { order, lastYear: 2045 }).wall).toBe(day * 86_400_000);
      },
    ),
    seeded(400),
  );
});

test("a column gives back what it was given", () => {
  const text = fc.string({ unit: "binary", maxLength: 3 }).map((middle) => `<${middle}>`);
  fc.assert(
    fc.property(fc.array(fc.oneof(text, fc.nat(400)), { maxLength: 600, size: "max" }), (cells) => {
      const column = new Column("a");
      for (const one of cells) column.push(one);
      expect(cells.map((_, row) => column.at(row))).toEqual(cells);
      expect(column.size).toBe(new Set(cells).size + 1);
    }),
    seeded(30),
  );
});

test("an id comes back as it was typed", () =>
  fc.assert(
    fc.asyncProperty(fc.stringMatching(/^\w[ -~\n]{0,8}\w$/), async (id) => {
      const rows = [1, 2, 3].flatMap((step) => [
        [id, step, 5.5],
        ["other one, too", step, 6.5],
      ]);
      expect((await seriesOf(formatCsv([["unique_id", "ds", "y"], ...rows])))[0]).toEqual({
        id,
        times: [1, 2, 3],
        values: [5.5, 5.5, 5.5],
      });
    }),
    seeded(200),
  ));
