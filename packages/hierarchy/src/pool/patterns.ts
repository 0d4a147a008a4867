import { mean } from "@pathcast/core/kit";
import type { Axis } from "../structure/axis";
import { idOf } from "../structure/levels";
import { likeForLikeTotal, observedSum } from "../structure/sum";
import type { Placed } from "../types";
import { withoutColumns } from "./events";
import { mismatch, type Peers, peerFinder } from "./peers";
import { swingOf } from "./seasons";

/** A row on which the pattern is below this share of its mean says too little of a series' share. */
const LEAST_PATTERN = 0.05;

/** A series is open on rows where it has this share of its mean. */
const OPEN_SHARE = 0.25;

/** The sum of some long series, which is forecast once for all who borrow from it. */
export interface Pattern extends Placed {
  horizon: number;
  /** The series that it sums. */
  peers: readonly Placed[];
}

/** A series is its share times (pattern ÷ `scale`) to the power `swing`. */
export interface Season {
  pattern: Pattern;
  scale: number;
  swing: number;
}

/** A function from a short series to the pattern that suits it, by its own rows and by what suits the lenders. */
export function patternChooser(
  lenders: readonly Placed[],
  ordinary: (member: Placed) => Placed,
  cycle: number,
  axis: Axis,
): (member: Placed) => Pattern | undefined {
  let findPeers: ReturnType<typeof peerFinder> | undefined;
  const patterns = new Map<Peers, Pattern>();
  const patternOf = (peers: Peers) => {
    const known = patterns.get(peers);
    if (known) return known;
    const summed = peers.members.map((index) => ordinary(lenders[index]));
    const names = { id: `${idOf(peers.key)} (as a pattern)`, key: peers.key };
    const pattern = { ...likeForLikeTotal(summed, axis), ...names, horizon: 1, peers: summed };
    patterns.set(peers, pattern);
    return pattern;
  };
  return (member) => {
    findPeers ??= peerFinder(lenders, axis.rows, Math.min(axis.rows, 2 * cycle));
    const { values } = member.series;
    const ownWeight = (values.length - 1) / (values.length - 1 + cycle);
    const scored = findPeers(member.key).map((peers) => {
      const pattern = patternOf(peers);
      const own = mismatch(values, observedSum([pattern], member.from, values.length));
      return { pattern, score: own ** ownWeight * peers.usualMismatch ** (1 - ownWeight) };
    });
    return scored.filter(({ score }) => score > 0).sort((left, right) => left.score - right.score)[0]
      ?.pattern;
  };
}

/** A series over its peers' pattern, which stays near the series' own size. Undefined if the pattern cannot serve. */
export function takeOut(member: Placed, pattern: Pattern): { rest: Placed; season: Season } | undefined {
  const { values, calendar } = member.series;
  const theirs = observedSum([pattern], member.from, values.length);
  const scale = mean(theirs);
  // A series that is open when its peers are shut would be forecast as shut.
  const whenShut = mean(values.filter((_, row) => theirs[row] < LEAST_PATTERN * scale));
  if (whenShut > OPEN_SHARE * mean(values)) return undefined;
  const swing = swingOf(values, theirs);
  const shares = values.map((value, row) =>
    theirs[row] >= LEAST_PATTERN * scale ? value / (theirs[row] / scale) ** swing : Number.NaN,
  );
  if (!shares.some((share) => share > 0)) return undefined;
  // What moves the peers too, such as the weather, is in the pattern already.
  const shared = sharedColumns(member, pattern);
  const series = { values: shares, calendar, regressors: withoutColumns(shared, member.series.regressors) };
  return {
    rest: { ...member, series, regressors: withoutColumns(shared, member.regressors) },
    season: { pattern, scale, swing },
  };
}

function sharedColumns({ series, from }: Placed, pattern: Placed): string[] {
  return Object.entries(series.regressors ?? {}).flatMap(([name, column]) => {
    const theirs: ArrayLike<unknown> = pattern.series.regressors?.[name] ?? [];
    const same = Array.from<unknown>(column).every((cell, row) =>
      Object.is(cell, theirs[from - pattern.from + row]),
    );
    return same ? [name] : [];
  });
}
