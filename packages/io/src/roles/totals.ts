import { numberOf, splitNumber } from "../cells/number";
import type { Cell } from "../table/column";

/** A cell's value under one decimal mark, or 0 if it has none. */
export function roughNumber(cell: Cell, mark: "." | ","): number {
  const written = typeof cell === "string" && splitNumber(cell);
  return (written ? numberOf(written, mark) : Number(cell)) || 0;
}

/** Whether a cell is the sum or the mean of others, but for rounding. */
export function sumsUp(cell: Cell, others: readonly Cell[]): boolean {
  const filled = others.filter((other) => other !== "");
  return ([".", ","] as const).some((mark) => {
    const value = roughNumber(cell, mark);
    const sum = filled.reduce((total: number, other) => total + roughNumber(other, mark), 0);
    const isNear = (exact: number) => Math.abs(value - exact) <= 0.005 * Math.abs(exact);
    return isNear(sum) || isNear(sum / filled.length) || value === Math.round(sum / filled.length);
  });
}
