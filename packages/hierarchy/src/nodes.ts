import { calendarTimes, type RegularSeries } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import { type Axis, placeOnAxis } from "./structure/axis";
import { checkDistinct, checkNesting, checkNotAll } from "./structure/check-keys";
import { checkNoTotalAmong } from "./structure/check-totals";
import { extendTo, stoppedTest } from "./structure/ends";
import { byKey, type Group, groupBy, idOf, levelColumns } from "./structure/levels";
import { locateChains } from "./structure/spec";
import { actualTotal, likeForLikeTotal } from "./structure/sum";
import { endOf, type FailedMember, type Failure, type Member, type Placed } from "./types";

/** A member or a total. */
export interface Node {
  id: string;
  key: readonly string[];
  /** For a member, its place in the input. */
  index?: number;
  /** For a total, the members that it sums. */
  members?: readonly Node[];
  /** What happened. Absent only beside an `error`. */
  history?: Pick<Placed, "from" | "series">;
  /** What its own model is fitted to. Absent if it has stopped or failed, or has a `twin`. */
  fitted?: Placed;
  /** A smaller node with the same members, whose model stands for this one's. */
  twin?: Node;
  error?: Failure;
  warnings: string[];
}

/** All the series of a run. */
export interface Nodes {
  axis: Axis;
  /** The levels of totals, from the widest, and last the members. Each is in the order of its keys. */
  levels: Node[][];
}

/** Checks the members, puts them on shared rows and, given `groups`, makes their totals. See `PlanSettings` for `toFit`. */
export function arrangeNodes(
  given: readonly (Member | FailedMember)[],
  columns: readonly string[],
  groups: string | undefined,
  toFit?: (series: RegularSeries, index: number) => RegularSeries,
): Nodes {
  const chains = groups === undefined ? undefined : locateChains(groups, columns);
  const sorted = given.map((member, index) => ({ ...member, index })).sort(byKey);
  if (chains) {
    checkNotAll(sorted, columns);
    checkDistinct(sorted);
  }
  const sound = sorted.filter((member) => "series" in member);
  const { axis, placed } = sound.length > 0 ? placeOnAxis(sound) : { axis: { rows: 0 }, placed: [] };
  let next = 0;
  const members = sorted.map((member): Node => {
    const { id, key, index } = member;
    if ("error" in member) return { id, key, index, error: member.error, warnings: [] };
    const fitted = placed[next++];
    return { id, key, index, history: fitted, fitted, warnings: [] };
  });
  function chooseRowsToFit(): void {
    for (const node of members) {
      const { fitted, index = 0 } = node;
      if (fitted && toFit) node.fitted = { ...fitted, series: toFit(fitted.series, index) };
    }
  }
  if (!chains) {
    chooseRowsToFit();
    return { axis, levels: [members] };
  }

  const keys = members.map(({ key }) => key);
  const grouped = levelColumns(chains, columns.length).map((kept) => groupBy(keys, kept));
  // Before the nesting, which rows of subtotals also break, but whose error would not explain them.
  for (const group of grouped.flat())
    checkNoTotalAmong(group.members.flatMap((index) => members[index].fitted ?? []));
  checkNesting(members, columns, chains);
  if (placed.length > 0) endTogether(members, placed, axis);
  chooseRowsToFit();
  return { axis, levels: [...totalsOf(grouped, members, axis), members] };
}

/** Brings every member to the last shared row, so that all are forecast for the same times. */
function endTogether(members: readonly Node[], placed: readonly Placed[], axis: Axis): void {
  const hasStopped = stoppedTest(placed, axis);
  for (const node of members) {
    const member = node.fitted;
    if (!member || endOf(member) === axis.rows) continue;
    const stopped = hasStopped(member);
    const last = axis.calendar
      ? ` on ${calendarTimes(axis.calendar, endOf(member) - 1, endOf(member))[0]},`
      : "";
    const early = axis.rows - endOf(member);
    const ends = `It ends${last} ${early} ${early === 1 ? "row" : "rows"} before the last series,`;
    node.warnings.push(
      stopped
        ? `${ends} so it is taken to have stopped and is forecast as 0.`
        : `${ends} and is forecast across that gap.`,
    );
    const extended = extendTo(member, axis.rows);
    if (stopped) extended.series.values.fill(0, member.series.values.length);
    node.history = extended;
    node.fitted = stopped ? undefined : extended;
  }
}

function totalsOf(grouped: readonly Group[][], leaves: readonly Node[], axis: Axis): Node[][] {
  const byMembers = new Map<string, Node>();
  const totalOf = ({ key, members: indices }: Group): Node => {
    const members = indices.map((index) => leaves[index]);
    const node: Node = { id: idOf(key), key, members, warnings: [] };
    const failed = members.find(({ error }) => error);
    if (failed) return { ...node, error: lacking(failed) };
    const histories = members.flatMap(({ id, key, history }) => (history ? { ...history, id, key } : []));
    const live = indices.filter((index) => leaves[index].fitted);
    node.twin = live.length === 1 ? leaves[live[0]] : byMembers.get(String(live));
    node.history = actualTotal(histories, axis);
    if (node.twin || live.length === 0) return node;
    byMembers.set(String(live), node);
    const total = likeForLikeTotal(
      live.flatMap((index) => leaves[index].fitted ?? []),
      axis,
    );
    return Object.assign(node, { fitted: { ...total, id: node.id, key } });
  };
  // From the smallest totals, so that those are the ones that are fitted.
  return [...grouped]
    .reverse()
    .map((level) => level.map(totalOf))
    .reverse();
}

/** The failure of a total, one of whose members has no forecast. */
export function lacking({ id }: Node): Failure {
  return {
    code: "MEMBER_FAILED",
    message: `Its member ${describeValue(id)} has no forecast, so this total would be too small.`,
  };
}
