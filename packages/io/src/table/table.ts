import { counted, describeValue } from "@pathcast/core/kit";
import { unreadable } from "../errors";
import { listed } from "../words";
import type { Column } from "./column";

/** The cells below a header, whatever the format. Titles are gone, but totals and footnotes are not. */
export interface Table {
  columns: Column[];
  rows: number;
  /** The number that a spreadsheet shows for a row. */
  rowNumber(row: number): number;
  /** For a table that was turned: the file's name for the column that a row's value came from. */
  origin?(row: number): string;
  /** Columns that say what a series is, and so hold neither its times nor its values. */
  labels?: Column[];
  /** Where the file itself keeps series apart, as in a list each: which of them a row is from. */
  records?: Column;
  /** The rows that are known not to be data, such as comment lines. */
  comments?: number[];
  /** The number of the header's row, if the table came from rows and has one. */
  headerRow?: number;
  /** The last line above the header. */
  title?: string;
  /** A fault of the file that may be the cause if no series can be read. */
  flaw?: string;
  /** Whether a program handed over the rows, and so may have made their times on this machine's clock. */
  isLocal?: boolean;
  /** Set for delimited text. */
  delimiter?: string;
  /** Rows that had figures beyond the last column, and the first such figure. */
  overflow?: Map<number, string>;
}

/** A cell and its place, for a message. */
export function describeCell(table: Table, column: Column, row: number): string {
  const name = (column === table.columns.at(-1) && table.origin?.(row)) || column.name;
  return `${describeValue(column.at(row))} (row ${table.rowNumber(row)}, column ${describeValue(name)})`;
}

/** `describeCell` for the first row that has this code. */
export function describeCode(table: Table, column: Column, code: number): string {
  return describeCell(table, column, column.codes.indexOf(code));
}

/** The error for a row that has `cell` beyond the last column. */
export function overflowing({ rowNumber, columns, delimiter }: Table, row: number, cell: string): Error {
  return unreadable(
    `Row ${rowNumber(row)} has more cells than the table's ${counted(columns.length, "column")}, at ${listed([cell])}. Put quotes around any cell that holds ${listed([delimiter ?? ","])}. If the table was misread, \`delimiter\` names what stands between cells, and \`header\` the row of names.`,
  );
}

/** The codes that occur in `column`, but for the empty cell and the rows that are `skipped`. */
export function usedCodes(column: Column, skipped: Uint8Array): Uint32Array {
  const { codes } = column;
  const used = new Uint8Array(column.size);
  for (let row = 0; row < codes.length; row++) if (!skipped[row]) used[codes[row]] = 1;
  const list = new Uint32Array(column.size);
  let count = 0;
  for (let code = 1; code < used.length; code++) if (used[code]) list[count++] = code;
  return list.subarray(0, count);
}

/** Names for columns: "column 3" where there is none, and "sales (2)" for a second "sales". */
export function uniqueNames(given: readonly string[]): string[] {
  const taken = new Set<string>();
  const copies = new Map<string, number>();
  return given.map((text, index) => {
    const base = text || `column ${index + 1}`;
    let name = base;
    while (taken.has(name)) {
      copies.set(base, (copies.get(base) ?? 1) + 1);
      name = `${base} (${copies.get(base)})`;
    }
    taken.add(name);
    return name;
  });
}
