import type { RegularSeries } from "@pathcast/core";
import { takeOutEffects } from "./apply";
import { findCalendarEffects } from "./calendar/find";
import { findClosures } from "./closures";
import { layOutEffects } from "./layout";
import { findRegressorEffects } from "./regressors/find";
import { findShocks } from "./shocks";
import type { Effect, Holiday } from "./types";

/** The options of `findEffects`. */
export interface EffectOptions {
  /** The lengths of the series' seasons in rows, shortest first. */
  periods: readonly number[];
  /** Days known to be special, beside those that the history shows. `"none"` looks for no calendar effects. */
  holidays?: readonly Holiday[] | "none";
}

/** Finds closures, the effects of regressors and of the calendar, and one-off shocks, each in what the ones before leave. */
export function findEffects(series: RegularSeries, { periods, holidays = [] }: EffectOptions): Effect[] {
  const effects: Effect[] = [];
  let { values } = series;
  function keep(found: Effect[]): void {
    if (found.length === 0) return;
    effects.push(...found);
    values = takeOutEffects(layOutEffects(found, series), values);
  }
  keep(findClosures(series, periods));
  if (series.regressors) keep(findRegressorEffects(values, series.regressors, periods));
  if (series.calendar && holidays !== "none") keep(findCalendarEffects(values, series.calendar, holidays));
  return [...effects, ...findShocks(values, periods, series.calendar)];
}
