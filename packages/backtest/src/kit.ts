// `@pathcast/backtest/kit`: for packages that know models by name.
export { readBacktestOptions, runBacktest } from "./backtest";
export type { Catalogue } from "./contenders";
export { Scorecard } from "./scorecard";
export { chooseSplits } from "./splits";
