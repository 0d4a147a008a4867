import { imputeMissing } from "./missing";
import { type Outliers, removeOutliers } from "./outliers";
import type { Precision } from "./precision";
import { differences, type Window } from "./window";

export interface Cleaned extends Outliers {
  /** The window's levels without the regressors' effect, and with missing rows at their expected values. */
  levels: Float64Array;
}

/** What is left for the trend, seasons and noise to explain, given the regressors' `effect` on each row. */
export function clean(window: Window, effect: Float64Array, precision: Precision): Cleaned {
  const levels = window.levels.map((level, row) => level - effect[row]);
  imputeMissing(levels, window.missing, precision);
  return { levels, ...removeOutliers(differences(levels), precision) };
}
