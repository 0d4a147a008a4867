import { createRandom } from "@pathcast/core";
import { clean } from "./clean";
import { meanCovariance } from "./covariance";
import { type Kernel, pairScorer } from "./likelihood";
import { invertToeplitz } from "./precision";
import { priorFor, type Setting } from "./prior";
import { regress, regressorEffect } from "./regression";
import { createSampler } from "./sampler";
import { differences, type Window } from "./window";

export interface Estimate {
  /** Draws from the posterior of the variances and time scales. */
  settings: Setting[];
  /** One for each regressor term, in levels. */
  coefficients: Float64Array;
}

/**
 * A long window pins the settings down far from the prior's mean, so the chains need more sweeps to
 * get there and fewer once they have.
 */
function sweepsFor(rows: number): { settling: number; drawing: number } {
  const root = Math.sqrt(rows);
  const within = (least: number, sweeps: number, most: number) =>
    Math.round(Math.max(least, Math.min(sweeps, most)));
  return { settling: within(6, root / 2, 10), drawing: within(10, 140 / root, 48) };
}

/** Alternates between drawing settings and, given those, estimating the regressors, gaps and outliers. */
export function estimate(
  window: Window,
  periods: readonly number[],
  columns: Float64Array[],
  kernel: Kernel | undefined,
): Estimate {
  const { from, to, missing } = window;
  const prior = priorFor(periods);
  const columnChanges = columns.map((column) => differences(column.subarray(from, to)));
  const sweeps = sweepsFor(to - from);
  let coefficients: Float64Array = new Float64Array(columns.length);
  let changes = differences(window.levels);
  // A seed that ignores the units but varies with the series, so that a batch's sampling errors cancel.
  const rises = differences(window.values).filter((change) => change > 0).length;
  const sample = createSampler(prior, createRandom(`${changes.length} ${rises}`));

  function adjust(settings: Setting[]): void {
    const precision = invertToeplitz(meanCovariance(settings, periods, changes.length).whole);
    const effect = () => regressorEffect(columns, coefficients, from, to);
    if (columns.length > 0) {
      const explained = differences(effect());
      const target = changes.map((change, row) => change + explained[row]);
      coefficients = regress(columnChanges, target, precision);
    }
    ({ changes } = clean(window, effect(), precision));
  }

  if (columns.length > 0 || missing.length > 0) adjust([prior.means]);
  adjust(sample(pairScorer(changes, periods, kernel), sweeps.settling).slice(-4));
  // The first draws still reflect the uncleaned data.
  const draws = sample(pairScorer(changes, periods, kernel), sweeps.drawing).slice(4);
  // Two decimals of a logarithm are far finer than the draws' spread, and keep a saved model small.
  const settings = draws.map((draw) => draw.map((value) => Math.round(100 * value) / 100));
  if (columns.length > 0) adjust(settings);
  return { settings, coefficients };
}
