import { isRecord } from "@pathcast/core/kit";
import { isNamed, TIME_NAMES } from "../roles/names";
import { listed } from "../words";
import { checkCell, checkSize } from "./builder";
import { type Cell, Column } from "./column";
import { type Row, seriesKeys, unfold } from "./lists";
import { isPlain, plainValue } from "./objects";
import type { Table } from "./table";

const DEEPEST = 4;

/** A value of JSON or JavaScript as a cell. A Date is written in UTC. */
export function cellOf(value: unknown): Cell {
  if (typeof value === "number" || typeof value === "string") return value;
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (typeof value !== "object" || value === null) return String(value ?? "");
  return "(a list or an object)";
}

/** Makes a column of each key, and of each key of a nested object. A series in a list gets a row for each item. */
export class RecordBuilder {
  records = 0;
  /** The columns that had a Date, and those that had an object which says nothing of itself. */
  readonly dated = new Set<Column>();
  readonly opaque = new Set<Column>();
  #rows = 0;
  readonly #columns = new Map<string, { column: Column; filled: number }>();
  /** The keys of the lists, as the first record has them. */
  #listKeys: string[] | undefined;
  readonly #recordNumbers = new Column("series");
  readonly #labels = new Set<Column>();
  #isUndated = false;

  /** An instance of a class is taken apart only if one of the `wanted` names lies within it. */
  constructor(
    private readonly notes: string[],
    private readonly wanted: readonly string[] = [],
  ) {}

  add(given: unknown): void {
    const record = isRecord(given) ? given : { value: given };
    this.records++;
    // An empty list does not show whether lists hold series, and has no rows to give if they do.
    const isOpen =
      !this.#listKeys &&
      Object.entries(record).some(
        ([name, value]) => Array.isArray(value) && value.length === 0 && isNamed({ name }, "target", "list"),
      );
    if (isOpen && !Object.values(record).some((value) => typeof value === "number")) {
      this.notes.push(`Skipped record ${this.records}, whose list is empty.`);
      return;
    }
    this.#listKeys ??= seriesKeys(record);
    if (this.#listKeys.length > 0) this.#addLists(record, this.#listKeys, {}, 0);
    else this.#addRow(record);
  }

  finish(): Table {
    const columns = Array.from(this.#columns.values(), ({ column }) => column);
    const table = { columns, rows: this.#rows, rowNumber: (row: number) => row + 1 };
    if (!this.#listKeys?.length) return table;
    const undated = this.#isUndated ? ' A "start" dates them only with a "freq" beside it, such as "D".' : "";
    this.notes.push(`Read the lists under ${listed(this.#listKeys)}.${undated}`);
    const records = this.#recordNumbers;
    // A list within each dated record, such as the items of an order, is no series.
    const labels = [...this.#labels];
    const isDated =
      labels.some((column) => isNamed(column, "time")) &&
      !columns.some((column) => !labels.includes(column) && isNamed(column, ...TIME_NAMES));
    const rowNumber = (row: number) => Number(records.at(row));
    return isDated ? { ...table, rowNumber } : { ...table, rowNumber, labels, records };
  }

  #addLists(record: Row, keys: readonly string[], outer: Row, depth: number): void {
    const { labels: own, rows } = unfold(record, keys);
    const labels = { ...outer, ...own };
    this.#isUndated ||= "start" in labels;
    const inner = depth < DEEPEST ? seriesKeys(rows[0]) : [];
    for (const row of rows) {
      if (inner.length > 0) this.#addLists(row, inner, labels, depth + 1);
      else {
        this.#addFields(labels, "", 0, this.#labels);
        // An item may have a name of its own, beside that of its series.
        this.#addRow(Object.keys(row).some((key) => key in labels) ? { [keys[0]]: row } : row);
        this.#recordNumbers.push(this.records);
      }
    }
  }

  #addRow(record: Row): void {
    this.#addFields(record, "", 0);
    this.#rows++;
    for (const entry of this.#columns.values()) {
      if (entry.filled < this.#rows) entry.column.push("");
      entry.filled = this.#rows;
    }
    checkSize(this.#rows, this.#columns.size);
  }

  #isWanted(name: string): boolean {
    return this.wanted.some((wanted) => wanted.toLowerCase().includes(`${name.toLowerCase()}.`));
  }

  #addFields(record: Row, prefix: string, depth: number, found?: Set<Column>): void {
    for (const key of Object.keys(record)) {
      const [name, value] = [prefix + key, plainValue(record[key])];
      const isObject = isRecord(value) && !(value instanceof Date);
      if (isObject && depth < DEEPEST && (isPlain(value) || this.#isWanted(name))) {
        this.#addFields(value, `${name}.`, depth + 1, found);
        continue;
      }
      let entry = this.#columns.get(name);
      if (!entry) {
        checkSize(this.#rows, this.#columns.size + 1);
        entry = { column: new Column(name, this.#rows), filled: this.#rows };
        this.#columns.set(name, entry);
      }
      found?.add(entry.column);
      if (value instanceof Date) this.dated.add(entry.column);
      else if (isObject && !isPlain(value)) this.opaque.add(entry.column);
      else if (value !== record[key] && isRecord(record[key])) entry.column.zone ??= zoneOf(record[key]);
      if (entry.filled > this.#rows) continue;
      entry.column.push(checkCell(cellOf(value), this.records, name));
      entry.filled++;
    }
  }
}

/** Luxon's times know their zone by name. */
function zoneOf({ zoneName }: Row): string | undefined {
  return typeof zoneName === "string" ? zoneName : undefined;
}
