import type { RegularSeries } from "@pathcast/core";
import { median, observed, quantile } from "@pathcast/core/kit";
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

const MOST_STRAY_ZEROS = 0.2;
/** As a share of the median. */
const FAR_FROM_ZERO = 0.15;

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
  const open = values;
  if (series.regressors) {
    keep(findRegressorEffects(withoutStrayZeros(open), series.regressors, periods));
    // A day on which the shop was shut must still look shut, whatever the weather would have added.
    if (!open.some((value) => value < 0))
      values = values.map((value, row) => (open[row] === 0 ? 0 : Math.max(0, value)));
  }
  if (series.calendar && holidays !== "none") keep(findCalendarEffects(values, series.calendar, holidays));
  return [...effects, ...findShocks(values, periods, series.calendar)];
}

/** A few zeros among values that are otherwise far from 0 are closures, and say nothing of a regressor. */
function withoutStrayZeros(values: Float64Array): Float64Array {
  if (!values.includes(0)) return values;
  const others = values.map((value) => value || Number.NaN);
  const areFew = observed(others).length > (1 - MOST_STRAY_ZEROS) * observed(values).length;
  return areFew && quantile(others, 0.01) > FAR_FROM_ZERO * median(others) ? others : values;
}
