import { PathcastError } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import type { Placed } from "../types";
import { observedSum } from "./sum";

const JUST_TOTAL = /^(?:grand |sub-?)?totals?$/i;
const TOTAL_WORD = /^(?:all|sum|subtotal)$|\btotals?\b/i;
const MOST_SUSPECTS = 2;
/** A series named like a total is taken for one if it is this close to the sum of the others. */
const NAMED_SLACK = 0.02;
/** Any other must be far closer to that sum than to a multiple of one of its parts, on enough rows. */
const UNNAMED_SLACK = 0.05;
const FEWEST_ROWS = 8;

/** Refuses a group in which one member is already the sum of the others, and so would count twice. */
export function checkNoTotalAmong(members: readonly Placed[]): void {
  if (members.length < 2) return;
  const sizes = members.map(({ series }) => sumOfSizes(series.values));
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  // Without negative values, only a member that is about as large as any can be a total.
  const large = members.filter((_, index) => largest > 0 && sizes[index] >= 0.99 * largest);
  const named = members.filter((member) => totalCells(member, members).some((cell) => JUST_TOTAL.test(cell)));
  for (const suspect of [large, named].flatMap((few) => (few.length > MOST_SUSPECTS ? [] : few))) {
    const others = members.filter((member) => member !== suspect);
    if (!isSumOf(suspect, others) && !(named.includes(suspect) && covers(suspect, others))) continue;
    throw new PathcastError(
      "INVALID_GROUPS",
      `The series ${describeValue(suspect.id)} is already the total of ${others.length} other series, so it would be counted twice. Remove its rows: the totals are made for you.`,
    );
  }
}

/** The cells of a member's key that name a total, but for those that all the members share. */
function totalCells({ key }: Placed, members: readonly Placed[]): string[] {
  const isOwn = (cell: string, column: number) =>
    TOTAL_WORD.test(cell) && members.some((other) => other.key[column] !== cell);
  return key.filter(isOwn);
}

/** Whether a series is never much below the sum of several others, as a total that holds still more is not. */
function covers(suspect: Placed, others: readonly Placed[]): boolean {
  const { values } = suspect.series;
  const sum = observedSum(others, suspect.from, values.length);
  const isShort = (value: number, row: number) => value < sum[row] - NAMED_SLACK * Math.abs(sum[row]);
  return others.length > 1 && sum.some((total) => total > 0) && !values.some(isShort);
}

function isSumOf(suspect: Placed, others: readonly Placed[]): boolean {
  const { values } = suspect.series;
  const sum = observedSum(others, suspect.from, values.length);
  const mismatch = sumOfSizes(values.map((value, row) => value - sum[row]));
  const size = sumOfSizes(values.map((value, row) => (Number.isNaN(sum[row]) ? 0 : value)));
  if (!(mismatch < NAMED_SLACK * size)) return false;
  if (totalCells(suspect, others).length > 0) return true;
  const rows = values.filter((value, row) => value !== 0 && !Number.isNaN(value + sum[row])).length;
  // Series that are multiples of one another, or nearly constant, can add up by chance.
  return rows >= FEWEST_ROWS && others.some((part) => mismatch < UNNAMED_SLACK * unlikeness(part, suspect));
}

/** How far `part` is from a multiple of `whole` on the rows that both have, beyond rounding errors. */
function unlikeness(part: Placed, whole: Placed): number {
  const { values } = whole.series;
  const own = observedSum([part], whole.from, values.length);
  const size = sumOfSizes(own.map((value, row) => value + 0 * values[row]));
  const share = size / sumOfSizes(values.map((value, row) => value + 0 * own[row]));
  return sumOfSizes(own.map((value, row) => value - share * values[row])) - 1e-9 * size;
}

function sumOfSizes(values: Float64Array): number {
  let total = 0;
  for (let row = 0; row < values.length; row++) total += Math.abs(values[row]) || 0;
  return total;
}
