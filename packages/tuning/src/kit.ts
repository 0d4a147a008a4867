// `@pathcast/tuning/kit`: the pieces of a rolling-origin run, for packages that build another kind of one.
export { type Fold, type FoldForecast, forecastFold, openFold } from "./fold";
export { readHistory } from "./history";
export { checkSampling, failureMessage, trackProgress } from "./run";
export { readCandidates } from "./search";
