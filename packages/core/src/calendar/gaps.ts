import { PathcastError } from "../errors";

/**
 * The warning for the rows from `firstRow` on that are absent from `ascending`. Too many of them are
 * refused before anything is built. `given` names the time that has a row, and `timeOf` that of any row.
 */
export function checkGaps(
  ascending: Float64Array,
  firstRow: number,
  given: (row: number) => string,
  timeOf: (row: number) => string,
): string[] {
  const gaps = ascending.map((row, index) => row - (ascending[index - 1] ?? firstRow - 1) - 1);
  const absent = gaps.reduce((total, gap) => total + gap, 0);
  if (absent === 0) return [];
  const limit = Math.min(10_000_000, 10_000 + 100 * (firstRow + gaps.length));
  if (absent > limit) {
    const widest = gaps.reduce((best, gap, index) => (gap > gaps[best] ? index : best), 0);
    const suspect = ascending[widest > 0 && widest < gaps.length / 2 ? widest - 1 : widest];
    throw new PathcastError(
      "LIMIT_EXCEEDED",
      `The time ${given(suspect)} lies so far off that ${absent} rows would be inserted, above the limit of ${limit}. Is it mistyped?`,
    );
  }
  const at = gaps.findIndex((gap) => gap > 0);
  const others = absent > 1 ? ` and ${absent - 1} later times, so they count` : ", so it counts";
  return [`There is no row for ${timeOf(ascending[at] - gaps[at])}${others} as missing.`];
}
