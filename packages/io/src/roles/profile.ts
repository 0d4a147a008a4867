import { type CellKind, kindOf } from "../cells/kind";
import type { Cell, Column } from "../table/column";

/** What a column mostly holds. */
export interface Profile {
  kind: CellKind;
  /** Some of its distinct cells that are not missing, in the order in which they first occur. */
  sample: Cell[];
}

const SAMPLE_SIZE = 200;
const profiles = /* @__PURE__ */ new WeakMap<Column, Profile>();

/** The profile of a column that is complete. */
export function profileOf(column: Column): Profile {
  const known = profiles.get(column);
  if (known) return known;
  const { codes, size } = column;
  // Rows are counted, not distinct cells: a column of zeros must outweigh its footnotes.
  const rows = new Uint32Array(size);
  for (let row = 0; row < codes.length; row++) rows[codes[row]]++;
  const counts = { empty: 0, number: 0, date: 0, text: 0 };
  const sample: Cell[] = [];
  for (let code = 1; code < size; code += Math.ceil(size / SAMPLE_SIZE)) {
    const cell = column.cell(code);
    const kind = kindOf(cell);
    counts[kind] += rows[code];
    if (kind !== "empty") sample.push(cell);
  }
  const figures = counts.number + counts.date;
  const isText = figures === 0 || counts.text > figures + 2;
  const kind =
    sample.length === 0 ? "empty" : isText ? "text" : counts.date > 0.6 * counts.number ? "date" : "number";
  profiles.set(column, { kind, sample });
  return { kind, sample };
}

/** Whether a regressor is one of numbers, and not of categories. */
export function holdsNumbers(column: Column): boolean {
  return /number|empty/.test(profileOf(column).kind);
}

export function columnsOfKind(columns: readonly Column[], kind: CellKind): Column[] {
  return columns.filter((column) => profileOf(column).kind === kind);
}

/** The numbers in the first rows of a column, as far as they are written plainly. */
export function firstNumbers(column: Column): number[] {
  const cells = Array.from(column.codes.subarray(0, SAMPLE_SIZE), (code) => column.cell(code));
  return cells
    .filter((cell) => cell !== "")
    .map(Number)
    .filter(Number.isFinite);
}

/** Whether a column numbers the rows from 0 or 1. */
export function countsRows(column: Column): boolean {
  const numbers = firstNumbers(column);
  return (
    numbers.length > 1 &&
    Math.abs(numbers[0] - 0.5) === 0.5 &&
    numbers.every((number, row) => number === numbers[0] + row)
  );
}

/** 1 for each code whose cell is not missing. */
export function filledCodes(column: Column): Uint8Array {
  return Uint8Array.from({ length: column.size }, (_, code) => Number(kindOf(column.cell(code)) !== "empty"));
}
