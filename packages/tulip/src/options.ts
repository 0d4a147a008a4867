import { type KernelChoice, PathcastError } from "@pathcast/core";
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
  invalidOption,
  readNumbers,
} from "@pathcast/core/kit";
import type { TulipParams } from "./params";
import type { TulipPriors } from "./priors";

/** Whether the season is added to the level and trend, or multiplies them. */
export type TulipMethod = "additive" | "multiplicative";

/** A distribution of the errors: normal, Student's t with 5 degrees of freedom, or Cauchy. */
export type TulipFamily = "norm" | "student" | "cauchy";

/** The options of `fitTulip`. */
export interface TulipOptions {
  /** The rows in a season. By default from the series' times, else 1. */
  period?: number;
  /** `"additive"` by default. `"multiplicative"` needs every value to be above 0. */
  method?: TulipMethod;
  /** The error distributions that compete. `["norm", "student"]` by default. */
  families?: readonly TulipFamily[];
  /** The rows that compete. `randomParamGrid()` by default. */
  paramGrid?: readonly TulipParams[];
  /** Any of the priors, or any part of one. The rest keep their defaults. */
  priors?: { [Name in keyof TulipPriors]?: Partial<TulipPriors[Name]> };
  /** A season alone, or a level, a trend and a season. Another model's `initialStates` fits as it is. */
  initialStates?: {
    /** The level just before the first row. */
    level?: number;
    /** The change of the level per row. */
    trend?: number;
    /** One value for each row of the period, starting with that of this series' first row. */
    season: ArrayLike<number>;
    /** Ignored: candidates are always found in the series being fitted. */
    anomalyCandidates?: readonly number[];
  };
  /** The share of the variation around the global line that an initial season must explain. 0.5 by default. */
  seasonalityThreshold?: number;
  /** Whether an anomaly is replaced by its prediction before it moves the states. True by default. */
  removeAnomalies?: boolean;
  /** The most anomalies to replace. 5 by default. */
  anomalyBudget?: number;
  /** This many last rows may be replaced even when the budget is spent. 1 by default. */
  anomalyBudgetMostRecent?: number;
  /**
   * No row with a lower index is an anomaly. The default is 12. Unless this or `paramGrid` is given, a
   * lone spike that would distort the forecast is set aside even earlier, with a warning.
   */
  minObservationsForAnomalies?: number;
  /** Also scores the global line and season, unsmoothed, as one more row after the grid. False by default. */
  tryFixedInitialFit?: boolean;
  /** What scores the grid. The winner is the same with each. `"auto"` by default. */
  kernel?: KernelChoice;
}

/** The checked options that a fitted model still needs. */
export interface Settings {
  period: number;
  method: TulipMethod;
  removeAnomalies: boolean;
  anomalyBudget: number;
  anomalyBudgetMostRecent: number;
  minObservationsForAnomalies: number;
  tryFixedInitialFit: boolean;
}

/** The user's initial states, checked. */
export interface GivenStates {
  season: Float64Array;
  line?: { level: number; trend: number };
}

/** In the order that settles a tie. */
export const FAMILIES: readonly TulipFamily[] = ["norm", "cauchy", "student"];

export function checkOptionNames(options: TulipOptions): void {
  checkOptions("fitTulip", options, [
    "period",
    "method",
    "families",
    "paramGrid",
    "priors",
    "initialStates",
    "seasonalityThreshold",
    "removeAnomalies",
    "anomalyBudget",
    "anomalyBudgetMostRecent",
    "minObservationsForAnomalies",
    "tryFixedInitialFit",
    "kernel",
  ]);
  const { initialStates: states } = options;
  if (states !== undefined)
    checkOptions("initialStates", states, ["level", "trend", "season", "anomalyCandidates"]);
}

export function readSettings(options: TulipOptions): Omit<Settings, "period"> {
  const { method = "additive", removeAnomalies = true, tryFixedInitialFit = false } = options;
  const count = (name: keyof TulipOptions, usual: number) =>
    options[name] === undefined ? usual : checkInteger(name, options[name], { min: 0 });
  return {
    method: checkChoice("method", method, ["additive", "multiplicative"]),
    removeAnomalies: checkBoolean("removeAnomalies", removeAnomalies),
    anomalyBudget: count("anomalyBudget", 5),
    anomalyBudgetMostRecent: count("anomalyBudgetMostRecent", 1),
    minObservationsForAnomalies: count("minObservationsForAnomalies", 12),
    tryFixedInitialFit: checkBoolean("tryFixedInitialFit", tryFixedInitialFit),
  };
}

export function readFamilies(families: unknown = ["norm", "student"]): TulipFamily[] {
  if (!Array.isArray(families) || families.length === 0) {
    throw invalidOption("families", 'an array of one or more of "norm", "student" and "cauchy"', families);
  }
  const chosen = Array.from(families, (family, index) => checkChoice(`families[${index}]`, family, FAMILIES));
  return FAMILIES.filter((family) => chosen.includes(family));
}

export function readGivenStates(
  states: TulipOptions["initialStates"],
  { period, method }: Settings,
): GivenStates | undefined {
  if (states === undefined) return undefined;
  const season = readNumbers("initialStates.season", states.season, "INVALID_OPTION");
  if (season.length !== period) {
    throw invalidOption("initialStates.season", `as long as the period, ${period}`, season);
  }
  const bounds = method === "multiplicative" ? { above: 0 } : {};
  for (const [phase, value] of season.entries()) checkNumber(`initialStates.season[${phase}]`, value, bounds);
  if (states.level === undefined && states.trend === undefined) return { season };
  const [level, trend] = (["level", "trend"] as const).map((name) =>
    checkNumber(`initialStates.${name} (a level and a trend go together)`, states[name]),
  );
  return { season, line: { level, trend } };
}

export function checkSuitsMethod(values: Float64Array, method: TulipMethod): void {
  const row = method === "multiplicative" ? values.findIndex((value) => value <= 0) : -1;
  if (row < 0) return;
  throw new PathcastError(
    "INVALID_SERIES",
    `The multiplicative method needs every value to be above 0; got ${values[row]} at row ${row}. Use method "additive".`,
  );
}
