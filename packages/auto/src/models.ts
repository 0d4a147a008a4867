import { type FittedModel, PathcastError, type Series, type Values } from "@pathcast/core";
import { checkChoice, checkSavedModel, describeValue, invalidOption, isRecord } from "@pathcast/core/kit";
import { fitKnn, loadKnn } from "@pathcast/knn";
import { fitThreedx, loadThreedx } from "@pathcast/threedx";
import { fitTulip, loadTulip } from "@pathcast/tulip";
import { fitNaive, loadNaive } from "./naive";

/** The one table of models by name, which `fitModel`, `loadModel` and the command all read. */
const MODELS = {
  auto: { fit: fitNaive, load: loadNaive },
  tulip: { fit: fitTulip, load: loadTulip },
  threedx: { fit: fitThreedx, load: loadThreedx },
  knn: { fit: fitKnn, load: loadKnn },
  naive: { fit: fitNaive, load: loadNaive },
};

export type ModelName = keyof typeof MODELS;

/** A model's name, `"auto"` if absent, beside that model's own options. */
export type ModelOptions = {
  [Name in ModelName]: (Name extends "auto" ? { model?: Name } : { model: Name }) &
    NonNullable<Parameters<(typeof MODELS)[Name]["fit"]>[1]>;
}[ModelName];

/** The names that `fitModel` and the command's `--model` take. */
export function modelNames(): ModelName[] {
  return Object.keys(MODELS) as ModelName[];
}

/**
 * Fits a model by name, so that the name can come from a user or be an axis of a search.
 * @example fitModel(sales, { model: "tulip", period: 12 })
 */
export function fitModel(series: Values | Series, options: ModelOptions = {}): FittedModel {
  if (!isRecord(options)) throw invalidOption("The options of fitModel", "an object", options);
  const { model = "auto", ...own } = options;
  const fit: (series: Values | Series, options: object) => FittedModel =
    MODELS[checkChoice("model", model, modelNames())].fit;
  return fit(series, own);
}

/**
 * Restores a model of any kind from its `toJSON()`.
 * @example loadModel(JSON.parse(text))
 */
export function loadModel(saved: unknown): FittedModel {
  const { kind } = checkSavedModel(saved);
  if (Object.hasOwn(MODELS, kind)) return MODELS[kind as ModelName].load(saved);
  throw new PathcastError(
    "DAMAGED_MODEL",
    `The saved model's kind is ${describeValue(kind)}, but this release knows ${modelNames().join(", ")}.`,
  );
}
