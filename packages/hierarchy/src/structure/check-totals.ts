import { PathcastError } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import type { Placed } from "../types";
import { observedSum } from "./sum";

const TOTAL_WORD = /^(?:all|sum|(?:grand |sub-?)?totals?)$|^total\b|\btotal$/i;
/** A series named like a total is taken for one if it is this close to the sum of the others. */
const NAMED_SLACK = 0.02;
/** Any other must be far closer to that sum than to a multiple of one of its parts, on enough rows. */
const UNNAMED_SLACK = 0.05;
const FEWEST_ROWS = 8;

/** Refuses a group in which one member is already the sum of the others, and so would count twice. */
export function checkNoTotalAmong(members: readonly Placed[]): void {
  if (members.length < 2) return;
  const sizes = members.map(({ series }) => sumOfSizes(series.values));
  const largest = Math.max(
    0,
    sizes.reduce((most, size) => Math.max(most, size), 0),
  );
  // Only a member that is about as large as any can be a total.
  const suspects = members.filter((_, index) => largest > 0 && sizes[index] >= 0.99 * largest);
  if (suspects.length > 2) return;
  for (const suspect of suspects) {
    if (
      !isSumOf(
        suspect,
        members.filter((member) => member !== suspect),
      )
    )
      continue;
    throw new PathcastError(
      "INVALID_GROUPS",
      `The series ${describeValue(suspect.id)} is already the total of ${members.length - 1} other series, so it would be counted twice. Remove its rows: the totals are made for you.`,
    );
  }
}

function isSumOf(suspect: Placed, others: readonly Placed[]): boolean {
  const { values } = suspect.series;
  const sum = observedSum(others, suspect.from, values.length);
  const mismatch = sumOfSizes(values.map((value, row) => value - sum[row]));
  const size = sumOfSizes(values.map((value, row) => (Number.isNaN(sum[row]) ? 0 : value)));
  if (!(mismatch < NAMED_SLACK * size)) return false;
  const isOwnWord = (cell: string, column: number) => others.some(({ key }) => key[column] !== cell);
  if (suspect.key.some((cell, column) => TOTAL_WORD.test(cell.trim()) && isOwnWord(cell, column)))
    return true;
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
