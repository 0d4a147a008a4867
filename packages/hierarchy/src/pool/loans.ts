import { describeValue } from "@pathcast/core/kit";
import type { Axis } from "../structure/axis";
import { idOf } from "../structure/levels";
import { likeForLikeTotal, observedSum } from "../structure/sum";
import { endOf, type Placed } from "../types";
import { type EventTerm, withoutEvents } from "./events";
import { mismatch, type Peers, peerFinder } from "./peers";
import { type Promotion, promotionLender } from "./promotions";
import { assignRoles, swingOf } from "./seasons";

/** A row on which the pattern is below this share of its mean says too little of a series' share. */
const LEAST_PATTERN = 0.05;

/** The sum of some long series, which is forecast once for all who borrow from it. */
export interface Pattern extends Placed {
  horizon: number;
  /** How many series it sums. */
  size: number;
}

/** A second forecast of a series: of what is left without its peers' pattern and effects, times those. */
export interface Loan {
  /** The series to fit. */
  rest: Placed;
  /** The weight of this forecast beside the series' own. */
  weight: number;
  season?: { pattern: Pattern; scale: number; swing: number };
  promotion?: Promotion;
  /** What was borrowed, for people. */
  note: string;
}

export interface LoanSettings {
  axis: Axis;
  /** The shortest season, in rows. */
  shortPeriod: number;
  /** The period that the user gave. */
  period: number | undefined;
  terms: readonly EventTerm[];
  horizonOf(member: Placed): number;
}

/** What each of some series of one level borrows from the others. Most borrow nothing. */
export function arrangeLoans(all: readonly Placed[], settings: LoanSettings): Map<Placed, Loan> {
  const { axis, terms, horizonOf } = settings;
  // Seasons and effects are borrowed as proportions, which a negative value does not have.
  const members = all.filter(
    ({ series: { values } }) => values.some((value) => value > 0) && !values.some((value) => value < 0),
  );
  const roles = assignRoles(members, axis, settings.period);
  const promotions = promotionLender(members, settings);
  const lenders = members.filter((member) => roles?.lends(member));
  const choosePattern =
    roles && lenders.length > 0 && patternChooser(lenders, promotions.ordinary, roles.cycle, axis);

  const loans = new Map<Placed, Loan>();
  for (const member of members) {
    const need = roles?.need(member) ?? 0;
    const promotion = promotions.lend(member);
    if (need === 0 && !promotion?.needed) continue;
    const ordinary = promotions.ordinary(member);
    const pattern = need > 0 && choosePattern ? choosePattern(ordinary) : undefined;
    const shared = pattern && takeOut(ordinary, pattern);
    if (!shared && !promotion?.needed) continue;
    if (pattern) pattern.horizon = Math.max(pattern.horizon, endOf(member) + horizonOf(member) - axis.rows);
    const rest = shared?.rest ?? ordinary;
    if (!rest.series.values.some((value) => !Number.isNaN(value))) continue;
    const events = [...new Set(terms.map(({ regressor }) => regressor))].join(", ");
    const borrowed = [
      shared && `the seasons of ${pattern.size} longer series (${describeValue(idOf(pattern.key))})`,
      promotion?.needed && `the effect of ${events} on other series`,
    ];
    loans.set(member, {
      rest: { ...rest, id: `${member.id} (as a share)` },
      weight: promotion?.needed ? 1 : need,
      season: shared?.season,
      promotion,
      note: `It borrowed ${borrowed.filter(Boolean).join(", and ")}.`,
    });
  }
  return loans;
}

/** A function from a short series to the pattern that suits it, by its own rows and by what suits the lenders. */
function patternChooser(
  lenders: readonly Placed[],
  ordinary: (member: Placed) => Placed,
  cycle: number,
  axis: Axis,
): (member: Placed) => Pattern | undefined {
  let findPeers: ReturnType<typeof peerFinder> | undefined;
  const patterns = new Map<Peers, Pattern>();
  const patternOf = (peers: Peers) => {
    const pattern = patterns.get(peers) ?? {
      ...likeForLikeTotal(
        peers.members.map((index) => ordinary(lenders[index])),
        axis,
      ),
      id: `${idOf(peers.key)} (as a pattern)`,
      key: peers.key,
      horizon: 1,
      size: peers.members.length,
    };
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

/** A series over its peers' pattern, which stays near the series' own size. Undefined if that leaves no row. */
function takeOut(member: Placed, pattern: Pattern): Pick<Loan, "rest" | "season"> | undefined {
  const { values, calendar } = member.series;
  const theirs = observedSum([pattern], member.from, values.length);
  const known = theirs.filter((value) => !Number.isNaN(value));
  const scale = known.reduce((total, value) => total + value, 0) / known.length;
  const swing = swingOf(values, theirs);
  const shares = values.map((value, row) =>
    theirs[row] >= LEAST_PATTERN * scale ? value / (theirs[row] / scale) ** swing : Number.NaN,
  );
  if (!shares.some((share) => share > 0)) return undefined;
  // What moves the peers too, such as the weather, is in the pattern already.
  const ownColumns = (columns: Placed["regressors"]) =>
    withoutEvents(
      sharedColumns(member, pattern).map((regressor) => ({ regressor, usual: 0 })),
      columns,
    );
  const series = { values: shares, calendar, regressors: ownColumns(member.series.regressors) };
  return {
    rest: { ...member, series, regressors: ownColumns(member.regressors) },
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
