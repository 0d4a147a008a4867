// The cells of some rows, as numbers, categories or times.
import { PathcastError } from "@pathcast/core";
import type { TimeColumn } from "@pathcast/core/kit";
import { isMissing } from "../cells/missing";
import { NOT_A_NUMBER, type NumberColumn } from "../cells/number-column";
import type { Times } from "../cells/time-column";
import type { Settings } from "../options";
import type { Column } from "../table/column";
import { describeCell, type Table } from "../table/table";
import { NAME_IDS } from "./axis";

/** Reads the cells of a table, and refuses the first that is not what it should be. */
export class CellReader {
  constructor(
    private readonly table: Table,
    private readonly settings: Settings,
  ) {}

  numbers(column: Column, { values: byCode }: NumberColumn, rows: Uint32Array): Float64Array {
    const values = pick(byCode, column, rows);
    const bad = values.indexOf(NOT_A_NUMBER);
    if (bad < 0) return values;
    const mark = this.settings.decimal ? ` with the decimal mark "${this.settings.decimal}"` : "";
    throw new PathcastError(
      "INVALID_CELL",
      `${describeCell(this.table, column, rows[bad])} is not a finite number${mark}. Correct it, or name it with \`missing\` if it means that there is no value.`,
    );
  }

  categories(column: Column, rows: Uint32Array): (string | null)[] {
    // "None" and "unknown" may well be categories.
    const isAbsent = (text: string) =>
      (isMissing(text) && !/^(none|unknown)$/i.test(text)) || this.settings.missing?.includes(text);
    const [{ codes }, known] = [column, new Map<number, string | null>()];
    return Array.from(rows, (row) => {
      if (!known.has(codes[row])) {
        const text = String(column.at(row));
        known.set(codes[row], isAbsent(text) ? null : text);
      }
      return known.get(codes[row]) ?? null;
    });
  }

  /** `remedy` is what to do about a cell that is no time. */
  times(times: Times, rows: Uint32Array, remedy = "Correct it."): TimeColumn {
    const { column, offsets, dateOnly, steps, offsetAt, zoneAdvice } = times;
    const describe = (index: number) => describeCell(this.table, column, rows[index]);
    const walls = pick(times.walls, column, rows);
    const bad = walls.findIndex(Number.isNaN);
    const advice = zoneAdvice ? `${zoneAdvice} ${NAME_IDS}` : NAME_IDS;
    if (bad < 0)
      return { walls, offsets: offsets && pick(offsets, column, rows), dateOnly, describe, advice, offsetAt };
    const expected = steps ? "a whole number" : "a date";
    const order = this.settings.dateOrder ? ` in the order ${this.settings.dateOrder}` : "";
    throw new PathcastError("INVALID_CELL", `${describe(bad)} is not ${expected}${order}. ${remedy}`);
  }
}

/** What each of the rows has, from what each code of the column has. */
function pick(byCode: Float64Array, { codes }: Column, rows: Uint32Array): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) picked[index] = byCode[codes[rows[index]]];
  return picked;
}
