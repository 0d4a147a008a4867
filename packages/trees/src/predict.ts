import type { Tree } from "./types";

/**
 * Adds a forest's prediction for the rows [from, to) to `totals`, which has an array for each feature. Each
 * split credits its feature with the change that it makes (Saabas's attribution), and features may share an
 * array. Returns the base value: the rest of the prediction, which is the same for all rows.
 */
export function addContributions(
  forest: readonly Tree[],
  columns: readonly Float64Array[],
  totals: readonly Float64Array[],
  from = 0,
  to = columns[0].length,
): number {
  let base = 0;
  for (const tree of forest) {
    base += tree.value;
    for (let row = from; row < to; row++) {
      for (let node = tree; node.split; ) {
        const { split } = node;
        const value = columns[split.feature][row];
        const next = value >= split.from && value < split.to ? split.inside : split.outside;
        totals[split.feature][row] += next.value - node.value;
        node = next;
      }
    }
  }
  return base;
}

/** The mean prediction of some forests, given a column for each feature. */
export function predictTrees(forests: readonly Tree[][], columns: readonly Float64Array[]): Float64Array {
  const total = new Float64Array(columns[0].length);
  const totals = columns.map(() => total);
  const base = addContributions(forests.flat(), columns, totals);
  return total.map((sum) => (base + sum) / forests.length);
}
