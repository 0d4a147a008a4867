import type { RegressorColumn } from "@pathcast/core";
import { daysPerRow, mapColumns, placeRows } from "@pathcast/core/kit";
import { endOf, type Placed } from "../types";
import type { Axis } from "./axis";

/** Figures may come this late, in rows and in days, before a series is taken to have stopped. */
const USUAL_LAG = { rows: 3, days: 28 };

/**
 * Tells whether a series has stopped for good: it ended well before most others, and never paused
 * for half as long. One that is only late is forecast across its gap.
 */
export function stoppedTest(members: readonly Placed[], axis: Axis): (member: Placed) => boolean {
  const counts = new Map<number, number>();
  for (const member of members) counts.set(endOf(member), (counts.get(endOf(member)) ?? 0) + 1);
  const [[usualEnd]] = [...counts].sort((left, right) => right[1] - left[1] || right[0] - left[0]);
  const lag = Math.max(USUAL_LAG.rows, axis.calendar ? USUAL_LAG.days / daysPerRow(axis.calendar) : 0);
  return (member) => {
    const silence = usualEnd - endOf(member);
    return silence > lag && silence > 2 * longestGap(member.series.values);
  };
}

function longestGap(values: Float64Array): number {
  let longest = 0;
  let run = 0;
  for (const value of values) {
    run = Number.isNaN(value) ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

/** The series with missing rows up to the shared row `end`. They use up its regressors' first future values. */
export function extendTo(member: Placed, end: number): Placed {
  const { series, regressors: future } = member;
  const known = series.values.length;
  const added = end - endOf(member);
  if (added <= 0) return member;
  const extend = (column: RegressorColumn, name: string) => {
    const next = future?.[name]?.slice(0, added) ?? [];
    const rows = Array.from({ length: next.length }, (_, index) => known + index);
    return placeRows(next.length > 0 ? next : column, rows, known + added, column);
  };
  return {
    ...member,
    futureRows: Math.max(0, (member.futureRows ?? 0) - added),
    series: {
      values: placeRows(series.values, [], known + added, series.values),
      calendar: series.calendar,
      regressors: series.regressors && mapColumns(series.regressors, extend),
    },
    regressors: future && mapColumns(future, (column) => column.slice(added)),
    whatIf: member.whatIf && mapColumns(member.whatIf, (column) => column.slice(added)),
  };
}
