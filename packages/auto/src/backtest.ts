import type {
  BacktestOptions as AnyBacktestOptions,
  BacktestResult,
  CustomBacktestModel,
} from "@pathcast/backtest";
import { type Catalogue, runBacktest } from "@pathcast/backtest/kit";
import type { Series, Values } from "@pathcast/core";
import { fitModel, type ModelName, type ModelOptions, modelNames } from "./models";

/** A model to compare: its name, its name and options with an optional label, or a fit of your own. */
export type BacktestModel = ModelName | (ModelOptions & { name?: string }) | CustomBacktestModel;

/** The options of `backtest`. */
export interface BacktestOptions extends AnyBacktestOptions<BacktestModel> {
  /** Default: auto, tulip and threedx. The naive baseline is added if it is not among them. */
  models?: readonly BacktestModel[];
}

/**
 * Compares models by rolling origin, the naive baseline always among them: each is fitted afresh before
 * every test window. A model that throws is recorded and ranked last; an unknown option refuses the call.
 * @example backtest(sales, { models: ["auto", { model: "tulip", method: "additive" }], horizon: 6 })
 */
export function backtest(input: Values | Series, options: BacktestOptions = {}): BacktestResult {
  return runBacktest(input, options, MODEL_CATALOGUE);
}

/** The models that `backtest` knows by name. */
export const MODEL_CATALOGUE: Catalogue = {
  names: modelNames,
  defaults: ["auto", "tulip", "threedx"],
  fit: (series, own) => fitModel(series, own as ModelOptions),
};
