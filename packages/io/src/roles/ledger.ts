// Lists of transactions: rows to count, running balances, and debits beside credits.
import { kindOf } from "../cells/kind";
import { Column } from "../table/column";
import { isNamed } from "./names";
import { columnsOfKind, filledCodes } from "./profile";
import { roughNumber } from "./totals";

/** A ledger shows its kind within this many rows. */
const SAMPLE_ROWS = 500;

/** A column to add up in place of counting: 1 for each row, or for each that has a cell in `column`. */
export function tally(rows: number, column?: Column): Column {
  return column ? column.rewritten(filledCodes(column)) : new Column("count", rows).rewritten([1]);
}

/** Whether a column holds a level: its name says so, or it nearly always moves by an amount that stands beside it. */
export function isBalance(column: Column, columns: readonly Column[], rows: Uint32Array): boolean {
  if (isNamed(column, "balance")) return true;
  const sample = rows.subarray(0, SAMPLE_ROWS);
  const others = columnsOfKind(columns, "number").filter((other) => other !== column);
  return ([".", ","] as const).some((mark) => {
    const [own, ...amounts] = [column, ...others].map((one) =>
      Array.from(sample, (row) => roughNumber(one.at(row), mark)),
    );
    // A row's amount leads to its balance, from the row above or, if the newest come first, from the one below.
    return [1, -1].some((back) => {
      const moves = own.map((balance, at) => Math.abs(balance - own[at - back]));
      const moved = [...moves.keys()].filter((at) => moves[at] > 0);
      const explained = moved.filter((at) =>
        amounts.some((cells) => Math.abs(Math.abs(cells[at]) - moves[at]) < 1e-6),
      );
      return new Set(explained.map((at) => moves[at])).size >= 5 && explained.length >= 0.9 * moved.length;
    });
  });
}

/**
 * The columns that take turns with `column`, as credits do with debits: no row has both. Where one of them
 * has a number, `column` is 0. One that takes over for good, as a forecast does from actuals, is none.
 */
export function counterparts(column: Column, columns: readonly Column[], rows: Uint32Array): Column[] {
  const sample = rows.subarray(0, SAMPLE_ROWS);
  const filledIn = (one: Column) => Array.from(sample, (row) => kindOf(one.at(row)) !== "empty");
  const own = filledIn(column);
  if (own.every(Boolean)) return [];
  return columnsOfKind(columns, "number").filter((other) => {
    const filled = filledIn(other);
    const sides = own.filter((isOwn, at) => isOwn || filled[at]);
    const turns = sides.filter((side, at) => at > 0 && side !== sides[at - 1]).length;
    const isPair = isNamed(column, "entry") && isNamed(other, "entry");
    return (isPair || turns > 2) && !filled.some((isFilled, at) => isFilled && own[at]);
  });
}
