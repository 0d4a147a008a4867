import type { BacktestResult } from "@pathcast/auto";
import { invalidOption, isRecord } from "@pathcast/core/kit";
import { type AnomaliesTask, prepareAnomalies, type SeriesAnomalies } from "./anomalies";
import { type BacktestTask, prepareBacktest } from "./backtest";
import { type ForecastTask, prepareForecast, type SeriesForecast } from "./forecast";
import type { PreparedTask } from "./item";
import { prepareTune, type SeriesSearch, type TuneTask } from "./tune";

/** What to do with each series. It is plain data, never code, so that it can go to another machine. */
export type BatchTask = ForecastTask | AnomaliesTask | BacktestTask | TuneTask;

/** What a task gives for one series. */
export type BatchValue<Task extends BatchTask> = {
  forecast: SeriesForecast;
  anomalies: SeriesAnomalies;
  backtest: BacktestResult;
  tune: SeriesSearch;
}[Task["kind"]];

/** Checks a task's own fields, and gives what does it for one series. */
export function prepareTask(task: BatchTask): PreparedTask<unknown> {
  if (!isRecord(task)) throw invalidOption("A task", "an object with a kind", task);
  const kind: unknown = task.kind;
  if (task.kind === "forecast") return prepareForecast(task);
  if (task.kind === "anomalies") return prepareAnomalies(task);
  if (task.kind === "backtest") return prepareBacktest(task);
  if (task.kind === "tune") return prepareTune(task);
  throw invalidOption("A task's kind", 'one of "forecast", "anomalies", "backtest", "tune"', kind);
}
