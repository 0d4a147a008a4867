import { fitModel, type ModelOptions } from "@pathcast/auto";
import { checkModelOptions, optionsFor } from "@pathcast/auto/kit";
import { defaultHorizon, type RegularSeries, type SavedModel } from "@pathcast/core";
import { checkBoolean, checkOptions } from "@pathcast/core/kit";
import { type RandomSearchGrid, randomSearch, type SearchOptions, type SearchReport } from "@pathcast/tuning";
import { failureMessage, readCandidates } from "@pathcast/tuning/kit";
import { type PreparedTask, seriesOf } from "./item";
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

export function prepareTune(task: TuneTask): PreparedTask<SeriesSearch> {
  const { options, save } = checkOptions("A tune task", task, ["kind", "options", "save", ...PATH_SETTINGS]);
  checkOwnOptions(task.kind, options);
  if (save !== undefined) checkBoolean("save", save);
  const paths = preparePaths(task)();
  return {
    checkOptions: () => checkCandidates(readCandidates("randomSearch", { ...options, ...paths })),
    perform(item, onProgress) {
      const search = randomSearch(fitModel, seriesOf(item), { ...options, ...paths, onProgress });
      const { model, seconds: _, ...report } = search;
      return { ...report, saved: (item.save ?? save) ? model.toJSON() : undefined };
    },
  };
}

/** As in the search itself, an unknown option refuses the call, and any other fault only if no candidate is free of one. */
function checkCandidates(candidates: readonly ModelOptions[]): void {
  const faults = candidates.flatMap((candidate) => {
    try {
      checkModelOptions(fitModel, candidate);
      return [];
    } catch (error) {
      failureMessage(error);
      return [error];
    }
  });
  if (faults.length === candidates.length) throw faults[0];
}

/** The search, with its horizon among the options of each candidate that used it, so that any forecast fits the model that was scored. */
export function withScoredHorizon(
  search: SeriesSearch,
  { values, calendar }: RegularSeries,
  { options }: TuneTask,
): SeriesSearch {
  const horizon = (options.gap ?? 0) + (options.horizon ?? defaultHorizon(values.length, calendar));
  const candidates = search.candidates.map((candidate) => ({
    ...candidate,
    options: optionsFor(candidate.options, { horizon }),
  }));
  return { ...search, candidates };
}
