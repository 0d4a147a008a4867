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
export { fitModel, loadModel, type ModelName, type ModelOptions, modelNames } from "./models";
export { fitNaive, type NaiveModel, type NaiveOptions } from "./naive";
