export type { Answer, AnswerPart } from "./answers/answer";
export type { Change, ChangeFigures } from "./answers/change";
export type { Crossing } from "./answers/crossing";
export type { IncidentRow } from "./answers/incidents";
export type { Question, TotalsPeriod } from "./answers/question";
export { backtest, type RowsBacktest, type RowsBacktestOptions } from "./backtest-rows";
export type { ForecastEvent } from "./events/event";
export { forecast } from "./forecast";
export { impact } from "./impact/impact";
export type {
  ImpactOptions,
  ImpactResult,
  ImpactResultOf,
  ImpactRow,
  ImpactSeries,
  ImpactView,
} from "./impact/types";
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
export type { WhatIfChange, WhatIfChanges } from "./what-if/changes";
export type { WhatIfResult } from "./what-if/result";
