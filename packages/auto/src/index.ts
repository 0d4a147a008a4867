export {
  type BacktestEntry,
  type BacktestPool,
  type BacktestResult,
  type BacktestScores,
  type CustomBacktestModel,
  createBacktestPool,
  type PooledBacktest,
  type PooledBacktestEntry,
} from "@pathcast/backtest";
export type { FoundEffect, Holiday } from "@pathcast/effects";
export {
  type EnsembleMember,
  type EnsembleModel,
  type EnsembleOptions,
  fitEnsemble,
  fitNaive,
  loadNaive,
  type MemberModel,
  type NaiveModel,
  type NaiveOptions,
} from "@pathcast/ensemble";
export type { AutoBounds } from "./auto/bounds";
export { type AutoOptions, fitAuto, loadAuto } from "./auto/fit";
export type { AutoModel } from "./auto/model";
export type { AutoRule } from "./auto/rules";
export { type BacktestModel, type BacktestOptions, backtest } from "./backtest";
export { describeModels, type ModelDescription } from "./describe-models";
export type {
  Anomaly,
  AnomalyOptions,
  Explainable,
  ExplainedPart,
  ExplainOptions,
  Explanation,
  Incident,
} from "./explain/types";
export {
  fitModel,
  type LoadModelOptions,
  loadModel,
  type ModelName,
  type ModelOptions,
  modelNames,
} from "./models";
