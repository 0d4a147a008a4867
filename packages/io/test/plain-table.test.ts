import { expect, test } from "vitest";
import { columnsOfRows, readColumns } from "../src/index";
import { bytesOf } from "./support";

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

test("so are those of objects", () => {
  const table = columnsOfRows([{ at: new Date(Date.UTC(2025, 0, 1, 9, 10)), step: 3, name: "Fair" }]);
  expect([table.times("at"), table.times("step")]).toEqual([["2025-01-01T09:10:00Z"], [3]]);
  expect(() => table.numbers("name")).toThrow('"Fair" (row 1, column "name") is not a finite number');
  expect(() => table.times("name")).toThrow('"Fair" (row 1, column "name") is not a date');
  expect(() => table.texts("when")).toThrow('There is no column "when"');
});
