// `@pathcast/core/kit`: building blocks for those who write a model or another Pathcast package.
export { type Alignment, alignTimeColumn } from "./calendar/align";
export { calendarClock, shiftCalendar } from "./calendar/calendar";
export { calendarPeriods, daysPerRow } from "./calendar/defaults";
export { checkGaps } from "./calendar/gaps";
export {
  DAY,
  formatMoment,
  MINUTE,
  type Moment,
  parseMoment,
} from "./calendar/iso";
export { localClockOf, onLocalClock, withClockChanges, withNewClockChanges } from "./calendar/local-clock";
export type { TimeColumn } from "./calendar/time-column";
export { alignWorkingTimes } from "./calendar/working-times";
export {
  type Bounds,
  checkBoolean,
  checkChoice,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  checkReturnedNumbers,
  invalidOption,
  isArrayLike,
  isRecord,
} from "./checks";
export { describeValue } from "./errors";
export { addMultiple, gramOf } from "./math/columns";
export {
  randomCauchy,
  randomGamma,
  randomIndex,
  randomPoisson,
  randomWeightedIndex,
} from "./math/distributions";
export { logGamma } from "./math/log-gamma";
export { randomNormal } from "./math/normal";
export { quantileInPlace } from "./math/select";
export {
  fillMissing,
  largestMagnitude,
  MAD_SCALE,
  mad,
  mean,
  median,
  normalSpread,
  observed,
  quantile,
  standardDeviation,
  variance,
} from "./math/statistics";
export { dot, symmetricSolver } from "./math/symmetric";
export { createModel, type ModelParts, type ModelState } from "./model/create";
export { type KernelMemory, lazyKernel, reserveDoubles } from "./model/kernel";
export { checkSavedModel, openState, saveState } from "./model/saved";
export { checkPathCount, type Future, readFuture, type Simulation } from "./model/simulation";
export { roundHalfEven } from "./postprocessors";
export { sensitivityWidth } from "./sensitivity";
export { appendRows } from "./series/append";
export { mapColumns, placeRows, readNumbers, readRegressor } from "./series/columns";
export { detectPeriod, repeatsBetter } from "./series/detect-period";
export { type ExactPattern, expectedAt, findExactPattern, isMostlyExact } from "./series/exact";
export { prepareUnivariate, resolvePeriod } from "./series/prepare";
export { prepareWorkingSeries } from "./series/prepare-working";
export { encodeRegressors, marksRows, type RegressorTerm, regressorTerms } from "./series/regressors";
export { rowsThroughLastValue, sliceSeries } from "./series/slice";
export { isOftenZero } from "./series/zeros";
export { counted, formatCount } from "./words";
