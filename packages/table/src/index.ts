export type { Answer, AnswerPart } from "./answers/answer";
export type { Crossing } from "./answers/crossing";
export type { Question, TotalsPeriod } from "./answers/question";
export { backtest, type RowsBacktest, type RowsBacktestOptions } from "./backtest-rows";
export { forecast } from "./forecast";
export type { ForecastOptions } from "./options";
export type { ForecastInput } from "./read/objects";
export type {
  AnomalyRow,
  FailedSeries,
  ForecastResult,
  ForecastRow,
  RowsOptions,
  SeriesResult,
} from "./result";
export type { ForecastResultOf } from "./row-types";
export type { CheckOptions, CheckResult } from "./trust/check-here";
export { type ScoreOptions, score } from "./trust/score";
export type { Grouping, PastForecast, ScoreRow, TrackRecord } from "./trust/types";
