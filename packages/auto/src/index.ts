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
export { type AutoModel, type AutoOptions, fitAuto, loadAuto } from "./auto/fit";
export { type BacktestModel, type BacktestOptions, backtest } from "./backtest";
export {
  fitModel,
  type LoadModelOptions,
  loadModel,
  type ModelName,
  type ModelOptions,
  modelNames,
} from "./models";
