export { crossValidate } from "./cross-validate";
export { integer, logUniform, type SearchDistribution, uniform } from "./distributions";
export { expandGrid } from "./grid";
export type { RandomSearchGrid, SearchGrid } from "./grid-types";
export type {
  CustomPathMetric,
  CustomPointMetric,
  MetricContext,
  MetricName,
  SearchMetric,
} from "./metric-types";
export type {
  CrossValidateOptions,
  ProgressOptions,
  SamplingOptions,
  SearchOptions,
  TrainingSeries,
  TunableFit,
  ValidationOptions,
} from "./options";
export type {
  CandidateTimes,
  FitProgress,
  FoldScores,
  MetricDirection,
  MetricScores,
  SearchCandidate,
  SearchReport,
  SearchResult,
  Split,
  ValidationResult,
  ValidationScores,
  ValidationSetup,
} from "./results";
export { gridSearch, randomSearch } from "./search";
export { rollingSplits, type SplitOptions } from "./splits";
export { type SummaryOptions, summarize } from "./summary";
