import type { Forecast, Values } from "@pathcast/core";
import { actualSteps, meanOverSteps } from "./steps";

/**
 * The continuous ranked probability score of the samples, E|X − y| − ½E|X − X′|, averaged over the steps
 * (Gneiting and Raftery, 2007). It is in the units of the series, and equals the MAE for a single path.
 */
export function crps(actual: Values, forecast: Forecast): number {
  return meanOverSteps(actualSteps(actual, forecast), (value, step) => {
    // Equal to twice the mean pinball loss of the sorted samples, whose terms cannot cancel.
    const sorted = forecast.step(step).sort();
    let total = 0;
    for (let rank = 0; rank < sorted.length; rank++) {
      const error = value - sorted[rank];
      total += error * ((rank + 0.5) / sorted.length - (error < 0 ? 1 : 0));
    }
    return (2 * total) / sorted.length;
  });
}
