export type {
  AnomaliesTask,
  BacktestTask,
  BatchItem,
  BatchTask,
  BatchValue,
  ChartFigures,
  Charts,
  ForecastTask,
  SeriesAnomalies,
  SeriesFailure,
  SeriesForecast,
  SeriesSearch,
  TuneTask,
} from "@pathcast/table/kit";
export { type BatchWorker, type BatchWorkerOptions, startWorker } from "./queue/worker";
export { runBatch } from "./run";
export type { BatchOptions, BatchProgress, BatchResult } from "./types";
