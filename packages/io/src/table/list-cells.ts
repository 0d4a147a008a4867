import { profileOf } from "../roles/profile";
import type { Cell, Column } from "./column";
import { seriesKeys } from "./lists";
import { RecordBuilder } from "./records";
import type { Table } from "./table";

/** A table whose cells hold whole series, such as [5, 6, 7], with a row for each item. Any other is returned as it is. */
export function unfoldListCells(table: Table, notes: string[]): Table {
  const isList = (cell: Cell) => /^\[.*\]$/s.test(String(cell));
  const holdsLists = (column: Column) =>
    isList(column.cell(1)) && profileOf(column).kind === "text" && profileOf(column).sample.every(isList);
  const lists = table.columns.filter((column) => column.size > 1 && holdsLists(column));
  if (lists.length === 0) return table;
  const recordOf = (row: number) =>
    Object.fromEntries(
      table.columns.map((column) => [
        column.name,
        lists.includes(column) ? itemsOf(column.at(row)) : column.at(row),
      ]),
    );
  if (seriesKeys(recordOf(0)).length === 0) return table;
  const rows = Array.from({ length: table.rows }, (_, row) => row).filter((row) =>
    lists.some((column) => column.at(row) !== ""),
  );
  const builder = new RecordBuilder(notes);
  for (const row of rows) builder.add(recordOf(row));
  const unfolded = builder.finish();
  return { ...unfolded, rowNumber: (row) => table.rowNumber(rows[unfolded.rowNumber(row) - 1]) };
}

/** Python puts commas between the items, and NumPy spaces. */
function itemsOf(cell: Cell): Cell[] {
  const inner = String(cell).slice(1, -1).trim();
  return inner
    .split(inner.includes(",") ? "," : /\s+/)
    .map((item) => item.trim().replace(/^['"]|['"]$/g, ""))
    .map((item) =>
      /^[-\d.e+]+$/i.test(item) && Number.isFinite(Number(item))
        ? Number(item)
        : item === "..."
          ? "(items left out)"
          : item,
    );
}
