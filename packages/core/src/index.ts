export { type Calendar, type CalendarUnit, calendarTimes } from "./calendar/calendar";
export { defaultHorizon, describeCalendar } from "./calendar/defaults";
export { type ErrorCode, PathcastError } from "./errors";
export { Forecast, type ForecastParts } from "./forecast";
export {
  drawBootstrap,
  drawBootstrapWeighted,
  drawBootstrapZeroMean,
  drawNormalWithDrift,
  drawNormalWithZeroMean,
  type Innovation,
  type InnovationRequest,
} from "./innovations";
export type {
  Fit,
  FittedModel,
  MinimalModel,
  Model,
  PointForecastOptions,
  PredictOptions,
  SavedModel,
} from "./model/contract";
export type { KernelChoice } from "./model/kernel";
export {
  chainPostprocessors,
  clamp,
  type PostprocessContext,
  type Postprocessor,
  roundTo,
  toMomentMatchedNegativeBinomial,
  toNonNegativeWithIdenticalMean,
} from "./postprocessors";
export { createRandom, type Random, type Seed, seriesSeed } from "./random";
export type { Sensitivity } from "./sensitivity";
export { type PreparedSeries, prepareSeries } from "./series/prepare";
export type { RegressorColumn, Regressors, RegularSeries, Series, Values } from "./series/types";
