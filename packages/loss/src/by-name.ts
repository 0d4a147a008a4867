import { invalidOption } from "@pathcast/core/kit";
import {
  mae,
  maeIgnoringBias,
  maeWithObservationWeight,
  medae,
  mse,
  rmse,
  rmseIgnoringBias,
} from "./absolute";
import type { PointLoss } from "./pairs";
import { mape, medape, smape } from "./relative";

const LOSSES = {
  mae,
  rmse,
  maeIgnoringBias,
  rmseIgnoringBias,
  maeWithObservationWeight,
  mse,
  medae,
  mape,
  medape,
  smape,
};

/** The built-in point losses that a `loss` option takes by name. Lower is better for all of them. */
export type LossName = keyof typeof LOSSES;

/** The names that `resolveLoss` knows. */
export function lossNames(): LossName[] {
  return Object.keys(LOSSES) as LossName[];
}

/**
 * The function behind a `loss` option: the built-in of that name, or the function itself.
 * @example resolveLoss("rmse") === rmse
 */
export function resolveLoss(loss: LossName | PointLoss): PointLoss {
  if (typeof loss === "function") return loss;
  if (typeof loss === "string" && Object.hasOwn(LOSSES, loss)) return LOSSES[loss];
  throw invalidOption(
    "loss",
    `a function (actual, predicted) => number, or one of ${lossNames().join(", ")}`,
    loss,
  );
}
