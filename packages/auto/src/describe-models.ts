import { type ModelName, modelNames } from "./models";

/** What a menu of models shows of one. */
export interface ModelDescription {
  /** As `fitModel` takes it. */
  name: ModelName;
  /** One sentence for people who are not statisticians. */
  summary?: string;
  /** `"default"` is fitted when no model is named, and `"baseline"` joins every backtest. */
  role?: "default" | "baseline";
  /** A few values to try for its main options, as a start for `gridSearch`. */
  grid?: Readonly<Record<string, readonly (string | number | boolean)[]>>;
}

const DESCRIPTIONS: Partial<Record<string, Omit<ModelDescription, "name">>> = {
  auto: { summary: "Finds seasons and holidays by itself. The best place to start.", role: "default" },
  neural: { summary: "A small network, trained on many other series." },
  structural: { summary: "A level, a trend and seasons that drift.", grid: { transform: ["none", "log"] } },
  autoregression: { summary: "A regression on the series' own past." },
  tulip: {
    summary: "Exponential smoothing that resists outliers.",
    grid: { method: ["additive", "multiplicative"], removeAnomalies: [true, false] },
  },
  threedx: {
    summary: "A weighted draw from recent and seasonal rows.",
    grid: { loss: ["mae", "rmse"], lossIncrease: [0, 2, 10] },
  },
  knn: { summary: "The average of the most similar past rows.", grid: { k: [2, 3, 5, 8, 13] } },
  silverkite: {
    summary: "A regression on trend, seasons and lags.",
    grid: { growth: ["linear", "sqrt", "quadratic"], fitAlgorithm: ["ridge", "linear"] },
  },
  naive: { summary: "Repeats the last season: the baseline to beat.", role: "baseline" },
};

/** Each of `modelNames()`, described for a menu. The wording and the grids may change between releases. */
export function describeModels(): ModelDescription[] {
  return modelNames().map((name) => ({ name, ...DESCRIPTIONS[name] }));
}
