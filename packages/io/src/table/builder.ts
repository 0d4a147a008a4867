import { counted, invalidOption } from "@pathcast/core/kit";
import { checkLimit, limitOf } from "../limits";
import { isNamed, isTotalLabel, TIME_NAMES } from "../roles/names";
import { listed } from "../words";
import { type Cell, Column, tidy } from "./column";
import { findLayout, withYears } from "./header";
import { type Table, uniqueNames } from "./table";

/** The header is sought among this many rows, or fewer if they hold this many cells. */
const HEAD_ROWS = 200;
const HEAD_CELLS = 200_000;
const MOST_OVERFLOWS = 1000;
const CELL_LENGTH = /* @__PURE__ */ limitOf("cellLength");

export function checkCell(cell: Cell, rowNumber: number, column: number | string): Cell {
  if (typeof cell === "string" && cell.length > CELL_LENGTH) {
    checkLimit("cellLength", cell.length, `The cell in row ${rowNumber}, column ${column}`);
  }
  return cell;
}

export function checkSize(rows: number, columns: number): void {
  checkLimit("columns", columns);
  checkLimit("rows", rows);
  checkLimit("cells", rows * columns);
}

/** Takes the rows of a sheet or of delimited text, finds the header, and keeps the rest in columns. */
export class TableBuilder {
  /** The rows taken so far, titles included. */
  seen = 0;
  #head: Cell[][] = [];
  #headCells = 0;
  #columns: Column[] | undefined;
  #start = 0;
  #rows = 0;
  #usualLength = 0;
  #headerRow: number | undefined;
  #title: string | undefined;
  /** The comments by their place among all rows, and totals in the margin by theirs below the header. */
  readonly #comments: number[] = [];
  readonly #asides: number[] = [];
  readonly #overflow = new Map<number, string>();

  constructor(
    private readonly notes: string[],
    private readonly header?: number,
    private readonly delimiter?: string,
  ) {}

  add(rows: readonly (readonly Cell[])[]): void {
    for (const row of rows) {
      this.seen++;
      checkLimit("columns", row.length);
      for (let index = 0; index < row.length; index++) checkCell(row[index], this.seen, index + 1);
      if (this.#columns) this.#store(this.#columns, row);
      else this.#hold(row);
    }
    checkSize(this.#rows, this.#columns?.length ?? 0);
  }

  /** Takes a comment line, which keeps its number. Those before the first row are simply passed over. */
  addComment(text: string): void {
    if (!this.#columns && this.seen === this.#start) {
      [this.seen, this.#start] = [this.seen + 1, this.#start + 1];
      return;
    }
    this.#comments.push(this.seen);
    this.add([[text.slice(0, 200)]]);
  }

  /** Refuses a table that will have this many rows, titles included. */
  checkTotal(rows: number): void {
    if (this.#columns) checkSize(rows - this.#start, this.#columns.length);
  }

  finish(): Table {
    const columns = this.#columns ?? this.#open();
    const [first, delimiter] = [this.#start + 1, this.delimiter];
    return {
      columns,
      rows: this.#rows,
      rowNumber: (row) => first + row,
      comments: [
        ...this.#comments.map((row) => row - this.#start).filter((row) => row >= 0),
        ...this.#asides,
      ],
      title: this.#title,
      headerRow: this.#headerRow,
      delimiter,
      overflow: this.#overflow,
    };
  }

  #hold(row: readonly Cell[]): void {
    if (this.seen < (this.header ?? 0)) {
      this.#start++;
      return;
    }
    this.#head.push(row.map((cell) => (typeof cell === "string" ? tidy(cell) : cell)));
    this.#headCells += row.length;
    if (this.#head.length >= HEAD_ROWS || this.#headCells >= HEAD_CELLS) this.#open();
  }

  #open(): Column[] {
    const head = this.#head;
    if (this.header && head.length === 0)
      throw invalidOption("header", `one of the ${this.seen} rows`, this.header);
    const found = findLayout(head);
    const { header, start } =
      this.header === undefined
        ? found
        : { header: this.header > 0 ? 0 : undefined, start: Math.min(1, this.header) };
    const names = header === undefined ? [] : head[header].map(String);
    const dated = header ? withYears(names, head[header - 1]) : undefined;
    if (dated) names.splice(0, names.length, ...dated);
    if (header !== undefined && hasRowNames(names, found.data, this.delimiter)) names.unshift("");
    if (header !== undefined) names[0] = indexName(head.slice(start, start + 2)) ?? names[0] ?? "";

    const titles = head
      .slice(0, (header ?? start) - Number(Boolean(dated)))
      .flatMap((row) => row.filter((cell) => cell !== "").join(" ") || []);
    const above = titles.filter((title) => !/^sep=/i.test(title));
    if (header !== undefined) this.#headerRow = this.#start + header + 1;
    this.#title = above.at(-1);
    if (above.length > 0)
      this.notes.push(`Skipped ${counted(above.length, "row")} above the table: ${listed(above, 2)}.`);
    if (header === undefined && this.header === undefined && found.data.length > 0) {
      this.notes.push("Found no header, so the first row is data; `header` names the row of a header.");
    }

    // In text, a row longer than the others has a cell that was split, so it must not widen the table.
    const lengths = (found.data.length > 0 ? found.data : head).map((row) => row.length);
    const shortest = Math.min(
      ...lengths.filter((length) => length > 1 || lengths.every((other) => other <= 1)),
    );
    const width = this.delimiter
      ? names.length || (lengths.length > 0 ? shortest : 0)
      : Math.max(names.length, ...lengths);
    const columns = uniqueNames(Array.from({ length: width }, (_, index) => names[index] ?? "")).map(
      (name) => new Column(name),
    );
    this.#usualLength = Math.max(width, shortest);
    for (const row of head.slice(start)) this.#store(columns, row);
    this.#start += start;
    this.#columns = columns;
    this.#head = [];
    return columns;
  }

  #store(columns: Column[], row: readonly Cell[]): void {
    for (let index = 0; index < columns.length; index++) columns[index].push(row[index] ?? "");
    if (row.length > columns.length && this.#overflow.size < MOST_OVERFLOWS) {
      const isSplit = this.delimiter === "," && row.length > this.#usualLength;
      const figure =
        row.slice(columns.length).find((cell) => /^\W{0,3}\d/.test(String(cell))) ??
        // The halves of 1,234 without quotes may push only an empty cell over the edge.
        (isSplit ? /(?<=,\W?)\d{1,3},\d{3}(?=[,.])/.exec(`,${row},`)?.[0] : undefined);
      if (figure !== undefined) this.#overflow.set(this.#rows, String(figure));
    }
    // Google Analytics names its total beyond the last column.
    if (row.length > columns.length && row[0] === "" && isTotalLabel(row[columns.length]))
      this.#asides.push(this.#rows);
    this.#rows++;
  }
}

/**
 * R's write.table, and a table printed by R or pandas, number the rows in a first column that the header
 * leaves out. Between commas only R's count from 1 is trusted, since a split 1,234 also lengthens a row.
 */
function hasRowNames(
  names: readonly string[],
  data: readonly (readonly Cell[])[],
  delimiter?: string,
): boolean {
  const first = delimiter === "," ? 1 : Number(data[0]?.[0]);
  return (
    data.length > 1 &&
    data.every(
      (row, index) =>
        row.length === names.length + 1 && row[0] === `${first + index}` && row[names.length] !== "",
    )
  );
}

/** Under a header of several rows, pandas gives the name of the times a row of its own. */
function indexName(rows: readonly (readonly Cell[])[]): string | undefined {
  const isName = ([name, ...rest]: readonly Cell[]) =>
    rest.length > 0 && rest.every((cell) => cell === "") && isNamed({ name: String(name) }, ...TIME_NAMES);
  return rows.find(isName)?.[0].toString();
}
