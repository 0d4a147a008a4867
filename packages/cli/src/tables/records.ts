import { formatCsv, type OutputCell } from "@pathcast/io";

/** A cell that JSON keeps as it is, and that CSV holds as JSON text. */
export type Cell = OutputCell | object;

/** Writes rows piece by piece, as CSV or as a JSON array with an object for each. */
export class RecordWriter {
  private started = false;

  constructor(
    private readonly format: "csv" | "json",
    private readonly idNames: readonly string[],
  ) {}

  /** The text of some rows of the series `key`. Every row of a file must have the same fields. */
  rows(key: readonly string[], records: readonly Record<string, Cell>[]): string {
    const fields = Object.keys(records[0]);
    const names = [...this.idNames.map((name) => (fields.includes(name) ? `${name}_` : name)), ...fields];
    const rows = records.map((record) => [...key, ...Object.values(record)]);
    const first = !this.started;
    this.started = true;
    if (this.format === "csv")
      return formatCsv([...(first ? [names] : []), ...rows.map((row) => row.map(csvCell))]);
    const objects = rows.map((row) =>
      Object.fromEntries(names.map((name, index) => [name, row[index] ?? null])),
    );
    return (first ? "[" : ",") + objects.map((object) => `\n${JSON.stringify(object)}`).join(",");
  }

  end(): string {
    return this.format === "json" ? "\n]\n" : "";
  }
}

function csvCell(cell: Cell): OutputCell {
  return typeof cell === "object" && cell !== null ? JSON.stringify(cell) : cell;
}
