import { counted } from "@pathcast/core/kit";
import { kindOf } from "../cells/kind";
import type { Times } from "../cells/time-column";
import type { Cell, Column } from "../table/column";
import { overflowing, type Table } from "../table/table";
import { listed } from "../words";
import { isTotalLabel } from "./names";
import { roughNumbers, sumsUp } from "./totals";

const FOOTER_ROWS = 30;
const MOST_NOTED = 5;

/** Finds the rows that are not data: empty ones, repeated headers, units, totals and footnotes. */
export class RowFilter {
  /** 1 for each such row. */
  readonly skipped: Uint8Array;
  #empty = 0;
  #others = 0;
  readonly #noted: number[] = [];

  constructor(private readonly table: Table) {
    this.skipped = new Uint8Array(table.rows);
  }

  /** A total or a remark at the foot may have a sum or a date under the times too, so it goes before they are read. */
  skipFinalTotals(time: Column | undefined): void {
    const { rows, columns } = this.table;
    for (const row of this.table.comments ?? []) this.#skip(row);
    for (let row = rows - 1; row >= Math.max(1, rows - FOOTER_ROWS); row--) {
      const isUnique = ({ codes }: Column) =>
        codes.indexOf(codes[row]) === row && codes.lastIndexOf(codes[row]) === row;
      const first = columns.find((column) => column.at(row) !== "");
      if (!first || this.skipped[row]) continue;
      const cell = first.at(row);
      const hasNumbers = columns.some((column) => kindOf(column.at(row)) === "number");
      // A shop may be called Total Wine, so a row that has a time or needs none must add up.
      const couldBeData = hasNumbers && (!time || (first !== time && kindOf(time.at(row)) !== "empty"));
      const isTotal =
        isTotalLabel(cell) &&
        String(cell).split(" ").length <= 3 &&
        (!couldBeData || this.#isBorneOut(row, first, time));
      const isSetApart = String(cell).endsWith(":") || this.#cells(row - 1).length === 0;
      const isRemark = !hasNumbers && kindOf(cell) === "text" && isSetApart;
      if ((isTotal || isRemark) && (first === time || first === columns[0]) && isUnique(first))
        this.#skip(row);
      else if (hasNumbers && kindOf(time?.at(row) ?? cell) !== "text") return;
    }
  }

  /** Skips the rows without a time that are plainly not data. Any other will fail its series. */
  skipUntimed(times: Times, figures: readonly Column[]): void {
    const { codes } = times.column;
    const isTimed = (row: number) => !this.skipped[row] && !Number.isNaN(times.walls[codes[row]]);
    const timedCodes = new Map<Column, Set<number>>();
    const hasTimedRow = (column: Column, row: number) => {
      if (!timedCodes.has(column))
        timedCodes.set(column, new Set(column.codes.filter((_, other) => isTimed(other))));
      return timedCodes.get(column)?.has(column.codes[row]);
    };
    let last = codes.length - 1;
    while (last >= 0 && !isTimed(last)) last--;
    const first = codes.findIndex((_, row) => isTimed(row));
    for (let row = 0; row < codes.length && last >= 0; row++) {
      if (this.skipped[row] || isTimed(row)) continue;
      const label = times.column.at(row);
      const hasFigures = figures.some((column) => kindOf(column.at(row)) === "number");
      // A word alone, or before a colon, is a label; "Febuary 2024" is a mistyped date.
      const isLabel = /^\D{4,}(:|$)/.test(String(label));
      const isFooter =
        row > last && hasFigures && (isLabel || (kindOf(label) !== "date" && this.#sumsUp(row, figures)));
      // Below the header, labelled rows describe the columns. A quote of the unfinished day has a time for its date.
      const isHeading =
        row < first && first <= FOOTER_ROWS && /^(?!invalid)\p{L}\D*(:|$)/iu.test(String(label));
      const isLive =
        (row < first || row > last) && times.dateOnly && /^\D*\d\d?:\d\d(:\d\d)?\D*$/.test(String(label));
      // A date that was commented out, one that `joinTime` found no place for, or a year's own figure.
      const isStruckOut = /^#[ \d]|annual/i.test(String(label));
      const isHeader = String(label).toLowerCase() === times.column.name.toLowerCase();
      if (
        !hasFigures ||
        isFooter ||
        isHeading ||
        isLive ||
        (row === 0 &&
          label === "" &&
          figures.some((column) => sumsUp(column, row, Uint32Array.from(codes.keys()).subarray(1)))) ||
        isHeader ||
        times.subtotals.has(codes[row]) ||
        this.table.columns.some((column) => isTotalLabel(column.at(row)) && !hasTimedRow(column, row)) ||
        isStruckOut
      )
        this.#skip(row);
    }
  }

  /** For rows without times. In a single column, an empty line between numbers is a missing value. */
  skipAround(figures: readonly Column[], notes: string[]): void {
    const { rows, columns } = this.table;
    const has = (row: number, kind: string) => figures.some((column) => kindOf(column.at(row)) === kind);
    const isBlank = (row: number) => codes.every((column) => column[row] === 0);
    const codes = columns.map((column) => column.codes);
    let [first, last] = [0, rows - 1];
    while (first < rows && !has(first, "number")) first++;
    while (last >= 0 && (this.skipped[last] || !has(last, "number"))) last--;
    if (last < first) return;
    if (columns.length === 1 && this.#sumsUp(last, figures)) this.#skip(last--);

    let blanks = 0;
    for (let row = first; row <= last; row++) blanks += Number(isBlank(row));
    const doubleSpaced =
      blanks > 1 &&
      2 * blanks === last - first &&
      codes[0].every((code, row) => (row - first) % 2 === 0 || row < first || row > last || code === 0);
    const keepsBlanks = columns.length === 1 && !doubleSpaced;
    if (keepsBlanks && blanks > 0)
      notes.push(`Read ${counted(blanks, "empty line")} between the numbers as missing.`);
    const nameCodes = figures.map((column) =>
      column.codes.find((code, row) => row < 1e5 && column.cell(code) === column.name),
    );
    const figureCodes = figures.map((column) => column.codes);
    for (let row = 0; row < rows; row++) {
      if (this.skipped[row]) continue;
      const inside = row >= first && row <= last;
      const isNoise = isBlank(row)
        ? !(inside && keepsBlanks)
        : inside
          ? figureCodes.every((column, index) => column[row] === nameCodes[index])
          : has(row, "text") || (row > last && this.#isFootnote(row));
      if (isNoise) this.#skip(row);
    }
  }

  /** Refuses a row with too many cells, and says what was skipped. */
  finish(notes: string[]): void {
    const { overflow, rowNumber } = this.table;
    const last = this.skipped.lastIndexOf(0);
    for (const [row, cell] of overflow ?? []) {
      if (row < 0) continue;
      const cells = this.#cells(row);
      const isFootnote = row > last && last >= 0 && !cells.some((other) => kindOf(other) === "date");
      if (this.skipped[row] && (isFootnote || cells.some(isTotalLabel))) continue;
      throw overflowing(this.table, row, cell);
    }
    for (const row of this.#noted.sort((a, b) => a - b)) {
      notes.push(
        `Skipped row ${rowNumber(row)}, which is not data: ${listed([this.#cells(row).join(" ")])}.`,
      );
    }
    if (this.#others > MOST_NOTED)
      notes.push(`Skipped ${counted(this.#others - MOST_NOTED, "more such row")}.`);
    if (this.#empty > 0) notes.push(`Skipped ${counted(this.#empty, "empty row")}.`);
  }

  #cells(row: number): Cell[] {
    return this.table.columns.map((column) => column.at(row)).filter((cell) => cell !== "");
  }

  #skip(row: number): void {
    this.skipped[row] = 1;
    if (this.table.columns.every((column) => column.at(row) === "")) this.#empty++;
    else if (++this.#others <= MOST_NOTED) this.#noted.push(row);
  }

  /** Whether a row is just one text that occurs nowhere above. */
  #isFootnote(row: number): boolean {
    const filled = this.table.columns.filter((column) => kindOf(column.at(row)) !== "empty");
    return (
      filled.length === 1 &&
      kindOf(filled[0].at(row)) === "text" &&
      filled[0].codes[row - 1] !== filled[0].codes[row]
    );
  }

  /** Whether a row has the sum or mean of those above that are no totals: of all, or of those at its time. */
  #isBorneOut(last: number, label: Column, time: Column | undefined): boolean {
    const isTotal = Array.from({ length: label.size }, (_, code) => isTotalLabel(label.cell(code)));
    const [labels, times] = [label.codes, time?.codes];
    const above = Uint32Array.from({ length: last }, (_, row) => row).filter(
      (row) => !this.skipped[row] && !isTotal[labels[row]],
    );
    const figures = this.table.columns.filter(
      (column) => column !== time && kindOf(column.at(last)) === "number",
    );
    return [above, above.filter((row) => times?.[row] === times?.[last])].some((rows) =>
      figures.slice(0, 4).some((column) => sumsUp(column, last, rows)),
    );
  }

  /** Whether a row without a label holds the sum of several numbers above it. */
  #sumsUp(last: number, figures: readonly Column[]): boolean {
    if (last < this.table.rows - FOOTER_ROWS) return false;
    const column = figures.find((figure) => kindOf(figure.at(last)) === "number");
    return ([".", ","] as const).some((mark) => {
      if (!column) return false;
      const numbers = roughNumbers(column, mark);
      const { codes } = column;
      let [sum, largest] = [0, 0];
      for (let row = 0; row < last; row++) {
        if (this.skipped[row]) continue;
        sum += numbers[codes[row]];
        largest = Math.max(largest, Math.abs(numbers[codes[row]]));
      }
      const needed = this.table.columns.length === 1 ? 4 : 1;
      return Math.abs(sum) > needed * largest && Math.abs(sum - numbers[codes[last]]) <= 1e-6 * Math.abs(sum);
    });
  }
}
