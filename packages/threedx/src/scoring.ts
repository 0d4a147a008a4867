import { PathcastError } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import { mae, type PointLoss, rmse } from "@pathcast/loss";
import type { ThreedxAlphas } from "./alphas";
import { createDecay } from "./decay";
import { weightedMeans } from "./means";
import { scratch } from "./scratch";

/** What every row of a grid is scored against. */
export interface Scoring {
  values: Float64Array;
  period: number;
  /** Every row past the warm-up that has a value, and a value before it. */
  scoredRows: number[];
  /** Set if the SIMD kernel can work the loss out itself. */
  fusedLoss?: "mae" | "rmse";
  /** The loss of one prediction for each scored row. */
  lossOf(predicted: Float64Array): number;
}

/** How many first rows are never predicted: one period, or fewer if that would leave less than a period. */
export function warmUpRows(rows: number, period: number): number {
  return Math.min(period, Math.max(1, rows - period));
}

export function createScoring(values: Float64Array, period: number, loss: PointLoss): Scoring {
  const firstValue = values.findIndex((value) => !Number.isNaN(value));
  const scoredRows: number[] = [];
  for (let row = Math.max(firstValue + 1, warmUpRows(values.length, period)); row < values.length; row++) {
    if (!Number.isNaN(values[row])) scoredRows.push(row);
  }
  const actual = pickRows(values, scoredRows);

  function lossOf(predicted: Float64Array): number {
    const copy = scratch(actual.length);
    copy.set(actual);
    const result: unknown = loss(copy, predicted);
    if (typeof result === "number") return result;
    throw new PathcastError(
      "INVALID_CALLBACK_RESULT",
      `loss must return a number; got ${describeValue(result)}.`,
    );
  }

  const fusedLoss = loss === mae ? "mae" : loss === rmse ? "rmse" : undefined;
  return { values, period, scoredRows, fusedLoss, lossOf };
}

/** The loss of each row of the grid, without WebAssembly. */
export function scorePlainly(scoring: Scoring, grid: readonly ThreedxAlphas[]): Float64Array {
  const { values, period, scoredRows, lossOf } = scoring;
  return Float64Array.from(grid, (alphas) =>
    lossOf(pickRows(weightedMeans(createDecay(alphas, period, values.length), values, 0), scoredRows)),
  );
}

function pickRows(column: Float64Array, rows: readonly number[]): Float64Array {
  const picked = scratch(rows.length);
  for (let index = 0; index < rows.length; index++) picked[index] = column[rows[index]];
  return picked;
}
