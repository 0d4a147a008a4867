import { checkFunction, checkInteger } from "@pathcast/core/kit";
import { type LossName, resolveLoss } from "./by-name";
import { alongside, type PointLoss, type PointMetric, scoredPairs, toDoubles } from "./pairs";

/**
 * Makes a loss that sees only the last `count` scored pairs, or all of them if there are fewer.
 * @example fitThreedx(sales, { period: 12, loss: lastPairs(24, "rmse") })
 */
export function lastPairs(count: number, loss: LossName | PointLoss): PointMetric {
  checkInteger("The count of lastPairs", count, { min: 1 });
  const score = resolveLoss(loss);
  return (actual, predicted) => {
    const [truth, guess] = scoredPairs(actual, predicted);
    return score(truth.subarray(-count), guess.subarray(-count));
  };
}

/**
 * Makes a loss that scores the totals of blocks of `size` rows, or whatever `aggregate` makes of a block.
 * The blocks end at the last row, so spare rows at the start are dropped; fewer rows than `size` are one
 * block. A missing value makes its block's total missing.
 * @example inBlocks(7, "mape") // of weekly totals, for daily rows
 */
export function inBlocks(
  size: number,
  loss: LossName | PointLoss,
  aggregate: (block: Float64Array) => number = (block) => block.reduce((total, value) => total + value, 0),
): PointMetric {
  checkInteger("The size of a block", size, { min: 1 });
  checkFunction("aggregate", aggregate);
  const score = resolveLoss(loss);
  function blocksOf(values: Float64Array): Float64Array {
    const rows = Math.max(1, Math.min(size, values.length));
    const whole = values.subarray(values.length % rows);
    const blocks = new Float64Array(whole.length / rows);
    return blocks.map((_, block) => aggregate(whole.slice(block * rows, (block + 1) * rows)));
  }
  return (actual, predicted) => {
    const truth = toDoubles("actual", actual);
    const pairs = scoredPairs(blocksOf(truth), blocksOf(alongside(truth, "predicted", predicted)));
    return pairs[0].length === 0 ? Number.NaN : score(...pairs);
  };
}
