import { median } from "@pathcast/core/kit";
import { observedSum } from "../structure/sum";
import type { Placed } from "../types";
import { mismatch, shareOf } from "./peers";

/** No more peers than this are tried, evenly spread through the group. */
const MOST_TRIED = 32;
/** A series' own rows count for as much as its peers' once it has this many more than one. */
const TELLING_ROWS = 2;

/**
 * How far off, as a share of its size, a series is likely to be when it is forecast as a share of its
 * peers' sum. Each peer in turn stands in for it, with as few rows to go by. The result is their median
 * error, raised or lowered as far as the series' own rows follow the sum less or more closely than theirs.
 * Undefined without two peers, or without the rows.
 */
export function expectedMiss(
  member: Placed,
  peers: readonly Placed[],
  pattern: Placed,
  { cycle, horizon }: { cycle: number; horizon: number },
): number | undefined {
  const { length } = member.series.values;
  const known = Math.min(length, cycle);
  const rows = known + horizon;
  const first = pattern.from + pattern.series.values.length - rows;
  if (peers.length < 2 || first < pattern.from) return undefined;
  const sum = observedSum([pattern], first, rows);
  const stride = Math.ceil(peers.length / MOST_TRIED);
  const trials = peers
    .filter((_, index) => index % stride === 0)
    .map((peer) => {
      const values = observedSum([peer], first, rows);
      const others = sum.map((total, row) => total - values[row]);
      const past = [values.subarray(0, known), others.subarray(0, known)] as const;
      const ahead = mismatch(values.subarray(known), others.subarray(known), shareOf(...past));
      return { within: mismatch(...past), ahead };
    });
  const recent = observedSum([pattern], member.from + length - known, known);
  const own = mismatch(member.series.values.subarray(-known), recent);
  const trust = (known - 1) / (known - 1 + TELLING_ROWS);
  const miss =
    median(trials.map(({ ahead }) => ahead)) * (own / median(trials.map(({ within }) => within))) ** trust;
  return miss > 0 && miss < Infinity ? miss : undefined;
}
