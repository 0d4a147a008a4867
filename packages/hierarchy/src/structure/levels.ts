import { ALL } from "../types";

/** Series that share the cells of some id columns. */
export interface Group {
  /** Those cells, and `ALL` in the other columns. */
  key: string[];
  /** Indices of the series, ascending. */
  members: number[];
}

/**
 * The id columns that each level of totals keeps, from the fewest. The members' own level is left out.
 * A column that no chain names is never summed over.
 */
export function levelColumns(chains: readonly number[][], columns: number): number[][] {
  const all = Array.from({ length: columns }, (_, column) => column);
  let levels = [all.filter((column) => !chains.flat().includes(column))];
  for (const chain of chains) {
    const depths = Array.from({ length: chain.length + 1 }, (_, depth) => chain.slice(0, depth));
    levels = depths.flatMap((kept) => levels.map((level) => [...level, ...kept]));
  }
  return levels.sort((left, right) => left.length - right.length).slice(0, -1);
}

/** The groups that the `kept` columns make of these keys, in the order of their own keys. */
export function groupBy(keys: readonly (readonly string[])[], kept: readonly number[]): Group[] {
  const groups = new Map<string, Group>();
  for (const [index, cells] of keys.entries()) {
    const key = cells.map((cell, column) => (kept.includes(column) ? cell : ALL));
    const name = JSON.stringify(key);
    const group = groups.get(name) ?? { key, members: [] };
    groups.set(name, group);
    group.members.push(index);
  }
  return [...groups.values()].sort(byKey);
}

/** Compares by code units, so that the order is the same in every locale. */
export function byKey(left: { key: readonly string[] }, right: { key: readonly string[] }): number {
  const column = left.key.findIndex((cell, index) => cell !== right.key[index]);
  return column < 0 ? 0 : left.key[column] < right.key[column] ? -1 : 1;
}

/** A key as an id. */
export function idOf(key: readonly string[]): string {
  return key.join(" / ");
}
