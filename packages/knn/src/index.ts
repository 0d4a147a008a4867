export type { KnnCandidate } from "./candidates";
export type { KnnDistance, KnnDistanceOptions } from "./distances";
export { fitKnn, type KnnOptions } from "./fit";
export type { KnnMatrices } from "./given-matrices";
export {
  knnRegressorSimilarity,
  knnSeasonSimilarity,
  knnTimeSimilarity,
  knnWeightedSimilarity,
} from "./matrices";
export { type KnnModel, loadKnn } from "./model";
export type { KnnNeighbours } from "./nearest";
export type { KnnSimilarityOptions } from "./space";
export { type TuneKnnOptions, type TuneKnnResult, tuneKnn } from "./tune";
export type { KnnWeights } from "./weights";
