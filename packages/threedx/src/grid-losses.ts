import type { ThreedxAlphas } from "./alphas";
import { type Scoring, scorePlainly } from "./scoring";
import { type Kernel, scoreWithSimd } from "./simd";

/** The loss of each row of the grid: NaN if the series has no row to score. */
export function gridLosses(scoring: Scoring, grid: readonly ThreedxAlphas[], kernel?: Kernel): Float64Array {
  if (scoring.scoredRows.length === 0) return new Float64Array(grid.length).fill(Number.NaN);
  return kernel ? scoreWithSimd(kernel, scoring, grid) : scorePlainly(scoring, grid);
}
