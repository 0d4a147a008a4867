import { largestMagnitude, mean } from "@pathcast/core/kit";
import type { ScaledDesign } from "../design/scaling";
import { centre, foldsOf } from "./moments";
import { crossValidatedPenalty, ridgeSolver } from "./ridge";

/** A prediction is `intercept` + Σ `coefficients`·(column − `means`), in the columns' own units. */
export interface Regression {
  intercept: number;
  coefficients: Float64Array;
  /** Each column's mean on the training rows. */
  means: Float64Array;
  /** 0 for least squares. */
  penalty: number;
  degreesOfFreedom: number;
}

export function regress(
  design: ScaledDesign,
  values: Float64Array,
  algorithm: "ridge" | "linear",
): Regression {
  const level = mean(values);
  const deviations = values.map((value) => value - level);
  const unit = largestMagnitude(deviations) || 1;
  const target = deviations.map((deviation) => deviation / unit);
  const folds = foldsOf({ ...design, target });
  const penalty = algorithm === "ridge" ? crossValidatedPenalty(folds, target) : 0;
  const all = centre(folds);
  const solver = ridgeSolver(all, penalty);
  const { shifts, scales } = design;
  return {
    intercept: level + unit * all.targetMean,
    coefficients: solver.solve(all.cross).map((value, column) => value * unit * scales[column]),
    means: all.means.map((value, column) => shifts[column] + (scales[column] && value / scales[column])),
    penalty,
    degreesOfFreedom: solver.degreesOfFreedom(),
  };
}
