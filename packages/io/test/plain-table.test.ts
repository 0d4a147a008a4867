import { expect, test } from "vitest";
import { columnsOfRows, readColumns } from "../src/index";
import { bytesOf, workbook } from "./support";

test("a file's columns are read as what the caller asks for", async () => {
  const text = "Events\n\nshop;from;to;total\n007;21.09.2024;;1.250,5\n\n007;21.09.2024;03.10.2024;\n";
  const table = await readColumns(bytesOf(text));
  expect([table.columns, table.size, table.rowNumber(1), table.kind("from")]).toEqual([
    ["shop", "from", "to", "total"],
    2,
    6,
    "date",
  ]);
  expect(table.texts("shop")).toEqual(["007", "007"]);
  expect([table.times("from"), table.times("to")]).toEqual([
    ["2024-09-21", "2024-09-21"],
    [null, "2024-10-03"],
  ]);
  expect([...table.numbers("total")]).toEqual([1250.5, Number.NaN]);
});

test("a workbook's percentages are told from the amounts beside them", async () => {
  const Events = [
    ["name", "effect"],
    ["Fair", { xml: 's="2"><v>0.07</v>' }],
    ["Flyer", 40],
  ];
  expect((await readColumns(workbook({ Events }))).texts("effect")).toEqual(["7%", "40"]);
});

test("the columns of objects are read in the same way", () => {
  const table = columnsOfRows([{ at: new Date(Date.UTC(2025, 0, 1, 9, 10)), step: 3, name: "Fair" }]);
  expect([table.times("at"), table.times("step")]).toEqual([["2025-01-01T09:10:00Z"], [3]]);
  expect(() => table.numbers("name")).toThrow('"Fair" (row 1, column "name") is not a finite number');
  expect(() => table.times("name")).toThrow('"Fair" (row 1, column "name") is not a date');
  expect(() => table.texts("when")).toThrow('There is no column "when"');
});
