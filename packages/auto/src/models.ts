import { fitAutoregression, loadAutoregression } from "@pathcast/autoregression";
import { type FittedModel, PathcastError, type SavedModel, type Series, type Values } from "@pathcast/core";
import {
  checkChoice,
  checkOptions,
  checkSavedModel,
  describeValue,
  invalidOption,
  isRecord,
} from "@pathcast/core/kit";
import { fitNaive, loadNaive, type MemberModel } from "@pathcast/ensemble";
import { ENSEMBLE_KIND, openEnsemble } from "@pathcast/ensemble/kit";
import { fitKnn, loadKnn } from "@pathcast/knn";
import { fitNeural, loadNeural } from "@pathcast/neural";
import { fitSilverkite, loadSilverkite } from "@pathcast/silverkite";
import { fitStructural, loadStructural } from "@pathcast/structural";
import { fitThreedx, loadThreedx } from "@pathcast/threedx";
import { fitTulip, loadTulip } from "@pathcast/tulip";
import { fitAuto, loadAuto } from "./auto/fit";

/** The one table of models by name, which `fitModel`, `loadModel` and the command all read. */
const MODELS = {
  auto: { fit: fitAuto, load: loadAuto },
  neural: { fit: fitNeural, load: loadNeural },
  structural: { fit: fitStructural, load: loadStructural },
  autoregression: { fit: fitAutoregression, load: loadAutoregression },
  tulip: { fit: fitTulip, load: loadTulip },
  threedx: { fit: fitThreedx, load: loadThreedx },
  knn: { fit: fitKnn, load: loadKnn },
  silverkite: { fit: fitSilverkite, load: loadSilverkite },
  naive: { fit: fitNaive, load: loadNaive },
};

/** A name that `fitModel` and the command take. Later releases may add more. */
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

/** The options of `loadModel`. */
export interface LoadModelOptions {
  /** For an ensemble with members of your own: a loader under each such member's `kind`. */
  loaders?: Record<string, (saved: SavedModel) => MemberModel>;
}

/**
 * Restores a model of any kind from its `toJSON()`.
 * @example loadModel(JSON.parse(text))
 */
export function loadModel(saved: unknown, options: LoadModelOptions = {}): FittedModel {
  const { loaders = {} } = checkOptions("loadModel", options, ["loaders"]);
  const { kind } = checkSavedModel(saved);
  if (Object.hasOwn(MODELS, kind)) return MODELS[kind as ModelName].load(saved);
  if (kind === ENSEMBLE_KIND) {
    return openEnsemble(kind, saved, (member) => {
      const checked = checkSavedModel(member);
      return Object.hasOwn(loaders, checked.kind)
        ? loaders[checked.kind](checked)
        : loadModel(member, options);
    });
  }
  throw new PathcastError(
    "DAMAGED_MODEL",
    `The saved model's kind is ${describeValue(kind)}, but this release knows ${modelNames().join(", ")} and ${ENSEMBLE_KIND}. For an ensemble's member of your own, pass loaders.`,
  );
}
