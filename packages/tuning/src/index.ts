export { integer, logUniform, type SearchDistribution, uniform } from "./distributions";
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
