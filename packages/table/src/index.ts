export type { Answer, AnswerPart } from "./answers/answer";
export type { Crossing } from "./answers/crossing";
export type { Question, TotalsPeriod } from "./answers/question";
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
