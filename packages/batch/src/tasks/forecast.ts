import { fitModel, loadModel, type ModelOptions } from "@pathcast/auto";
import { defaultHorizon, type FittedModel, type SavedModel } from "@pathcast/core";
import { checkBoolean, checkInteger, checkNumber, checkOptions, invalidOption } from "@pathcast/core/kit";
import type { BatchItem } from "../types";
import { type Perform, seriesOf } from "./item";
import { PATH_SETTINGS, type PathSettings, preparePaths } from "./paths";

/** Forecasts each series. */
export interface ForecastTask extends PathSettings {
  /** Tells the tasks apart. */
  kind: "forecast";
  /** The options of `fitModel`: the model's name and its own options. */
  options?: ModelOptions;
  /** How many rows to forecast. By default it follows from each series' calendar and length. */
  horizon?: number;
  /** The probabilities to give quantiles for: 0.1, 0.5 and 0.9 by default. */
  quantiles?: readonly number[];
  /** Whether to return each fitted model. */
  save?: boolean;
}

/** One series' forecast, without its paths. */
export interface SeriesForecast {
  /** The model's kind. */
  kind: string;
  /** What the model chose, in one line, if it has a `description`. */
  description?: string;
  /** The rows in a season, if the model has one `period`. */
  period?: number;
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

export function prepareForecast(task: ForecastTask): Perform<SeriesForecast> {
  const known = ["kind", "options", "horizon", "quantiles", "save", ...PATH_SETTINGS] as const;
  const { quantiles = DEFAULT_QUANTILES } = checkOptions("A forecast task", task, known);
  if (task.horizon !== undefined) checkInteger("horizon", task.horizon, { min: 1 });
  if (task.save !== undefined) checkBoolean("save", task.save);
  if (!Array.isArray(quantiles)) throw invalidOption("quantiles", "an array of probabilities", quantiles);
  for (const probability of quantiles) checkNumber("Each of quantiles", probability, { min: 0, max: 1 });
  const pathsOf = preparePaths(task);

  return (item) => {
    const model = modelOf(item, task.options);
    const rows = model.series.values.length;
    const forecast = model.predict({
      horizon: item.horizon ?? task.horizon ?? defaultHorizon(rows, model.series.calendar),
      regressors: item.regressors,
      ...pathsOf(item.id),
    });
    return {
      kind: model.kind,
      description: "description" in model ? String(model.description) : undefined,
      period: "period" in model && typeof model.period === "number" ? model.period : undefined,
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
