import { PathcastError } from "../errors";

/** How a message refers to the times that are being placed. */
export interface Naming {
  /** A time that was given, by its index. */
  given(index: number): string;
  /** The time of a row. */
  row(row: number): string;
  /** The spacing, such as "every day". */
  spacing: string;
}

/**
 * The warning for rows from `firstRow` on that are absent from `rows`. Refuses, before anything is
 * built, too many of them, or a lone time so far from the rest that it must be mistyped.
 */
export function checkGaps(rows: readonly number[], firstRow: number, naming: Naming): string[] {
  const ascending = Float64Array.from(rows).sort();
  const gaps = ascending.map((row, index) => Math.max(0, row - (ascending[index - 1] ?? firstRow - 1) - 1));
  const absent = gaps.reduce((total, gap) => total + gap, 0);
  if (absent === 0) return [];

  const count = rows.length;
  const widest = gaps.reduce((best, gap, index) => (gap > gaps[best] ? index : best), 0);
  const suspect = rows.indexOf(ascending[widest > 0 && widest < count / 2 ? widest - 1 : widest]);
  const question = `The time ${naming.given(suspect)} lies ${gaps[widest] + 1} rows from the next nearest: is it mistyped?`;
  const limit = Math.min(10_000_000, 10_000 + 100 * (firstRow + count));
  if (absent > limit) {
    const message = `Rows come ${naming.spacing}, so ${absent} absent ones would be inserted, above the limit of ${limit}.`;
    throw new PathcastError("LIMIT_EXCEEDED", `${message} ${question}`);
  }
  const alone =
    count > 5 && (widest === 1 || widest === count - 1) && absent - gaps[widest] <= 1 + count / 10;
  const leftHole = Math.abs(rows[suspect + 1] - rows[suspect - 1]) === 2;
  if (alone && gaps[widest] > (leftHole ? 5 : Math.max(count, 60))) {
    throw new PathcastError("INVALID_TIMES", `${question} Correct it, or remove its row.`);
  }

  const at = gaps.findIndex((gap) => gap > 0);
  const first = naming.row(ascending[at] - gaps[at]);
  return [
    absent === 1
      ? `There is no row for ${first}, so it counts as missing.`
      : `There are no rows for ${absent} times, the first of them ${first}, so they count as missing.`,
  ];
}
