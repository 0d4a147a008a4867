export { edgeAlphas, type SampleAlphasOptions, sampleAlphas, type ThreedxAlphas } from "./alphas";
export { fitThreedx, type ThreedxOptions } from "./fit";
export { loadThreedx, type ThreedxModel, type ThreedxPredictOptions } from "./model";
export {
  largestWeightsSumAtMost,
  type ThreedxWeightsOptions,
  threedxExponentialWeights,
  threedxSeasonalDecayWeights,
  threedxSeasonalWeights,
  threedxWeights,
} from "./weights";
