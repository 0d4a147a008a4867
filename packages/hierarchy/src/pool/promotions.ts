import type { Axis } from "../structure/axis";
import type { Columns, Placed } from "../types";
import { type EventTerm, encodeEvents, withoutEvents } from "./events";
import { type Peers, peerFinder } from "./peers";
import { type Evidence, gatherEvidence, logUplift, poolUplift, shrunkMultiple, type Uplift } from "./uplift";

/** A series that has seen this many events of its own is left to its own model. */
const ENOUGH_EPISODES = 8;
/** A row whose events multiply or divide it by more than this is no guide to an ordinary one. */
const LARGEST_FACTOR = 10;

/** What its future events will do to one series. */
export interface Promotion {
  /** For each step, the log of the factor for a typical peer. */
  logFactors: Float64Array;
  /** The same under the series' what-if, if it has one. */
  whatIf?: Float64Array;
  /** The multiple of that which this series has, and its standard deviation. */
  mean: number;
  deviation: number;
  /** The weight of that beside its own model: 1 if it has events ahead and has seen none, and then falling to 0. */
  need: number;
}

interface PromotionLender {
  /** Undefined if there are no events to learn from. */
  lend(member: Placed, horizon: number): Promotion | undefined;
  /** The series as it would have been without events, and without the regressors that mark them. */
  ordinary(member: Placed): Placed;
}

/** Estimates what events do to each series, from its own and from those of its peers. */
export function promotionLender(
  members: readonly Placed[],
  settings: {
    axis: Axis;
    shortPeriod: number;
    terms: readonly EventTerm[];
  },
): PromotionLender {
  const { axis, shortPeriod, terms } = settings;
  // Rows that are months or longer are compared with their neighbours, which is closer than a year away.
  const lag =
    shortPeriod <= 24 && axis.calendar && !["month", "year"].includes(axis.calendar.unit) ? shortPeriod : 1;
  const evidence = new Map<Placed, Evidence>(
    terms.length > 0 ? members.map((member) => [member, gatherEvidence(member, terms, lag)]) : [],
  );
  const lenders = members.filter((member) => evidence.get(member)?.rows.length);
  if (lenders.length === 0) return { lend: () => undefined, ordinary: (member) => member };

  const findPeers = peerFinder(lenders, axis.rows, axis.rows);
  const pooled = new Map<Peers, { episodes: number; uplift?: Uplift }>();
  const evidenceOf = (peers: Peers) => peers.members.flatMap((index) => evidence.get(lenders[index]) ?? []);
  const poolOf = (peers: Peers) => {
    const pool = pooled.get(peers) ?? {
      episodes: evidenceOf(peers).reduce((sum, own) => sum + own.episodes, 0),
    };
    pooled.set(peers, pool);
    return pool;
  };
  const estimate = (member: Placed) => {
    const own = evidence.get(member) ?? { rows: [], episodes: 0, noise: 0 };
    const groups = findPeers(member.key);
    const hasEnough = (peers: Peers) => poolOf(peers).episodes >= own.episodes + ENOUGH_EPISODES;
    const closest = groups
      .filter(hasEnough)
      .sort((left, right) => left.members.length - right.members.length);
    const peers =
      closest[0] ??
      groups.reduce((most, group) => (group.members.length > most.members.length ? group : most));
    const pool = poolOf(peers);
    pool.uplift ??= poolUplift(evidenceOf(peers), terms.length);
    const need = pool.episodes > 2 * own.episodes ? Math.max(0, 1 - own.episodes / ENOUGH_EPISODES) : 0;
    return { effects: pool.uplift.effects, need, ...shrunkMultiple(own, pool.uplift) };
  };

  return {
    lend(member, horizon) {
      const { effects, need, mean, deviation } = estimate(member);
      const factorsOf = (columns?: Columns) => logUplift(encodeEvents(terms, columns, horizon), effects);
      const [logFactors, whatIf] = [factorsOf(member.regressors), member.whatIf && factorsOf(member.whatIf)];
      const isAhead = [logFactors, whatIf].some((factors) => factors?.some((factor) => factor !== 0));
      return { logFactors, whatIf, mean, deviation, need: isAhead ? need : 0 };
    },
    ordinary(member) {
      const { values, calendar, regressors } = member.series;
      const { effects, mean } = estimate(member);
      const logFactors = logUplift(encodeEvents(terms, regressors, values.length), effects);
      const ordinary = values.map((value, row) =>
        Math.abs(mean * logFactors[row]) <= Math.log(LARGEST_FACTOR)
          ? value / Math.exp(mean * logFactors[row])
          : Number.NaN,
      );
      return {
        ...member,
        series: { values: ordinary, calendar, regressors: withoutEvents(terms, regressors) },
        regressors: withoutEvents(terms, member.regressors),
        whatIf: member.whatIf && withoutEvents(terms, member.whatIf),
      };
    },
  };
}
