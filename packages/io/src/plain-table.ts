import { PathcastError } from "@pathcast/core";
import { formatMoment } from "@pathcast/core/kit";
import { readNumberColumns } from "./cells/number-column";
import { readTimeColumn } from "./cells/time-column";
import type { Settings } from "./options";
import { namesOf } from "./roles/names";
import { profileOf } from "./roles/profile";
import { CellReader } from "./series/cells";
import { overflowing, type Table } from "./table/table";
import { listed } from "./words";

/** A table whose columns have no roles. Each is read as what the caller knows it to be, with a cell for each row. */
export interface PlainTable {
  /** The names of the columns. */
  readonly columns: readonly string[];
  /** The number of rows, without empty ones and comments. */
  readonly size: number;
  /** Sentences on what was chosen. Reading a column may add some. */
  readonly notes: readonly string[];
  /** The number by which messages call a row. */
  rowNumber(row: number): number;
  /** What a column mostly holds. */
  kind(column: string): "empty" | "number" | "date" | "text";
  /** The cells as typed, "" if empty. */
  texts(column: string): string[];
  /** NaN if missing. Throws a `PathcastError` that names the first cell which is no number. */
  numbers(column: string): Float64Array;
  /** ISO 8601 times or whole numbers, null if empty. Throws a `PathcastError` that names the first cell which is no time. */
  times(column: string): (string | number | null)[];
}

export function plainTable(table: Table, settings: Settings, notes: string[]): PlainTable {
  const skipped = new Uint8Array(table.rows).fill(1);
  for (const { codes } of table.columns)
    for (let row = 0; row < codes.length; row++) if (codes[row]) skipped[row] = 0;
  for (const row of table.comments ?? []) skipped[row] = 1;
  const rows = Uint32Array.from(skipped.keys()).filter((row) => !skipped[row]);
  for (const [row, cell] of table.overflow ?? []) if (!skipped[row]) throw overflowing(table, row, cell);
  const columns = namesOf(table.columns);
  const cells = new CellReader(table, settings);
  const find = (name: string) => {
    if (columns.includes(name)) return table.columns[columns.indexOf(name)];
    throw new PathcastError(
      "UNKNOWN_COLUMN",
      `There is no column ${listed([name])}. The columns are ${listed(columns, 20)}.`,
    );
  };
  /** Each distinct cell is made once. */
  const byCode = <Cell>(name: string, make: (code: number) => Cell) => {
    const { codes, size } = find(name);
    const made = Array.from({ length: size }, (_, code) => make(code));
    return Array.from(rows, (row) => made[codes[row]]);
  };
  return {
    columns,
    size: rows.length,
    notes,
    rowNumber: (row) => table.rowNumber(rows[row]),
    kind: (name) => profileOf(find(name)).kind,
    texts(name) {
      const column = find(name);
      return byCode(name, (code) => String(column.cell(code)));
    },
    numbers: (name) =>
      cells.numbers(find(name), readNumberColumns(table, [find(name)], skipped, settings, notes)[0], rows),
    times(name) {
      const times = readTimeColumn(table, find(name), skipped, settings, notes);
      const {
        column: { codes },
        walls,
        offsets,
        dateOnly,
        steps,
      } = times;
      cells.times(
        times,
        rows.filter((row) => codes[row] !== 0),
      );
      return byCode(name, (code) => {
        const [wall, offset] = [walls[code], offsets?.[code]];
        if (Number.isNaN(wall)) return null;
        return steps
          ? wall
          : formatMoment({ wall, offset: Number.isNaN(offset) ? undefined : offset, dateOnly });
      });
    },
  };
}
