// `@pathcast/auto/kit`: for packages that fit models by name on a user's behalf.
export { formatChange } from "@pathcast/effects";
export { MODEL_CATALOGUE } from "./backtest";
export { type Circumstances, checkModelOptions, optionsFor } from "./model-options";
