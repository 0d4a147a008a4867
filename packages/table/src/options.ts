import type { AutoRule, Holiday, ModelName, ModelOptions } from "@pathcast/auto";
import { PathcastError } from "@pathcast/core";
import { invalidOption, isRecord } from "@pathcast/core/kit";
import type { RowOptions } from "@pathcast/io/rows";
import { QUESTION_FIELDS, type Question } from "./answers/question";
import type { ForecastEvent } from "./events/event";
import { TOGETHER_SETTINGS, type TogetherSettings } from "./groups/settings";
import type { ForecastTask } from "./tasks/forecast";
import type { Origin } from "./tasks/origin";
import { PATH_SETTINGS, type PathSettings } from "./tasks/paths";

/** Which model to fit, as the command's flags say it. */
export interface ModelChoice {
  /** `"auto"` by default. */
  model?: ModelName;
  /** That model's own options. */
  options?: Record<string, unknown>;
  /** The rows in a season. By default from the dates. */
  period?: number;
  /** For the default model: rules to turn off, as its notes name them. */
  skipRules?: readonly AutoRule[];
}

/** The options of `forecast`: the command's flags in camel case. Those of `Question` are the defaults of `rows()`. */
export interface ForecastOptions extends RowOptions, ModelChoice, PathSettings, TogetherSettings, Question {
  /** How many rows to forecast. By default a series' rows without a value at its end, or by its frequency. */
  horizon?: number;
  /**
   * The first time to forecast, for every series; `horizon` counts from it. Values from then on are not fitted,
   * though their regressors are used, so it replays a past forecast. A series that ends earlier is carried across the gap.
   */
  from?: Origin;
  /** The share of the paths between `lower` and `upper`: 0.8 by default. */
  level?: number;
  /** Holidays to add to those that the history shows, as `pathcast/holidays` gives them. `"none"` looks for none. */
  holidays?: readonly Holiday[] | "none";
  /** What you know that the history does not: past and coming events, with effects that are learnt, given or ignored. */
  events?: readonly ForecastEvent[];
  /** The text of `saveModels()` or of `--save-models`. The models are carried over any newer rows, not fitted. */
  loadModels?: string;
  /** Puts every series' choices and warnings in `notes`. Otherwise, past ten, those of one kind are told once. */
  verbose?: boolean;
  /** Called after each series. */
  onProgress?: (progress: { done: number; total: number }) => void;
}

export const READING_OPTIONS = [
  "id",
  "time",
  "value",
  "regressors",
  "decimal",
  "missing",
  "dateOrder",
  "timeUnit",
  "timeZone",
  "fiscalStart",
  "every",
  "aggregate",
  "future",
] as const satisfies readonly (keyof RowOptions)[];

const TASK_OPTIONS = [
  "horizon",
  "from",
  "holidays",
  ...QUESTION_FIELDS,
  ...PATH_SETTINGS,
  ...TOGETHER_SETTINGS,
] as const;

export const FORECAST_OPTIONS = [
  ...TASK_OPTIONS,
  "level",
  "model",
  "options",
  "period",
  "skipRules",
  ...READING_OPTIONS,
  "events",
  "loadModels",
  "verbose",
  "onProgress",
] as const;

/** The options of `fitModel`: `options`, joined by the other choices, which must agree with it. */
export function modelOptionsOf({ options = {}, model, period, skipRules }: ModelChoice): ModelOptions {
  if (!isRecord(options)) throw invalidOption("options", "an object", options);
  const flags = pick({ model, period, skipRules }, ["model", "period", "skipRules"]);
  for (const [name, value] of Object.entries(flags)) {
    if (options[name] === undefined || options[name] === value) continue;
    throw new PathcastError(
      "INVALID_OPTION",
      `\`${name}\` is ${value}, but \`options\` has ${JSON.stringify(options[name])}. Give it only once.`,
    );
  }
  return { ...options, ...flags } as ModelOptions;
}

/** The task that the options of `forecast`, or the command's flags, ask for. */
export function forecastTaskOf(
  options: Omit<ForecastOptions, "holidays" | "future" | "events"> & Pick<ForecastTask, "holidays">,
): ForecastTask {
  return { kind: "forecast", options: modelOptionsOf(options), ...pick(options, TASK_OPTIONS) };
}

/** Those of the named fields that are given. */
export function pick<Fields extends object, Name extends keyof Fields>(
  fields: Fields,
  names: readonly Name[],
): Pick<Fields, Name> {
  const given = names.filter((name) => fields[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, fields[name]])) as Pick<Fields, Name>;
}
