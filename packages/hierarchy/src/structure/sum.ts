import { mean, observed, shiftCalendar } from "@pathcast/core/kit";
import { endOf, type Placed } from "../types";
import { averageRegressors } from "./average-regressors";
import type { Axis } from "./axis";

/** A member's size beside the others is judged over about this many of its rows. */
const SIZE_ROWS = 12;
/** A row is left missing unless the members that have it make up this much of the total. */
const LEAST_KNOWN_SHARE = 0.25;

/** The sum of the values that there are on `rows` shared rows from `first`; NaN where there is none. */
export function observedSum(members: readonly Placed[], first: number, rows: number): Float64Array {
  const sum = new Float64Array(rows).fill(Number.NaN);
  for (const { from, series } of members) {
    const { values } = series;
    const shift = from - first;
    const end = Math.min(values.length, rows - shift);
    for (let row = Math.max(0, -shift); row < end; row++) {
      if (!Number.isNaN(values[row])) sum[row + shift] = (sum[row + shift] || 0) + values[row];
    }
  }
  return sum;
}

/** What happened in all: the sum of the members' values, from the first of any to the last shared row. */
export function actualTotal(members: readonly Placed[], axis: Axis): Pick<Placed, "from" | "series"> {
  const from = firstRowOf(members);
  const values = observedSum(members, from, axis.rows - from);
  return { from, series: { values, calendar: axis.calendar && shiftCalendar(axis.calendar, from) } };
}

/**
 * The total to fit: as if every member had been there all along, so that a shop that opened, or a
 * day that one shop did not report, is no jump in it. Its regressors are the members' averages.
 */
export function likeForLikeTotal(members: readonly Placed[], axis: Axis): Omit<Placed, "id" | "key"> {
  const first = firstRowOf(members);
  const isWhole = (member: Placed) =>
    member.from === first && endOf(member) === axis.rows && !member.series.values.includes(Number.NaN);
  const sum = observedSum(members, first, axis.rows - first);
  if (!members.every(isWhole)) fillIn(sum, members, first);
  const skipped = Math.max(
    0,
    sum.findIndex((value) => !Number.isNaN(value)),
  );
  const from = first + skipped;
  const { past, future } = averageRegressors(members, from, axis.rows);
  const calendar = axis.calendar && shiftCalendar(axis.calendar, from);
  return { from, series: { values: sum.subarray(skipped), calendar, regressors: past }, regressors: future };
}

function firstRowOf(members: readonly Placed[]): number {
  return members.reduce((least, { from }) => Math.min(least, from), Infinity);
}

/** Adds to `sum` an estimate of each absent value, going back in time: it moves as the others do. */
function fillIn(sum: Float64Array, members: readonly Placed[], first: number): void {
  const proportional = members.every(({ series }) => !series.values.some((value) => value < 0));
  const sizes = Float64Array.from(
    members,
    ({ series }) => mean(observed(series.values).slice(-SIZE_ROWS)) || 0,
  );
  const values = new Float64Array(members.length);
  for (let row = sum.length - 1; row >= 0; row--) {
    let knownSize = 0;
    let absentSize = 0;
    let absent = 0;
    for (let index = 0; index < members.length; index++) {
      const { from, series } = members[index];
      const own = first + row - from;
      values[index] = own >= 0 && own < series.values.length ? series.values[own] : Number.NaN;
      if (Number.isNaN(values[index])) {
        absentSize += Math.abs(sizes[index]);
        absent += sizes[index];
      } else knownSize += Math.abs(sizes[index]);
    }
    if (knownSize < LEAST_KNOWN_SHARE * (knownSize + absentSize)) sum[row] = Number.NaN;
    if (Number.isNaN(sum[row])) continue;
    const factor = proportional && knownSize > 0 ? sum[row] / knownSize : 1;
    sum[row] += factor * absent;
    for (let index = 0; index < members.length; index++) {
      const value = Number.isNaN(values[index]) ? factor * sizes[index] : values[index];
      sizes[index] += (value - sizes[index]) / SIZE_ROWS;
    }
  }
}
