import { fitModel, type ModelOptions } from "@pathcast/auto";
import type { SavedModel } from "@pathcast/core";
import { checkBoolean, checkOptions } from "@pathcast/core/kit";
import { type RandomSearchGrid, randomSearch, type SearchOptions, type SearchReport } from "@pathcast/tuning";
import { type Perform, seriesOf } from "./item";
import { checkOwnOptions, PATH_SETTINGS, type PathSettings, preparePaths, type SET_BY_TASK } from "./paths";

/**
 * Searches a grid of `fitModel`'s options on each series. Every series gets the task's seed as it is,
 * so all try the same candidates, and their scores can be compared.
 */
export interface TuneTask extends PathSettings {
  /** Tells the tasks apart. */
  kind: "tune";
  /** The options of `randomSearch`, with metrics given by name. Without distributions, it is a grid search. */
  options: Omit<SearchOptions<RandomSearchGrid<ModelOptions>>, (typeof SET_BY_TASK)[number]>;
  /** Whether to return each series' winning model. */
  save?: boolean;
}

/** One series' search. It leaves out the timings, which would differ from run to run. */
export interface SeriesSearch extends Omit<SearchReport<ModelOptions>, "seconds"> {
  /** The `toJSON()` of the winner, refitted on everything, if `save` asked for it. */
  saved?: SavedModel;
}

export function prepareTune(task: TuneTask): Perform<SeriesSearch> {
  const { options, save } = checkOptions("A tune task", task, ["kind", "options", "save", ...PATH_SETTINGS]);
  checkOwnOptions(task.kind, options);
  if (save !== undefined) checkBoolean("save", save);
  const paths = preparePaths(task)();
  return (item, onProgress) => {
    const search = randomSearch(fitModel, seriesOf(item), {
      ...options,
      ...paths,
      onProgress,
    });
    const { model, seconds: _, ...report } = search;
    return { ...report, saved: (item.save ?? save) ? model.toJSON() : undefined };
  };
}
