import { clamp, PathcastError, type Postprocessor, type Seed, seriesSeed } from "@pathcast/core";
import { checkInteger, invalidOption, isRecord } from "@pathcast/core/kit";

/** How a task draws its paths. */
export interface PathSettings {
  /** How many paths to draw for each forecast. */
  samples?: number;
  /** The run's seed. A forecast or a backtest draws each series with `seriesSeed(seed, id)`. */
  seed?: Seed;
  /** No path goes below this. */
  min?: number;
  /** No path goes above this. */
  max?: number;
}

export const PATH_SETTINGS = ["samples", "seed", "min", "max"] as const;

/** Checks the settings, and gives them as options of `predict` for the series with this id. */
export function preparePaths({ samples, seed, min, max }: PathSettings) {
  if (samples !== undefined) checkInteger("samples", samples, { min: 1 });
  const runSeed = seriesSeed(seed, undefined);
  const postprocess: Postprocessor | undefined =
    min === undefined && max === undefined ? undefined : clamp({ min, max });
  return (id?: string) => ({ samples, seed: seriesSeed(runSeed, id), postprocess });
}

/** The options of a function that a task sets itself, and that are therefore not among the task's `options`. */
export const SET_BY_TASK = ["samples", "seed", "postprocess", "onProgress", "signal"] as const;

/** Refuses `options` that the task would otherwise overwrite in silence. */
export function checkOwnOptions<Options extends object>(kind: string, options: Options): Options {
  if (!isRecord(options)) throw invalidOption(`The options of a ${kind} task`, "an object", options);
  const misplaced = SET_BY_TASK.find((name) => options[name] !== undefined);
  if (misplaced === undefined) return options;
  throw new PathcastError(
    "UNKNOWN_OPTION",
    `The options of a ${kind} task cannot hold ${misplaced}. Set samples, seed, min and max on the task itself.`,
  );
}
