import { PathcastError, type RegularSeries } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import type { PointLoss } from "@pathcast/loss";
import type { KnnCandidate } from "./candidates";
import { prepareSearch } from "./search";
import type { Space } from "./space";

/** The same neighbours summed in another order differ by rounding, so losses this close are tied. */
const TIE_TOLERANCE = 1e-10;

/** The test starts at `from`, and `rows` are those in it that have a value. */
export interface TestRows {
  from: number;
  rows: number[];
}

export function rowsWithValues(values: Float64Array, from: number, to: number): number[] {
  return Array.from(values.subarray(from, to), (_, index) => from + index).filter(
    (row) => !Number.isNaN(values[row]),
  );
}

/** Scores each candidate's point forecast of the test rows, and picks the winner. */
export function scoreCandidates(
  space: Space,
  series: RegularSeries,
  candidates: readonly KnnCandidate[],
  { from, rows }: TestRows,
  loss: PointLoss,
): { winner: number; losses: Float64Array } {
  const searchWith = prepareSearch(space, series);
  const losses = Float64Array.from(candidates, (candidate) => {
    const search = searchWith(candidate);
    const result: unknown = loss(
      Float64Array.from(rows, (row) => series.values[row]),
      Float64Array.from(rows, (row) => search.estimate(row, from)),
    );
    if (typeof result === "number") return result;
    throw new PathcastError(
      "INVALID_CALLBACK_RESULT",
      `loss must return a number; got ${describeValue(result)}.`,
    );
  });
  const [least] = losses.filter(Number.isFinite).sort();
  if (least === undefined) {
    throw new PathcastError(
      "INVALID_CALLBACK_RESULT",
      `loss must return a finite number for at least one candidate; got ${losses[0]} for the first, and none better. Use a loss that is defined on the test rows, such as "mae".`,
    );
  }
  const winner = losses.findIndex((value) => Math.abs(value - least) <= TIE_TOLERANCE * Math.abs(least));
  return { winner, losses };
}
