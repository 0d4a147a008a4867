// A series' stored rows may come from many forecasts, or vintages. Which rows were made together gives each its step.
import type { PlainTable } from "@pathcast/io/rows";

/** Rows of the stored table: each list is one forecast, in time order. */
export type Vintages = number[][];

/** Splits by the value of a column, or else wherever the rows, as they were stored, go back in time. */
export function vintagesOf(
  rows: readonly number[],
  order: Float64Array,
  cells?: readonly string[],
): Vintages {
  const inOrder = (list: number[]) => list.sort((one, other) => order[one] - order[other]);
  if (cells) return Array.from(groupsOf(rows, cells).values(), inOrder);
  if (!repeats(rows, order)) return [inOrder([...rows])];
  const runs: Vintages = [];
  for (const [index, row] of rows.entries()) {
    if (index === 0 || order[row] <= order[rows[index - 1]]) runs.push([]);
    runs[runs.length - 1].push(row);
  }
  return runs;
}

/**
 * The column that tells one series' forecasts apart: each of its values has an unbroken run of the series' times.
 * Of several, one of `preferred`, then one of dates, then the one with the fewest values.
 */
export function vintageColumn(
  table: PlainTable,
  candidates: readonly string[],
  preferred: readonly string[],
  rows: readonly number[],
  order: Float64Array,
): { name: string; cells: string[] } | undefined {
  const ranks = new Map(
    [...new Set(rows.map((row) => order[row]))].sort((a, b) => a - b).map((time, rank) => [time, rank]),
  );
  const isRun = (list: number[]) =>
    list.every(
      (row, index) => index === 0 || ranks.get(order[row]) === (ranks.get(order[list[index - 1]]) ?? 0) + 1,
    );
  const fitting = candidates.flatMap((name) => {
    const cells = table.texts(name);
    const vintages = vintagesOf(rows, order, cells);
    const standing = preferred.includes(name) ? 0 : table.kind(name) === "date" ? 1 : 2;
    // Any column with a new value in each row, such as a row's number, would fit.
    const isTelling = vintages.length > 1 && (standing === 0 || vintages.length <= rows.length / 2);
    return isTelling && vintages.every(isRun) ? { name, cells, standing, count: vintages.length } : [];
  });
  return fitting.sort((one, other) => one.standing - other.standing || one.count - other.count)[0];
}

export function repeats(rows: readonly number[], order: Float64Array): boolean {
  return new Set(rows.map((row) => order[row])).size < rows.length;
}

/** The rows with each value, in the order in which the values first occur. */
export function groupsOf(rows: Iterable<number>, cells: readonly string[]): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const group = groups.get(cells[row]);
    if (group) group.push(row);
    else groups.set(cells[row], [row]);
  }
  return groups;
}
