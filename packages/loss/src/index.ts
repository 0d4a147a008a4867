export {
  mae,
  maeIgnoringBias,
  maeWithObservationWeight,
  medae,
  mse,
  rmse,
  rmseIgnoringBias,
} from "./absolute";
export { corr, r2 } from "./agreement";
export { type LossName, lossNames, resolveLoss } from "./by-name";
export { inBlocks, lastPairs } from "./combinators";
export { crps } from "./crps";
export { coverage, intervalScore, type PredictionInterval } from "./interval";
export { type PointLoss, type PointMetric, scoredPairs } from "./pairs";
export { meanPinballLoss, pinballLoss } from "./pinball";
export { mape, medape, outsideTolerance, smape } from "./relative";
export { mase, maseScale, rmsse, type ScaleOptions, scaledQuantileLoss } from "./scaled";
