import { isRecord } from "@pathcast/core/kit";
import { checkCell, checkSize } from "./builder";
import { type Cell, Column } from "./column";
import type { Table } from "./table";

const DEEPEST = 4;

/** A value of JSON or JavaScript as a cell. A Date is written in UTC. */
export function cellOf(value: unknown): Cell {
  if (typeof value === "number" || typeof value === "string") return value;
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (typeof value !== "object" || value === null) return String(value ?? "");
  return "(a list or an object)";
}

/** Makes a column of each key, and of each key of a nested object. */
export class RecordBuilder {
  rows = 0;
  readonly #columns = new Map<string, { column: Column; filled: number }>();

  add(record: unknown): void {
    this.#addFields(isRecord(record) ? record : { value: record }, "", 0);
    this.rows++;
    for (const entry of this.#columns.values()) {
      if (entry.filled < this.rows) entry.column.push("");
      entry.filled = this.rows;
    }
    checkSize(this.rows, this.#columns.size);
  }

  finish(): Table {
    const columns = Array.from(this.#columns.values(), ({ column }) => column);
    return { columns, rows: this.rows, rowNumber: (row) => row + 1 };
  }

  #addFields(record: Record<string, unknown>, prefix: string, depth: number): void {
    for (const key of Object.keys(record)) {
      const [name, value] = [prefix + key, plainValue(record[key])];
      if (isRecord(value) && depth < DEEPEST) {
        this.#addFields(value, `${name}.`, depth + 1);
        continue;
      }
      let entry = this.#columns.get(name);
      if (!entry) {
        checkSize(this.rows, this.#columns.size + 1);
        entry = { column: new Column(name, this.rows), filled: this.rows };
        this.#columns.set(name, entry);
      }
      if (entry.filled > this.rows) continue;
      entry.column.push(checkCell(cellOf(value), this.rows + 1, name));
      entry.filled++;
    }
  }
}

/** Libraries' own types, such as a decimal or a Temporal date, say through `toJSON` what they stand for. */
function plainValue(value: unknown): unknown {
  return isRecord(value) && typeof value.toJSON === "function" ? (value.toJSON() ?? String(value)) : value;
}
