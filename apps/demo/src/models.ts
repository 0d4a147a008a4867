import type { ModelName } from "pathcast";

/** A line on each model. One that the library gains later is offered without one. */
export const MODEL_HINTS: Partial<Record<ModelName, string>> = {
  auto: "Weighs several models to suit the series.",
  structural: "A level, a trend and seasons that drift.",
  autoregression: "A regression on the series' own past.",
  tulip: "Exponential smoothing that resists outliers.",
  threedx: "A weighted draw from recent and seasonal rows.",
  knn: "The average of the most similar past rows.",
  silverkite: "A regression on trend, seasons and lags.",
  naive: "Repeats the last season: the baseline to beat.",
};

/** The small searches on offer: for a model, the values to try for each of its options. */
export const SEARCH_GRIDS = {
  tulip: { method: ["additive", "multiplicative"], removeAnomalies: [true, false] },
  threedx: { loss: ["mae", "rmse"], lossIncrease: [0, 2, 10] },
  knn: { k: [2, 3, 5, 8, 13] },
  structural: { transform: ["none", "log"] },
  silverkite: { growth: ["linear", "sqrt", "quadratic"], fitAlgorithm: ["ridge", "linear"] },
} as const;

export type SearchedModel = keyof typeof SEARCH_GRIDS;
