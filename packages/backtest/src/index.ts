export { backtest } from "./backtest";
export type { BacktestOptions, CustomBacktestModel } from "./options";
export { type BacktestPool, createBacktestPool } from "./pool";
export type {
  BacktestEntry,
  BacktestResult,
  BacktestScores,
  PooledBacktest,
  PooledBacktestEntry,
} from "./results";
