// Errors divided by those of the seasonal naive forecast on the history (Hyndman and Koehler, 2006).
import type { Forecast, Values } from "@pathcast/core";
import { checkInteger, checkOptions, mean } from "@pathcast/core/kit";
import { mae, rmse } from "./absolute";
import { toDoubles } from "./pairs";
import { meanPinballLoss } from "./pinball";

/** What a scaled error is measured against. */
export interface ScaleOptions {
  /** The values that the model was fitted on. */
  history: Values;
  /** The rows in a season. Default 1. */
  period?: number;
}

/** The mean size of the history's changes over one period; NaN if there are none, or all are 0. */
function naiveScale(owner: string, options: ScaleOptions, size: (change: number) => number): number {
  const { history, period = 1 } = checkOptions(owner, options, ["history", "period"]);
  const values = toDoubles("history", history);
  const later = values.subarray(checkInteger("period", period, { min: 1 }));
  const scale = mean(later.map((value, row) => size(value - values[row])));
  return scale > 0 && scale < Infinity ? scale : Number.NaN;
}

/**
 * The divisor of MASE: the mean of |y[t] − y[t − period]| over the history, skipping missing values.
 * NaN if there is no such pair or every change is 0.
 */
export function maseScale(options: ScaleOptions): number {
  return naiveScale("maseScale", options, Math.abs);
}

/**
 * Mean absolute scaled error: MAE over `maseScale`, and NaN where that is.
 * @example mase([10, 12], [9, 9], { history: [1, 5, 9] }) // 0.5
 */
export function mase(actual: Values, predicted: Values, options: ScaleOptions): number {
  return mae(actual, predicted) / naiveScale("mase", options, Math.abs);
}

/** Root mean squared scaled error: RMSE over √mean (y[t] − y[t − period])². NaN where MASE is. */
export function rmsse(actual: Values, predicted: Values, options: ScaleOptions): number {
  return rmse(actual, predicted) / Math.sqrt(naiveScale("rmsse", options, (change) => change * change));
}

/**
 * Twice the mean pinball loss of the deciles, over `maseScale`. It approximates a scaled CRPS, and
 * equals MASE for a forecast without spread.
 */
export function scaledQuantileLoss(actual: Values, forecast: Forecast, options: ScaleOptions): number {
  return (2 * meanPinballLoss(actual, forecast)) / naiveScale("scaledQuantileLoss", options, Math.abs);
}
