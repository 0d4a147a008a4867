export { type AutoModel, type AutoOptions, fitAuto, loadAuto } from "./auto/fit";
export { backtest } from "./backtest";
export type { BacktestModel, BacktestOptions, CustomBacktestModel } from "./backtest-options";
export { type BacktestPool, createBacktestPool } from "./backtest-pool";
export type {
  BacktestEntry,
  BacktestResult,
  BacktestScores,
  PooledBacktest,
  PooledBacktestEntry,
} from "./backtest-results";
export { type EnsembleOptions, fitEnsemble } from "./ensemble/fit";
export type { EnsembleMember, MemberModel } from "./ensemble/members";
export type { EnsembleModel } from "./ensemble/model";
export {
  fitModel,
  type LoadModelOptions,
  loadModel,
  type ModelName,
  type ModelOptions,
  modelNames,
} from "./models";
export { fitNaive, loadNaive, type NaiveModel, type NaiveOptions } from "./naive";
