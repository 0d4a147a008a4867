import type { RegularSeries, Seed } from "@pathcast/core";
import { calendarPeriods } from "@pathcast/core/kit";
import { chooseSamples } from "./limits";
import { arrangeNodes, type Node, type Nodes } from "./nodes";
import { arrangeBorrowings, type Borrowing } from "./pool/borrowing";
import { findEventTerms } from "./pool/events";
import type { Pattern } from "./pool/patterns";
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
   * How far to forecast a member, whose place in the input is `index`. Grouped series share one horizon,
   * which is asked for once, without `index`: for the member with the fewest future rows, or the longest.
   */
  horizonOf(member: Member, index?: number): number;
  /** A member's rows as totals and peers should see them, such as without its events. Its own job gets them as they are. */
  toFit?(series: RegularSeries, index: number): RegularSeries;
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
  /** Unique among series with distinct keys, and the same in another run of these series that differs only in its horizon. */
  name: string;
  id: string;
  series: RegularSeries;
  horizon: number;
  regressors?: Columns;
  /** Other future regressors, for which paths are to be drawn too, with the same seed. */
  whatIf?: Columns;
  /** Only a member is subject to `min` and `max`. Only the paths of a helper are used. */
  role: "member" | "total" | "helper";
  /** For a member, its place in the input. */
  index?: number;
}

/** What a job is for. */
export type Purpose =
  | { kind: "pattern"; pattern: Pattern }
  | { kind: "own" | "borrowed"; node: Node; borrowing: Borrowing | undefined };

/** The shape of every grouped series' paths. */
export interface SharedSize {
  horizon: number;
  samples: number;
}

/** What is to be fitted, and how the results fit together. */
export interface Plan extends Nodes {
  settings: PlanSettings;
  /** The patterns come first, and a node's borrowing just before its own job. */
  steps: { job: Job; purpose: Purpose }[];
  /** The shortest season, in rows. */
  period: number;
  /** Undefined for series that are only pooled. */
  shared?: SharedSize;
  notes: string[];
}

/** Checks the series, and works out every fit that their totals and their borrowing need. */
export function makePlan(members: readonly (Member | FailedMember)[], settings: PlanSettings): Plan {
  const { columns, groups, pool = true } = settings;
  const { axis, levels } = arrangeNodes(members, columns, groups, settings.toFit);
  const leaves = levels[levels.length - 1];
  const period = settings.period ?? (axis.calendar && calendarPeriods(axis.calendar)[0]) ?? 1;
  const fittedOf = (nodes: readonly Node[]) => nodes.flatMap(({ fitted }) => fitted ?? []);

  let shared: Plan["shared"];
  let notes: string[] = [];
  if (groups !== undefined) {
    const deciding = mostConfined(fittedOf(leaves));
    const horizon = deciding ? settings.horizonOf(deciding) : 1;
    const chosen = chooseSamples(leaves.length, horizon, settings.samples);
    shared = { horizon, samples: chosen.samples };
    notes = chosen.notes;
  }
  const horizons = new Map<Placed, number>();
  for (const { fitted, index } of shared ? [] : leaves) {
    if (fitted) horizons.set(fitted, settings.horizonOf(fitted, index));
  }
  const horizonOf = (member: Placed) => horizons.get(member) ?? shared?.horizon ?? 1;

  const terms = pool ? findEventTerms(fittedOf(leaves)) : [];
  const borrowingSettings = { axis, shortPeriod: period, period: settings.period, terms, horizonOf };
  const patterns: Plan["steps"] = [];
  const steps: Plan["steps"] = [];
  for (const [depth, level] of levels.entries()) {
    const borrowings = pool ? arrangeBorrowings(fittedOf(level), borrowingSettings) : undefined;
    const jobOf = (
      { id, key, series, regressors, whatIf }: Placed,
      kind: Purpose["kind"],
      index?: number,
    ) => ({
      name: JSON.stringify([kind, depth, index ?? key]),
      ...{ id, series, regressors, whatIf },
    });
    for (const pattern of new Set(Array.from(borrowings?.values() ?? [], ({ season }) => season?.pattern))) {
      if (!pattern) continue;
      const job = { ...jobOf(pattern, "pattern"), horizon: pattern.horizon, role: "helper" } as const;
      patterns.push({ job, purpose: { kind: "pattern", pattern } });
    }
    for (const node of shared ? level : inInputOrder(level)) {
      const { fitted, index } = node;
      if (!fitted) continue;
      const borrowing = borrowings?.get(fitted);
      const horizon = horizonOf(fitted);
      if (borrowing) {
        const job = {
          ...jobOf({ ...borrowing.rest, key: node.key }, "borrowed"),
          horizon,
          role: "helper",
        } as const;
        steps.push({ job, purpose: { kind: "borrowed", node, borrowing } });
      }
      const role = node.members ? "total" : "member";
      const { series } = (!node.members && node.history) || fitted;
      steps.push({
        job: { ...jobOf(fitted, "own", index), series, horizon, role, index },
        purpose: { kind: "own", node, borrowing },
      });
    }
  }
  return { axis, levels, settings, steps: [...patterns, ...steps], period, shared, notes };
}

/** Members in the order in which they were given. */
export function inInputOrder(members: readonly Node[]): Node[] {
  return [...members].sort((left, right) => (left.index ?? 0) - (right.index ?? 0));
}

/** The member with the fewest future rows, if any has some, and of those the longest. */
function mostConfined(members: readonly Placed[]): Placed | undefined {
  const rowsAhead = ({ futureRows }: Placed) => futureRows || Number.MAX_VALUE;
  return [...members].sort((left, right) => rowsAhead(left) - rowsAhead(right) || left.from - right.from)[0];
}
