import type { Forecast } from "@pathcast/core";
import { coverage, crps, mae, meanPinballLoss } from "@pathcast/loss";
import type { Figures } from "./tally";

/** The figures of one fold's paths, or of a point forecast. `scale` is the divisor of MASE, or NaN. */
export function scoreForecast(
  actual: Float64Array,
  forecast: Forecast | Float64Array,
  scale: number,
  levels: readonly number[],
): Figures {
  const paths = forecast instanceof Float64Array ? undefined : forecast;
  // The median is what absolute errors call for, and unlike the point forecast it is postprocessed.
  const centre = forecast instanceof Float64Array ? forecast : forecast.median();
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
