import type { Forecast } from "@pathcast/core";
import type { LossName, PointLoss } from "@pathcast/loss";
import type { MetricDirection } from "./results";

/**
 * A built-in metric. The number in a name is a percentage: `q90` is the pinball loss of the point forecast
 * at 0.9, `pinball90` that of the paths' 0.9 quantile, and `coverage95` is for the central 95% interval.
 */
export type MetricName =
  | LossName
  | "corr"
  | "r2"
  | "mase"
  | "rmsse"
  | `q${number}`
  | `outsideTolerance${number}p`
  | "crps"
  | "scaledQuantileLoss"
  | `${"pinball" | "intervalScore" | "coverage"}${number | ""}`;

/** What a metric may know beside the rows that it scores. It fits the last argument of `mase`. */
export interface MetricContext {
  /** The fold's training values, NaN where missing. */
  history: Float64Array;
  /** The `scalePeriod` in use. */
  period: number;
}

/** A metric of your own, for point forecasts. */
export interface CustomPointMetric {
  /** Its key in the results. */
  name: string;
  /** Default `"lower"`. */
  better?: MetricDirection;
  /** Sees no missing value, and at least one pair. NaN means undefined. */
  score(actual: Float64Array, predicted: Float64Array, context: MetricContext): number;
}

/** A metric of your own, for sample paths. */
export interface CustomPathMetric {
  /** Its key in the results. */
  name: string;
  /** Default `"lower"`. */
  better?: MetricDirection;
  /** `actual` has a value for each step, NaN where it is missing. NaN means undefined. */
  scorePaths(actual: Float64Array, forecast: Forecast, context: MetricContext): number;
}

/** A metric's name, or one of your own. A bare function is a loss: lower is better, and it is named `"custom"`. */
export type SearchMetric = MetricName | PointLoss | CustomPointMetric | CustomPathMetric;

/** Any metric, checked. */
export type Metric = (CustomPointMetric | CustomPathMetric) & { better: MetricDirection; isCustom?: true };
