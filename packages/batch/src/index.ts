export { type BatchWorker, type BatchWorkerOptions, startWorker } from "./queue/worker";
export { runBatch } from "./run";
export type { BacktestTask } from "./tasks/backtest";
export type { ForecastTask, SeriesForecast } from "./tasks/forecast";
export type { BatchTask, BatchValue } from "./tasks/task";
export type { SeriesSearch, TuneTask } from "./tasks/tune";
export type { BatchItem, BatchOptions, BatchProgress, BatchResult, SeriesFailure } from "./types";
