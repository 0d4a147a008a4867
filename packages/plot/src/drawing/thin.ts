/**
 * The rows of [from, to) worth drawing in `columns` columns of pixels: both ends, and each column's
 * lowest and highest value, so that no peak is lost. A column with no value keeps one missing row,
 * which breaks the line there.
 */
export function thinRows(values: ArrayLike<number>, from: number, to: number, columns: number): number[] {
  const count = to - from;
  if (count <= 2 * columns) return Array.from({ length: count }, (_, offset) => from + offset);
  const kept = new Set([from]);
  for (let column = 0; column < columns; column++) {
    const start = from + Math.floor((column * count) / columns);
    const end = from + Math.floor(((column + 1) * count) / columns);
    let lowest = start;
    let highest = start;
    for (let row = start + 1; row < end; row++) {
      if (Number.isNaN(values[row])) continue;
      if (!(values[row] >= values[lowest])) lowest = row;
      if (!(values[row] <= values[highest])) highest = row;
    }
    kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
  }
  return [...kept.add(to - 1)];
}
