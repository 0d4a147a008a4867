// Files in the shapes that pandas, R, banks, spreadsheets and statistics offices write.

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { read, seriesOf, valuesOf, workbook } from "./support";

const lines = (text) => text.replaceAll(" / ", "\n");
const MONTHS = ["2024-01-01", "2024-02-01", "2024-03-01"];
const QUARTERS = ["2024-01-01", "2024-04-01", "2024-07-01"];
const YEARS = ["2001-01-01", "2002-01-01", "2003-01-01"];
const DAYS = ["2024-01-30", "2024-01-31", "2024-02-01"];
const HOURS = ["09", "10", "11"].map((hour) => `2024-01-13T${hour}:00:00`);
const one = (times, id = "") => [{ id, times, values: [5, 9, 7] }];
const atHours = (write) => ["09", "10", "11"].map(write);

test.each([
  ["year", ["2001/02", "2002/03", "2003/04"], YEARS],
  ["season", ["2001-2002", "2002-2003", "2003-2004"], YEARS],
  ["year", ["2001", "2002", "2003*"], YEARS],
  ["quarter", ["20241", "20242", "20243"], QUARTERS],
  ["quarter", ["2024-1", "2024-2", "2024-3"], QUARTERS],
  ["quarter", ["1/2024", "2/2024", "3/2024"], QUARTERS],
  ["quarter", ["2024-01", "2024-04", "2024-07"], QUARTERS],
  ["when", ["2024 I", "2024 II", "2024 III"], QUARTERS],
  ["when", ["2024K1", "2024K2", "2024K3"], QUARTERS],
  ["when", ["Jan-Mar 2024", "Apr-Jun 2024", "Jul-Sep 2024"], QUARTERS],
  ["month", ["01.2024", "02.2024", "03.2024"], MONTHS],
  ["when", ["01/24", "02/24", "03/24"], MONTHS],
  ["when", ["2024MM01", "2024MM02", "2024MM03"], MONTHS],
  ["when", ["Jan 2024", "Feb 2024*", "Mar 2024 (p)"], MONTHS],
  ["date", ["30012024", "31012024", "1022024"], DAYS],
  ["date", ["240130", "240131", "240201"], DAYS],
  ["when", ["mardi 30 janvier 2024", "mercredi 31 janvier 2024", "jeudi 1 février 2024"], DAYS],
  ["when", ["1/\u200e30/\u200e2024", "1/\u200e31/\u200e2024", "2/\u200e1/\u200e2024"], DAYS],
  ["when", atHours((hour) => `13.01.2024 ${hour}:00 - 13.01.2024 ${hour}:59`), HOURS],
  ["when", atHours((hour) => `13/01/2024 ${hour}:00 a. m.`), HOURS],
  ["when", atHours((hour) => `13/01/2024 ${hour}h00`), HOURS],
  ["when", atHours((hour) => `13.1.2024 ${hour}.00`), HOURS],
  ["when", atHours((hour) => `13JAN2024:${hour}:00:00`), HOURS],
  ["when", atHours((hour) => `Sat Jan 13 ${hour}:00:00 JST 2024`), HOURS.map((time) => `${time}+09:00`)],
])("times under %s such as %j", async (name, cells, times) => {
  const file = [`${name};sales`, ...cells.map((cell, row) => `${cell};${[5, 9, 7][row]}`)].join("\n");
  expect(await seriesOf(file)).toEqual(one(times));
});

test("days without a year are not taken for months", async () => {
  await expect(read(lines("date,n / 01/22,1 / 01/23,2 / 01/24,3"))).rejects.toThrow(/not a date/);
});

test.each([
  [
    ["1.5", "2.5 p", "3.5(P)", "4.5*", ": c", "[x]", "6"],
    [1.5, 2.5, 3.5, 4.5, null, null, 6],
  ],
  [
    ["1.200,- €", "7,50 €"],
    [1200, 7.5],
  ],
  [
    ["CHF 1'200.-", "CHF 7.50"],
    [1200, 7.5],
  ],
  [
    ["AED 12.50", "AED 7"],
    [12.5, 7],
  ],
  [
    ["12,50 lei", "7 lei"],
    [12.5, 7],
  ],
])("numbers such as %j", async (cells, values) => {
  expect(await valuesOf(["t;y", ...cells.map((cell, row) => `${row};${cell}`)].join("\n"))).toEqual(values);
});

describe("tables", () => {
  test.each([
    ["pandas' index after a filter", ",date,sales / 8,2024-01,5 / 3,2024-02,9 / 12,2024-03,7", one(MONTHS)],
    ["the same after reset_index", "index,date,n / 8,2024-01,5 / 3,2024-02,9 / 12,2024-03,7", one(MONTHS)],
    ["a Series without names", ",0 / 0,5 / 1,9 / 2,7", one([0, 1, 2])],
    ["a printed frame", "date sales / 0 2024-01 5 / 1 2024-02 9 / 2 2024-03 7", one(MONTHS)],
    [
      "R's table that ends in NA",
      "d v / 1 2024-01 5 / 2 2024-02 9 / 3 2024-03 7 / 4 2024-04 NA",
      one(MONTHS),
    ],
    ["a sum in the margin", "month,n,, / 2024-01,5,, / 2024-02,9,Growth,0.05 / 2024-03,7,,", one(MONTHS)],
    ["invoice numbers", "month,invoice,net / 2024-01,771,5 / 2024-02,790,9 / 2024-03,802,7", one(MONTHS)],
    [
      "hours in a column",
      "Date,Hour Ending,n / 2024-01-13,9,5 / 2024-01-13,10,9 / 2024-01-13,11,7",
      one(HOURS),
    ],
    [
      "the World Bank's years",
      "Country,2001 [YR2001],2002 [YR2002],2003 [YR2003] / Chad,5,9,7",
      one(YEARS, "Chad"),
    ],
    ["numbered days along the header", "id,d_1,d_2,d_3 / A,5,9,7", one([1, 2, 3], "A")],
    ["one line of numbers", "5,9,7", one([1, 2, 3])],
    [
      "a year and a quarter among months",
      "when,n / 2024,21 / 2024 Q1,21 / 2024 JAN,5 / 2024 FEB,9 / 2024 MAR,7",
      one(MONTHS),
    ],
    [
      "pandas' JSON by index",
      JSON.stringify(
        Object.fromEntries(MONTHS.map((date, row) => [row, { date: Date.parse(date), n: [5, 9, 7][row] }])),
      ),
      one(MONTHS),
    ],
  ])("%s", async (_, file, expected) => {
    expect(await seriesOf(lines(file))).toEqual(expected);
  });

  test("pandas' header of several rows", async () => {
    const dataset = await read(
      lines(",sales,sales / id,a,b / date,, / 2024-01,5,1 / 2024-02,9,2 / 2024-03,7,3"),
    );
    expect(dataset.chosen).toMatchObject({ time: ["date"], value: ["a", "b"] });
  });

  test("with ids, quarters among months are a series of their own", async () => {
    const file =
      "id,when,n / m,2024-01,5 / m,2024-02,9 / m,2024-03,7 / q,2024-Q1,5 / q,2024-Q2,9 / q,2024-Q3,7";
    expect(await seriesOf(lines(file))).toEqual([...one(MONTHS, "m"), ...one(QUARTERS, "q")]);
  });

  test("and so are bare years", async () => {
    const file = "id,when,n / y,2001,5 / y,2002,9 / y,2003,7 / m,2024-01,5 / m,2024-02,9 / m,2024-03,7";
    expect(await seriesOf(lines(file))).toEqual([...one(YEARS, "y"), ...one(MONTHS, "m")]);
  });

  test("ids that are numbers may come after the values", async () => {
    const rows = ["007", "008"].flatMap((id) =>
      MONTHS.map((month, row) => `${month},${[5, 9, 7][row]},${id}`),
    );
    expect(await seriesOf(["date,sales,branch", ...rows].join("\n"))).toEqual([
      ...one(MONTHS, "007"),
      ...one(MONTHS, "008"),
    ]);
  });

  test("a wide table may have a series called Product", async () => {
    const { chosen } = await read(
      lines("date,Product,Invoice,Passenger number / 2024-01,1.5,2.5,7 / 2024-02,2.5,3,9"),
    );
    expect(chosen.value).toEqual(["Product", "Invoice", "Passenger number"]);
  });

  test("a column of true and false that fills the future is a regressor", async () => {
    const { chosen } = await read(lines("date,promo,n / 2024-01,TRUE,5 / 2024-02,FALSE,9 / 2024-03,TRUE,"));
    expect(chosen.regressors).toEqual(["promo"]);
  });

  test("the balance is no regressor of a statement that ends in a credit", async () => {
    const file = lines("date,debit,balance / 2024-01-01,5,95 / 2024-01-09,9,86 / 2024-01-10,,200");
    expect((await read(file, { every: "week", value: "debit" })).chosen.regressors).toEqual([]);
  });

  test("thousands without quotes are refused, even if an empty column takes their second half", async () => {
    const file = lines("date,n,note / 2024-01-01,987, / 2024-01-02,1,025, / 2024-01-03,990,");
    await expect(read(file)).rejects.toThrow(/Row 3 has more cells .* at "1,025"/);
  });
});

describe("workbooks and Parquet", () => {
  test("a hidden sheet is passed over", async () => {
    const parts = unzipSync(workbook({ Old: [[1], [2], [3]], New: [[5], [9], [7]] }));
    parts["xl/workbook.xml"] = strToU8(
      strFromU8(parts["xl/workbook.xml"]).replace('"Old"', '"Old" state="hidden"'),
    );
    expect(await valuesOf(zipSync(parts))).toEqual([5, 9, 7]);
    expect(await valuesOf(zipSync(parts), { sheet: "Old" })).toEqual([1, 2, 3]);
  });

  test("a long sheet keeps every row and its number", async () => {
    const id = "é".repeat(500);
    const values = Array.from({ length: 3000 }, (_, row) => (row * 7) % 101);
    const rows = values.flatMap((value, row) => [[id, row, value], ...(row % 3 ? [] : [[]])]);
    const file = (last) => workbook({ Long: [["id", "t", "y"], ...rows, last], After: [[5], [9], [7]] });
    expect(await valuesOf(file([]))).toEqual(values);
    await expect(read(file([id, 3000, "oops"]))).rejects.toThrow(/"oops" \(row 4002,/);
    expect(await valuesOf(file([]), { sheet: 2 })).toEqual([5, 9, 7]);
  });

  test("a formula without its result is reported", async () => {
    const notes = async (xml) => (await read(workbook({ A: [[5], [9], [{ xml }]] }))).notes.join();
    expect(await notes("><f>A2+1</f><v></v>")).toMatch(/without their results/);
    expect(await notes("><f>A2+1</f><v>10</v>")).not.toMatch(/without their results/);
  });

  test.each([
    ["M", [648, 649, 650], MONTHS],
    ["Q-DEC", [216, 217, 218], QUARTERS],
  ])("pandas' periods of %s", async (unit, counts, times) => {
    const value = `{"columns": [{"field_name": "when", "pandas_type": "object", "numpy_type": "period[${unit}]"}]}`;
    const columnData = [
      { name: "when", data: counts.map(BigInt), type: "INT64" as const },
      { name: "n", data: [5, 9, 7], type: "DOUBLE" as const },
    ];
    expect(
      await seriesOf(parquetWriteBuffer({ columnData, kvMetadata: [{ key: "pandas", value }] })),
    ).toEqual(one(times));
  });
});
