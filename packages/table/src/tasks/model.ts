import { type AutoModel, type FoundEffect, fitModel, type Holiday, type ModelOptions } from "@pathcast/auto";
import { type Circumstances, checkModelOptions, optionsFor } from "@pathcast/auto/kit";
import { type FittedModel, PathcastError, type SavedModel, type Series, type Values } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import { seriesToFit } from "../events/learn";
import { carriedOver } from "../saved/carry-over";
import { type BatchItem, seriesOf } from "./item";

/** The models that can be asked for by name. */
export interface ModelTable {
  /** As `fitModel`. */
  fit(series: Values | Series, options: ModelOptions): FittedModel;
  /** As `loadModel`. */
  load(saved: unknown): FittedModel;
}

/** How a task comes by each series' model. */
export interface ModelSettings {
  /** The options of `fitModel`: the model's name and its own options. */
  options?: ModelOptions;
  /**
   * For the default model: holidays to add to those that the history shows, as dates or as a code such as
   * `"DE-BY"`. `"none"` looks for none.
   */
  holidays?: string | readonly Holiday[];
  /** Whether to return each fitted model. */
  save?: boolean;
}

/** What a result tells of a series' model. */
export interface ModelFacts {
  /** The model's kind. */
  kind: string;
  /** What the model chose, in one line, if it has a `description`. */
  description?: string;
  /** The rows in a season, if the model has one `period`. */
  period?: number;
  /** How many rows the model has seen, inserted ones included. */
  rows: number;
  /** The holidays, closures and other effects that the default model found. */
  effects?: readonly FoundEffect[];
  /** What had to be assumed, filled in or simplified. */
  warnings: readonly string[];
  /** The model's `toJSON()`, if `save` asked for it. */
  saved?: SavedModel;
  /** Beside that, with `groups` or `pool`: models of totals and of what was borrowed, for the task's `fits`. */
  fits?: Readonly<Record<string, SavedModel>>;
}

export const MODEL_SETTINGS = ["options", "holidays", "save"] as const;

/** `needs` names what is asked that only the default model can do. */
export function checkModelSettings({ options = {}, holidays }: ModelSettings, needs?: string): void {
  checkModelOptions(fitModel, options);
  if (typeof holidays === "string" && holidays !== "none") {
    throw new PathcastError(
      "INVALID_OPTION",
      `A country's calendar is loaded on demand, so here holidays must be its dates: pass await loadHolidays(${describeValue(holidays)}), from "pathcast/holidays".`,
    );
  }
  checkModelOptions(fitModel, { holidays: holidays as Circumstances["holidays"] });
  const { model = "auto" } = options;
  const need = needs ?? (holidays && holidays !== "none" ? "holidays" : undefined);
  if (need && model !== "auto") throw onlyTheDefault(need, model);
}

/** Fits the item's series for a forecast of `horizon` rows, or carries its saved model over them. */
export function modelOf(
  item: BatchItem,
  settings: ModelSettings,
  { fit, load }: ModelTable,
  horizon?: number,
): FittedModel {
  if (item.saved === undefined) {
    const series = item.events || item.fit ? seriesToFit(item) : undefined;
    const options = optionsFor(settings.options ?? {}, { ...circumstancesOf(item, settings), horizon });
    return (
      (item.fit && series && carriedOver(load(item.fit), series)) ?? fit(series ?? seriesOf(item), options)
    );
  }
  const model = load(item.saved);
  return item.series === undefined ? model : model.update(item.series);
}

/** What an item and its checked task tell a model. */
export function circumstancesOf({ holidays, bounds }: BatchItem, task: ModelSettings): Circumstances {
  return { holidays: holidays ?? (task.holidays as Circumstances["holidays"]), bounds };
}

export function factsOf(model: FittedModel, save: boolean | undefined): ModelFacts {
  return {
    kind: model.kind,
    description: "description" in model ? String(model.description) : undefined,
    period: "period" in model && typeof model.period === "number" ? model.period : undefined,
    rows: model.series.values.length,
    effects: isDefault(model) ? model.effects : undefined,
    warnings: model.warnings,
    saved: save ? model.toJSON() : undefined,
  };
}

export function isDefault(model: FittedModel): model is AutoModel {
  return model.kind === "auto";
}

/** Refuses any model but the default, which `need` calls for. */
export function asDefault(model: FittedModel, need: string): AutoModel {
  if (isDefault(model)) return model;
  throw onlyTheDefault(need, model.kind);
}

function onlyTheDefault(need: string, model: string): PathcastError {
  return new PathcastError("INVALID_OPTION", `Only the default model, auto, has ${need}; got ${model}.`);
}
