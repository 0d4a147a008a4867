import type { MinimalModel } from "@pathcast/core";
import { coverage, crps, mae, meanPinballLoss } from "@pathcast/loss";
import type { SamplingOptions } from "@pathcast/tuning";
import { type Fold, forecastFold } from "@pathcast/tuning/kit";
import type { Figures } from "./tally";

/** A model's figures on one fold. `scale` is the divisor of MASE, or NaN. */
export function scoreFold(
  model: MinimalModel,
  fold: Fold,
  scale: number,
  levels: readonly number[],
  sampling: SamplingOptions,
): Figures {
  const { actual } = fold;
  const forecast = forecastFold(model, fold);
  const paths = forecast.paths(sampling);
  // The median is what absolute errors call for, and unlike the point forecast it is postprocessed.
  const centre = paths?.median() ?? forecast.point();
  const errors = Array.from(actual, (value, step) => Math.abs(value - centre[step]));
  const intervals = levels.map((level) => paths?.interval(level));
  const meanError = mae(actual, centre);
  return {
    mase: meanError / scale,
    mae: meanError,
    scaledQuantileLoss: paths ? (2 * meanPinballLoss(actual, paths)) / scale : Number.NaN,
    crps: paths ? crps(actual, paths) : Number.NaN,
    coverage: intervals.map((interval) => (interval ? coverage(actual, interval) : Number.NaN)),
    byStep: {
      mase: errors.map((error) => error / scale),
      mae: errors,
      coverage: intervals.map((interval) =>
        Array.from(actual, (value, step) =>
          interval && !Number.isNaN(value)
            ? Number(value >= interval.lower[step] && value <= interval.upper[step])
            : Number.NaN,
        ),
      ),
    },
  };
}
