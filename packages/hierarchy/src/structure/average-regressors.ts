import type { RegressorColumn } from "@pathcast/core";
import { mean } from "@pathcast/core/kit";
import { type Columns, endOf, type Placed } from "../types";

/** A column of text on which members differ becomes shares of its categories, if it has no more than this. */
const MAX_CATEGORIES = 12;

type Cell = number | string | null;

/**
 * The regressors of a total on the shared rows [from, end) and after them. A column on which the
 * members agree, such as the weather, is kept. Any other is averaged by the members' sizes, so that a
 * promotion becomes the share of sales that it covers.
 */
export function averageRegressors(
  members: readonly Placed[],
  from: number,
  end: number,
): { past?: Columns; future?: Columns } {
  const names = [...new Set(members.flatMap(({ series }) => Object.keys(series.regressors ?? {})))].sort();
  if (names.length === 0) return {};
  const sizes = members.map(({ series }) => mean(series.values.map(Math.abs)) || Number.MIN_VALUE);
  const columns = names.flatMap((name) => averageColumn(name, members, sizes, from, end));
  if (columns.length === 0) return {};
  const cut = (start: number, stop?: number) =>
    Object.fromEntries(columns.map(([name, column]) => [name, column.slice(start, stop)]));
  return { past: cut(0, end - from), future: cut(end - from) };
}

function averageColumn(
  name: string,
  members: readonly Placed[],
  sizes: readonly number[],
  from: number,
  end: number,
): [string, RegressorColumn][] {
  const lastOf = (member: Placed) => endOf(member) + (member.regressors?.[name]?.length ?? 0);
  const rows = members.reduce((most, member) => Math.max(most, lastOf(member)), end) - from;
  const eachCell = (visit: (cell: number | string, row: number, size: number) => void) => {
    for (const [index, member] of members.entries()) {
      let row = member.from - from;
      for (const column of [member.series.regressors?.[name], member.regressors?.[name]]) {
        for (const cell of column ?? []) {
          if (row >= 0 && row < rows && cell !== null && !Number.isNaN(cell)) visit(cell, row, sizes[index]);
          row++;
        }
      }
    }
  };
  const average = (numberOf: (cell: number | string) => number) => {
    const totals = new Float64Array(rows);
    const weights = new Float64Array(rows);
    eachCell((cell, row, size) => {
      weights[row] += size;
      // A running mean, so that a row on which the members agree is exact.
      totals[row] += (numberOf(cell) - totals[row]) * (size / weights[row]);
    });
    return totals.map((total, row) => (weights[row] > 0 ? total : Number.NaN));
  };

  const shared: Cell[] = new Array(rows).fill(null);
  const categories = new Set<string>();
  let agree = true;
  eachCell((cell, row) => {
    if (typeof cell === "string") categories.add(cell);
    shared[row] ??= cell;
    agree &&= shared[row] === cell;
  });
  if (categories.size === 0) return [[name, average(Number)]];
  if (agree) return [[name, shared.map((cell) => (cell === null ? null : String(cell)))]];
  if (categories.size > MAX_CATEGORIES) return [];
  const marked = [...categories].sort().slice(1);
  return marked.map((category) => [`${name}: ${category}`, average((cell) => Number(cell === category))]);
}
