import type { KernelChoice, Series, Values } from "@pathcast/core";
import {
  checkBoolean,
  checkChoice,
  checkOptions,
  checkSavedModel,
  prepareWorkingSeries,
} from "@pathcast/core/kit";
import { checkHolidays, effectWarnings, findEffects, type Holiday } from "@pathcast/effects";
import { type AutoBounds, checkBounds } from "./bounds";
import { type AutoModel, buildAuto, openAuto } from "./model";
import { openHoursOf, packPeriods } from "./open-hours";
import { choosePeriods } from "./periods";
import { fitRemainder } from "./remainder";
import { remainderOf, withClockItKeeps } from "./remainder-rows";
import { type AutoRule, allowedEffects, checkRules } from "./rules";
import { withoutLastSlip } from "./slips";
import { loadVersion1 } from "./version-1";

/** The options of `fitAuto`. */
export interface AutoOptions {
  /** The rows in the shortest season; 1 is none. By default from the series' times, else detected. */
  period?: number;
  /** Lets a history without negative values have a negative forecast. False by default. */
  allowNegative?: boolean;
  /**
   * Special days, past and to come, beside those that the history shows. A `dayOff` that it has never
   * seen is forecast like the others. `"none"` turns off the search for calendar effects.
   */
  holidays?: readonly Holiday[] | "none";
  /** Limits of the forecast, such as `{ min: 0, max: 1 }` for a share. */
  bounds?: AutoBounds;
  /** Rules to turn off, such as `["growth"]`. Each rule that applies says so in `warnings`. */
  skipRules?: readonly AutoRule[];
  /** Whether WebAssembly SIMD does the arithmetic. `"auto"` by default; `"plain"` never touches WebAssembly. */
  kernel?: KernelChoice;
}

/**
 * The default forecaster, which needs no settings. It takes out the effects of closures, holidays,
 * regressors, learnt patterns and one-off shocks, forecasts what remains, and puts them back with their uncertainty.
 * `effects`, `members` and `description` tell what it found and chose.
 * @example fitAuto(sales).predict({ horizon: 12 }).quantile(0.9)
 */
export function fitAuto(input: Values | Series, options: AutoOptions = {}): AutoModel {
  checkOptions("fitAuto", options, ["period", "allowNegative", "holidays", "bounds", "skipRules", "kernel"]);
  const { period, allowNegative = false, bounds = {} } = options;
  const holidays = checkHolidays(options.holidays ?? []);
  const kernel = checkChoice("kernel", options.kernel ?? "auto", ["auto", "simd", "plain"]);
  const skipRules = checkRules(options.skipRules ?? []);
  const settings = {
    skipRules,
    ...checkBounds(bounds),
    floorAtZero: !checkBoolean("allowNegative", allowNegative),
  };
  const { series: prepared, warnings } = prepareWorkingSeries(input);
  const series = withClockItKeeps(prepared);
  const periods = choosePeriods(series, period);
  const effects = allowedEffects(findEffects(series, { periods, holidays }), skipRules);
  const openHours = openHoursOf(effects, periods);
  const [left, packedPeriods] = [remainderOf(series, effects, openHours), packPeriods(openHours, periods)];
  const { values, notes } = withoutLastSlip(left.values, packedPeriods, skipRules);
  const remainder = fitRemainder({ ...left, values }, packedPeriods, kernel);
  return buildAuto({
    series,
    warnings: [
      ...new Set([
        ...warnings,
        ...effectWarnings(series, { periods, holidays }),
        ...notes,
        ...remainder.warnings,
      ]),
    ],
    effects,
    remainder,
    bounds: settings,
    openHours,
  });
}

/** Restores a saved default model. */
export function loadAuto(saved: unknown): AutoModel {
  return checkSavedModel(saved).formatVersion === 1 ? loadVersion1(saved) : openAuto(saved);
}
