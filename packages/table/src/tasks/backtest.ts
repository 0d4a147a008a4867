import type { BacktestOptions, BacktestResult, ModelOptions } from "@pathcast/auto";
import { checkModelOptions, MODEL_CATALOGUE, optionsFor } from "@pathcast/auto/kit";
import { type Catalogue, readBacktestOptions, runBacktest } from "@pathcast/backtest/kit";
import { checkOptions } from "@pathcast/core/kit";
import { failureMessage } from "@pathcast/tuning/kit";
import { checkTogether, TOGETHER_SETTINGS, type TogetherSettings } from "../groups/settings";
import { EVERY_MODEL } from "./every-model";
import { type BatchItem, type PreparedTask, seriesOf } from "./item";
import { checkModelSettings, circumstancesOf, type ModelSettings } from "./model";
import { checkOwnOptions, PATH_SETTINGS, type PathSettings, preparePaths, type SET_BY_TASK } from "./paths";

/** Compares models on each series by rolling origin. Each result is that of `backtest`. */
export interface BacktestTask extends PathSettings, TogetherSettings, Pick<ModelSettings, "holidays"> {
  /** Tells the tasks apart. */
  kind: "backtest";
  /** The options of `backtest`, with models given by name. */
  options?: Omit<BacktestOptions, (typeof SET_BY_TASK)[number]>;
}

export function prepareBacktest(task: BacktestTask): PreparedTask<BacktestResult> {
  const { options = {}, holidays } = checkOptions("A backtest task", task, [
    "kind",
    "options",
    "holidays",
    ...PATH_SETTINGS,
    ...TOGETHER_SETTINGS,
  ]);
  checkOwnOptions(task.kind, options);
  checkTogether(task);
  const pathsOf = preparePaths(task);
  return {
    checkOptions() {
      checkModelSettings({ holidays });
      for (const { options: own } of readBacktestOptions(options, MODEL_CATALOGUE).contenders) {
        try {
          checkModelOptions(EVERY_MODEL.fit, own as ModelOptions);
        } catch (error) {
          // As in the backtest itself, only an unknown option refuses the call. Any other fault is that model's.
          failureMessage(error);
        }
      }
    },
    perform: (item, onProgress) =>
      runBacktest(seriesOf(item), { ...options, ...pathsOf(item.id), onProgress }, catalogueFor(item, task)),
  };
}

/** The models by name, fitted as a forecast of this item would fit them. */
export function catalogueFor(item: BatchItem, task: BacktestTask): Catalogue {
  return {
    ...MODEL_CATALOGUE,
    fit: (series, own) =>
      MODEL_CATALOGUE.fit(series, optionsFor(own as ModelOptions, circumstancesOf(item, task))),
  };
}
