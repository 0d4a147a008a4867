import type { Times } from "../cells/time-column";
import { checkLimit } from "../limits";
import type { Column } from "../table/column";

/** The rows of a table by series, with series in the order of their first rows. */
export interface Groups {
  count: number;
  /** The rows of series i, in input order, are `order[starts[i]]` up to `order[starts[i + 1]]`. */
  starts: Uint32Array;
  order: Uint32Array;
}

export function rowsOf({ starts, order }: Groups, group: number): Uint32Array {
  return order.subarray(starts[group], starts[group + 1]);
}

const labelCache = /* @__PURE__ */ new WeakMap<Column, ArrayLike<number>>();

/**
 * Each row's code as an id. Spellings that look the same are one (7 as a number and as text, or an
 * accent stored apart), and an id that stands only on its first row, as in merged cells, holds below it.
 */
export function labelsOf(column: Column, skipped: Uint8Array): ArrayLike<number> {
  const known = labelCache.get(column);
  if (known) return known;
  const { codes } = column;
  const firstCodes = new Map<string, number>();
  const canonical = Uint32Array.from({ length: column.size }, (_, code) => {
    const text = String(column.cell(code)).normalize("NFC");
    if (!firstCodes.has(text)) firstCodes.set(text, code);
    return firstCodes.get(text) ?? code;
  });
  let [blank, repeated, previous] = [0, 0, 0];
  for (let row = 0; row < codes.length; row++) {
    if (skipped[row]) continue;
    if (codes[row] === 0) blank++;
    else if (codes[row] === previous) repeated++;
    previous = codes[row];
  }
  const fillsDown = blank > codes.length / 2 && repeated === 0 && codes[skipped.indexOf(0)] !== 0;
  let above = 0;
  const label = (code: number, row: number) => {
    if (!skipped[row] && (code !== 0 || !fillsDown)) above = canonical[code];
    return above;
  };
  const labels = fillsDown || firstCodes.size < column.size ? codes.map(label) : codes;
  labelCache.set(column, labels);
  return labels;
}

/** Groups the rows that are not `skipped` by their cells in `columns`, with a counting sort. */
export function groupRows(columns: readonly Column[], skipped: Uint8Array): Groups {
  let groupOf: ArrayLike<number> = new Uint8Array(skipped.length);
  let size = 1;
  for (const column of columns) {
    checkLimit("series", column.size - 1);
    const labels = labelsOf(column, skipped);
    [groupOf, size] = size === 1 ? [labels, column.size] : combine(groupOf, labels, column.size, skipped);
  }
  const ranks = new Int32Array(size).fill(-1);
  const starts = new Uint32Array(size + 1);
  let count = 0;
  for (let row = 0; row < skipped.length; row++) {
    if (skipped[row]) continue;
    if (ranks[groupOf[row]] < 0) ranks[groupOf[row]] = count++;
    starts[ranks[groupOf[row]] + 1]++;
  }
  for (let group = 0; group < count; group++) starts[group + 1] += starts[group];
  const order = new Uint32Array(starts[count]);
  const next = starts.slice();
  for (let row = 0; row < skipped.length; row++) if (!skipped[row]) order[next[ranks[groupOf[row]]]++] = row;
  return { count, starts, order };
}

function combine(
  groups: ArrayLike<number>,
  labels: ArrayLike<number>,
  size: number,
  skipped: Uint8Array,
): [Uint32Array, number] {
  const pairs = new Map<number, number>();
  const combined = new Uint32Array(skipped.length);
  for (let row = 0; row < skipped.length; row++) {
    if (skipped[row]) continue;
    const pair = groups[row] * size + labels[row];
    if (!pairs.has(pair)) checkLimit("series", pairs.set(pair, pairs.size).size);
    combined[row] = pairs.get(pair) ?? 0;
  }
  return [combined, Math.max(1, pairs.size)];
}

/** The rows of a group from its latest time to its earliest. */
export function latestFirst(groups: Groups, group: number, times: Times | undefined): Uint32Array {
  const rows = rowsOf(groups, group).slice().reverse();
  if (!times) return rows;
  const [{ walls }, { codes }] = [times, times.column];
  const isSorted = rows.every((row, at) => !(walls[codes[row]] > walls[codes[rows[at - 1]]]));
  return isSorted ? rows : rows.sort((a, b) => walls[codes[b]] - walls[codes[a]] || b - a);
}
