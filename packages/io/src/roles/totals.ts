import { numberOf, splitNumber } from "../cells/number";
import type { Cell, Column } from "../table/column";

/** A cell's value under one decimal mark, or 0 if it has none. */
export function roughNumber(cell: Cell, mark: "." | ","): number {
  const written = typeof cell === "string" && splitNumber(cell);
  return (written ? numberOf(written, mark) : Number(cell)) || 0;
}

/** That of each code of a column. */
export function roughNumbers(column: Column, mark: "." | ","): Float64Array {
  return Float64Array.from({ length: column.size }, (_, code) => roughNumber(column.cell(code), mark));
}

/** Whether a row's number is the sum or the mean of those in other rows, but for rounding. */
export function sumsUp(column: Column, row: number, others: Iterable<number>): boolean {
  const { codes } = column;
  return ([".", ","] as const).some((mark) => {
    const numbers = roughNumbers(column, mark);
    let [sum, count] = [0, 0];
    for (const other of others) {
      sum += numbers[codes[other]];
      count += Number(codes[other] !== 0);
    }
    const value = numbers[codes[row]];
    const isNear = (exact: number) => Math.abs(value - exact) <= 0.005 * Math.abs(exact);
    return isNear(sum) || isNear(sum / count) || value === Math.round(sum / count);
  });
}
