import type { RegularSeries, Seed } from "@pathcast/core";
import { calendarPeriods } from "@pathcast/core/kit";
import { chooseSamples } from "./limits";
import { arrangeNodes, type Node, type Nodes } from "./nodes";
import { findEventTerms } from "./pool/events";
import { arrangeLoans, type Loan, type Pattern } from "./pool/loans";
import type { Columns, FailedMember, Member, Placed } from "./types";

/** How series are grouped and pooled. */
export interface PlanSettings {
  /** The names of the id columns: one for each cell of a member's key. */
  columns: readonly string[];
  /** Such as "state/region,purpose". Without it, the series only borrow from one another. */
  groups?: string;
  /** Whether series borrow. True by default. */
  pool?: boolean;
  /**
   * How far to forecast a series that has `futureRows`. Grouped series share one horizon, which is
   * asked for once: for a series on all their rows, with the future rows that every member has.
   */
  horizonOf(series: RegularSeries, futureRows: number): number;
  samples?: number;
  seed?: Seed;
  /** The rows in a season, if not those of the calendar. */
  period?: number;
  /** The bounds of each member. Totals have none of their own. */
  min?: number;
  max?: number;
  /** Lets a member that was never negative become so. */
  allowNegative?: boolean;
}

/** One series to fit and draw paths for, with `seriesSeed(seed, id)`. Jobs do not depend on each other. */
export interface Job {
  id: string;
  series: RegularSeries;
  horizon: number;
  regressors?: Columns;
  /** Only a member is subject to `min` and `max`. Only the paths of a helper are used. */
  role: "member" | "total" | "helper";
  /** For a member, its place in the input. */
  index?: number;
}

/** What a job is for. */
export type Purpose =
  { kind: "pattern"; pattern: Pattern } | { kind: "own" | "loan"; node: Node; loan: Loan | undefined };

/** What is to be fitted, and how the results fit together. */
export interface Plan extends Nodes {
  settings: PlanSettings;
  /** The patterns come first, and a node's loan just before its own job. */
  steps: { job: Job; purpose: Purpose }[];
  /** The shortest season, in rows. */
  period: number;
  /** What grouped series share. Undefined for those that are only pooled. */
  shared?: { horizon: number; samples: number };
  notes: string[];
}

/** Checks the series, and works out every fit that their totals and their borrowing need. */
export function makePlan(members: readonly (Member | FailedMember)[], settings: PlanSettings): Plan {
  const { columns, groups, pool = true } = settings;
  const { axis, levels } = arrangeNodes(members, columns, groups);
  const leaves = levels[levels.length - 1];
  const period = settings.period ?? (axis.calendar && calendarPeriods(axis.calendar)[0]) ?? 1;
  const fittedOf = (nodes: readonly Node[]) => nodes.flatMap(({ fitted }) => fitted ?? []);

  let shared: Plan["shared"];
  let notes: string[] = [];
  if (groups !== undefined) {
    const whole = { values: new Float64Array(axis.rows), calendar: axis.calendar };
    const horizon = settings.horizonOf(whole, sharedFutureRows(fittedOf(leaves)));
    const chosen = chooseSamples(leaves.length, horizon, settings.samples);
    shared = { horizon, samples: chosen.samples };
    notes = chosen.notes;
  }
  const horizons = new Map<Placed, number>();
  for (const { fitted } of shared ? [] : leaves) {
    if (fitted) horizons.set(fitted, settings.horizonOf(fitted.series, fitted.futureRows ?? 0));
  }
  const horizonOf = (member: Placed) => horizons.get(member) ?? shared?.horizon ?? 1;

  const terms = pool ? findEventTerms(fittedOf(leaves)) : [];
  const loanSettings = { axis, shortPeriod: period, period: settings.period, terms, horizonOf };
  const loans = new Map(
    pool ? levels.flatMap((level) => [...arrangeLoans(fittedOf(level), loanSettings)]) : [],
  );
  const patterns = new Set([...loans.values()].flatMap(({ season }) => season?.pattern ?? []));

  const jobOf = (
    { id, series, regressors }: Placed,
    horizon: number,
    role: Job["role"],
    index?: number,
  ): Job => ({
    id,
    series,
    horizon,
    regressors,
    role,
    index,
  });
  const steps: Plan["steps"] = Array.from(patterns, (pattern) => ({
    job: jobOf(pattern, pattern.horizon, "helper"),
    purpose: { kind: "pattern", pattern },
  }));
  for (const node of shared ? levels.flat() : inInputOrder(leaves)) {
    const { fitted, index } = node;
    if (!fitted) continue;
    const loan = loans.get(fitted);
    const horizon = horizonOf(fitted);
    if (loan) steps.push({ job: jobOf(loan.rest, horizon, "helper"), purpose: { kind: "loan", node, loan } });
    const job = jobOf(fitted, horizon, node.members ? "total" : "member", index);
    steps.push({ job, purpose: { kind: "own", node, loan } });
  }
  return { axis, levels, settings, steps, period, shared, notes };
}

/** Members in the order in which they were given. */
export function inInputOrder(members: readonly Node[]): Node[] {
  return [...members].sort((left, right) => (left.index ?? 0) - (right.index ?? 0));
}

function sharedFutureRows(members: readonly Placed[]): number {
  const fewest = members.reduce((least, { futureRows }) => Math.min(least, futureRows || Infinity), Infinity);
  return fewest === Infinity ? 0 : fewest;
}
