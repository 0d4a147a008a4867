import type { Precision } from "./algebra/precision";
import { imputeMissing } from "./missing";
import { type Outliers, removeOutliers } from "./outliers";
import { differences, type Window } from "./window";

export interface Cleaned extends Outliers {
  /** The window's levels without the regressors' effect, and with missing rows at their expected values. */
  levels: Float64Array;
}

/** What is left for the trend, seasons and noise to explain, given the regressors' `effect` on each row. */
export function clean(window: Window, effect: Float64Array, precision: Precision): Cleaned {
  const levels = window.levels.slice();
  for (let row = 0; row < levels.length; row++) levels[row] -= effect[row];
  imputeMissing(levels, window.missing, precision);
  return { levels, ...removeOutliers(differences(levels), precision) };
}
