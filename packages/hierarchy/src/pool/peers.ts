import { mean } from "@pathcast/core/kit";
import { type Group, groupBy } from "../structure/levels";
import { observedSum } from "../structure/sum";
import { ALL, type Placed } from "../types";

/** Lenders that share the cells of some id columns. */
export interface Peers extends Group {
  /** How far such series usually are from a share of the others in their group. */
  usualMismatch: number;
}

/** Mismatches below this are alike, as rounding errors are. */
const LEAST_MISMATCH = 1e-3;

/**
 * A function from a key to the groups of lenders that a series with that key could borrow from: those
 * that share all its id columns but one, those that share one, and all of them. They are compared on
 * the `rows` shared rows before `end`.
 */
export function peerFinder(
  lenders: readonly Placed[],
  end: number,
  rows: number,
): (key: readonly string[]) => Peers[] {
  const keys = lenders.map(({ key }) => key);
  const columns = [...keys[0].keys()].filter((column) => keys[0][column] !== ALL);
  const choices = [
    ...columns.map((left) => columns.filter((column) => column !== left)),
    ...columns.map((column) => [column]),
    [],
  ];
  const distinct = [...new Map(choices.map((kept) => [String(kept), kept])).values()];
  const ways = distinct.map((kept) => {
    const groups = groupBy(keys, kept);
    const logs = groups.flatMap(({ members }) =>
      logMismatches(
        members.map((index) => lenders[index]),
        end,
        rows,
      ),
    );
    const byName = new Map(groups.map((group) => [JSON.stringify(group.key), group]));
    return { kept, byName, usualMismatch: Math.exp(mean(logs)) };
  });
  // Where no lender has a peer to be compared with, sharing a column's value is the only evidence.
  const best = Math.min(1, ...ways.map(({ usualMismatch }) => usualMismatch || 1));
  const peers = new Map<Group, Peers>();
  return (key) =>
    ways.flatMap(({ kept, byName, usualMismatch }) => {
      const group = byName.get(
        JSON.stringify(key.map((cell, column) => (kept.includes(column) ? cell : ALL))),
      );
      if (!group) return [];
      const found = peers.get(group) ?? { ...group, usualMismatch: usualMismatch || best / 2 };
      peers.set(group, found);
      return [found];
    });
}

/** For each member of a group of several, the log of its mismatch with the sum of the others. */
function logMismatches(members: readonly Placed[], end: number, rows: number): number[] {
  if (members.length < 2) return [];
  const sum = observedSum(members, end - rows, rows);
  return members.map((member) => {
    const own = observedSum([member], end - rows, rows);
    return Math.log(
      mismatch(
        own,
        sum.map((total, row) => total - own[row]),
      ),
    );
  });
}

/** The share of `pattern` that has the same total as `values`, on the rows that both have. */
export function shareOf(values: Float64Array, pattern: Float64Array): number {
  let total = 0;
  let patternTotal = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row] + pattern[row])) continue;
    total += values[row];
    patternTotal += pattern[row];
  }
  return patternTotal > 0 ? total / patternTotal : 0;
}

/** The mean distance of `values` from a share of `pattern`, over their mean. */
export function mismatch(
  values: Float64Array,
  pattern: Float64Array,
  share = shareOf(values, pattern),
): number {
  let total = 0;
  let distance = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row] + pattern[row])) continue;
    total += values[row];
    distance += Math.abs(values[row] - share * pattern[row]);
  }
  return Math.max(LEAST_MISMATCH, distance / total);
}
