import { type BacktestOptions, type BacktestResult, backtest } from "@pathcast/auto";
import { checkOptions } from "@pathcast/core/kit";
import { type Perform, seriesOf } from "./item";
import { checkOwnOptions, PATH_SETTINGS, type PathSettings, preparePaths, type SET_BY_TASK } from "./paths";

/** Compares models on each series by rolling origin. Each result is that of `backtest`. */
export interface BacktestTask extends PathSettings {
  /** Tells the tasks apart. */
  kind: "backtest";
  /** The options of `backtest`, with models given by name. */
  options?: Omit<BacktestOptions, (typeof SET_BY_TASK)[number]>;
}

export function prepareBacktest(task: BacktestTask): Perform<BacktestResult> {
  const { options = {} } = checkOptions("A backtest task", task, ["kind", "options", ...PATH_SETTINGS]);
  checkOwnOptions(task.kind, options);
  const pathsOf = preparePaths(task);
  return (item, onProgress) => backtest(seriesOf(item), { ...options, ...pathsOf(item.id), onProgress });
}
