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

/** A long window pins the settings down, so it needs fewer sweeps, and each costs far more. */
const sweepsFor = (rows: number) => Math.round(Math.max(8, Math.min(48, 200 / Math.sqrt(rows))));

/** Alternates between drawing settings and, given those, estimating the regressors, gaps and outliers. */
export function estimate(
  window: Window,
  periods: readonly number[],
  columns: Float64Array[],
  kernel: Kernel | undefined,
): Estimate {
  const { from, to, missing } = window;
  const prior = priorFor(periods);
  const sample = createSampler(prior, createRandom());
  const columnChanges = columns.map((column) => differences(column.subarray(from, to)));
  const sweeps = sweepsFor(to - from);
  let coefficients: Float64Array = new Float64Array(columns.length);
  let changes = differences(window.levels);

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
  adjust(sample(pairScorer(changes, periods, kernel), Math.ceil(sweeps / 3)).slice(-4));
  // The first draws still reflect the uncleaned data.
  const settings = sample(pairScorer(changes, periods, kernel), sweeps).slice(4);
  if (columns.length > 0) adjust(settings);
  return { settings, coefficients };
}
