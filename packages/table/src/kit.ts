// `@pathcast/table/kit`: the steps of `forecast`, for packages that take them on other threads or stream their results.
export { answer, type Outlook } from "./answers/answer";
export type { ChartFigures, Charts } from "./answers/charts";
export { incidentNames, incidentRows } from "./answers/incidents";
export { horizonOf } from "./answers/periods";
export { DEFAULT_QUANTILES, TOTALS_PERIODS } from "./answers/question";
export {
  anomalySheet,
  answerSheet,
  answerTimes,
  type Column,
  figureNames,
  figuresOf,
  leadingNames,
  quantileNames,
  type Sheet,
} from "./answers/sheet";
export { jobResultOf, lightForecast, withFuture } from "./deprecated";
export { checkEventsSuit } from "./events/match";
export { eventsIn } from "./events/table";
export { doPiece, forecastOn, type Piece, type PieceReply, type Threads, workedOf } from "./forecast-on";
export { planBacktest } from "./groups/backtest";
export { entryOf, keyedItemsOf } from "./groups/members";
export { blamingGroups, isTogether, type TogetherSettings, withGroupIds } from "./groups/settings";
export { type Counterfactual, ImpactReader, impactSheet, runningChange } from "./impact/answer";
export { planImpact } from "./impact/plan";
export { definedChoices, describeChoices } from "./notes/choices";
export { describeCrossing, thresholdLabel } from "./notes/findings";
export { modelChoices, Narrator } from "./notes/narrator";
export { forecastTaskOf, type ModelChoice, modelOptionsOf } from "./options";
export { followWith } from "./plan/follow";
export { type BatchPlan, type ItemResult, planForecast } from "./plan/plan";
export { type EntryItem, entryItem, itemAt, itemsOf } from "./read/entries";
export { readingFor, readSource, type Source } from "./read/source";
export type { Only } from "./row-types";
export {
  headerOf,
  type SavedHeader,
  SavedLines,
  type SavedSeries,
  savedLineOf,
  savedSeriesOf,
} from "./saved/format";
export { type Resumed, readingLike, resume } from "./saved/resume";
export { readSavedFile, type SavedModels, savedSeriesIn, scanSavedModels } from "./saved/scan";
export type { AnomaliesTask, SeriesAnomalies } from "./tasks/anomalies";
export type { BacktestTask } from "./tasks/backtest";
export { EVERY_MODEL } from "./tasks/every-model";
export { type SeriesFailure, toFailure } from "./tasks/failure";
export {
  type Drawn,
  drawSeries,
  type ForecastTask,
  fitSeries,
  type SeriesForecast,
  toSeriesForecast,
} from "./tasks/forecast";
export { type BatchItem, checkItem, rowsOf } from "./tasks/item";
export { type BatchTask, type BatchValue, prepareTask } from "./tasks/task";
export { type SeriesSearch, type TuneTask, withScoredHorizon } from "./tasks/tune";
export { Check } from "./trust/check";
export { checkChanges, withChanges } from "./what-if/changes";
