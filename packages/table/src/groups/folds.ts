// A split of the shared rows, applied to series that start and end on different ones.
import type { RegressorColumn } from "@pathcast/core";
import { mapColumns, rowsThroughLastValue, sliceSeries } from "@pathcast/core/kit";
import type { Placed } from "@pathcast/hierarchy/kit";
import type { Split } from "@pathcast/tuning";
import type { BatchItem } from "../tasks/item";

/** A total is scored on a row unless more than this share of its members lack a value there. */
export const MOST_MISSING = 0.05;

/** What was known of a member at the split's origin, with a horizon to the end of its test. Undefined if nothing. */
export function trainingItem(
  { id, from, series }: Placed,
  { train, test }: Split,
): (BatchItem & { horizon: number }) | undefined {
  const start = Math.max(0, train[0] - from);
  const known = series.values.subarray(start, Math.max(0, train[1] - from));
  const first = known.findIndex((value) => !Number.isNaN(value));
  if (first < 0) return undefined;
  const end = start + rowsThroughLastValue(known);
  const horizon = test[1] - from - end;
  const future = (column: RegressorColumn): ArrayLike<string | null> | ArrayLike<number | null> =>
    // A series that ends within the test keeps its last regressors for the rows that are not scored.
    Array.from({ length: horizon }, (_, step) => column[Math.min(end + step, column.length - 1)]) as string[];
  return {
    id,
    series: sliceSeries(series, start + first, end),
    horizon,
    regressors: series.regressors && mapColumns(series.regressors, future),
    rowNumbers: { start: from + start + first, step: 1 },
  };
}

/** The sum of some members on the test rows; NaN where none has a value, or too many have a gap. */
export function actualOf(members: readonly Placed[], { test: [first, end] }: Split): Float64Array {
  return new Float64Array(end - first).map((_, step) => {
    const values = members.flatMap(({ from, series }) => series.values[first + step - from] ?? []);
    const known = values.filter((value) => !Number.isNaN(value));
    const isScored = known.length > 0 && known.length >= (1 - MOST_MISSING) * values.length;
    return isScored ? known.reduce((sum, value) => sum + value, 0) : Number.NaN;
  });
}
