import { fitModel, loadModel, type ModelOptions } from "@pathcast/auto";
import {
  clamp,
  defaultHorizon,
  type FittedModel,
  type SavedModel,
  type Seed,
  seriesSeed,
} from "@pathcast/core";
import { checkBoolean, checkInteger, checkNumber, checkOptions, invalidOption } from "@pathcast/core/kit";
import type { BatchItem } from "../types";
import { seriesOf } from "./item";

/** Forecasts each series. */
export interface ForecastTask {
  kind: "forecast";
  /** The options of `fitModel`: the model's name and its own options. */
  options?: ModelOptions;
  /** How many rows to forecast. By default it follows from each series' calendar and length. */
  horizon?: number;
  /** The probabilities to give quantiles for: 0.1, 0.5 and 0.9 by default. */
  quantiles?: readonly number[];
  /** How many paths to draw for each series. */
  samples?: number;
  /** Each series is drawn with `seriesSeed(seed, id)`. */
  seed?: Seed;
  /** No path goes below this. */
  min?: number;
  /** No path goes above this. */
  max?: number;
  /** Whether to return each fitted model. */
  save?: boolean;
}

/** One series' forecast, without its paths. */
export interface SeriesForecast {
  /** The model's kind. */
  kind: string;
  /** What the model chose, in one line, if it has a `description`. */
  description?: string;
  /** How many rows the model has seen, inserted ones included. */
  rows: number;
  /** Each step's time in ISO 8601, if the series had times. */
  times?: readonly string[];
  /** The mean of each step. */
  mean: Float64Array;
  /** For each of the task's `quantiles`, in their order, one value per step. */
  quantiles: Float64Array[];
  /** What the model had to assume, fill in or simplify. */
  warnings: readonly string[];
  /** The model's `toJSON()`, if `save` asked for it. */
  saved?: SavedModel;
}

const DEFAULT_QUANTILES = [0.1, 0.5, 0.9];

/** Checks the task, and gives the function that does it for one series. */
export function prepareForecast(task: ForecastTask): (item: BatchItem) => SeriesForecast {
  const known = ["kind", "options", "horizon", "quantiles", "samples", "seed", "min", "max", "save"] as const;
  const { quantiles = DEFAULT_QUANTILES, samples, min, max } = checkOptions("A forecast task", task, known);
  if (task.horizon !== undefined) checkInteger("horizon", task.horizon, { min: 1 });
  if (samples !== undefined) checkInteger("samples", samples, { min: 1 });
  if (task.save !== undefined) checkBoolean("save", task.save);
  if (!Array.isArray(quantiles)) throw invalidOption("quantiles", "an array of probabilities", quantiles);
  for (const probability of quantiles) checkNumber("Each of quantiles", probability, { min: 0, max: 1 });
  const seed = seriesSeed(task.seed, undefined);
  const postprocess = min === undefined && max === undefined ? undefined : clamp({ min, max });

  return (item) => {
    const model = modelOf(item, task.options);
    const rows = model.series.values.length;
    const forecast = model.predict({
      horizon: item.horizon ?? task.horizon ?? defaultHorizon(rows, model.series.calendar),
      samples,
      seed: seriesSeed(seed, item.id),
      regressors: item.regressors,
      postprocess,
    });
    return {
      kind: model.kind,
      description: "description" in model ? String(model.description) : undefined,
      rows,
      times: forecast.times,
      mean: forecast.mean(),
      quantiles: quantiles.map((probability) => forecast.quantile(probability)),
      warnings: model.warnings,
      saved: (item.save ?? task.save) ? model.toJSON() : undefined,
    };
  };
}

function modelOf(item: BatchItem, options: ModelOptions | undefined): FittedModel {
  if (item.saved === undefined) return fitModel(seriesOf(item), options);
  const model = loadModel(item.saved);
  return item.series === undefined ? model : model.update(item.series);
}
