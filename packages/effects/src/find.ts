import type { RegularSeries } from "@pathcast/core";
import { isOftenZero, median, onLocalClock, quantile, regressorTerms } from "@pathcast/core/kit";
import { takeOutEffects } from "./apply";
import { findCalendarEffects, findSwell } from "./calendar/find";
import { findClosures, findDroppedDays } from "./closures";
import { layOutRows } from "./layout";
import { monthCandidates, regressorCandidates, yearCandidates } from "./patterns/candidates";
import { findCycle } from "./patterns/cycles";
import { patternFinder } from "./patterns/find";
import { findNewHabit } from "./patterns/habits";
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

/** As a share of the median. */
const FAR_FROM_ZERO = 0.15;

/**
 * Finds closures, the effects of regressors and of the calendar, cycles, learnt patterns and
 * one-off shocks, each in what the ones before leave.
 */
export function findEffects(given: RegularSeries, { periods, holidays = [] }: EffectOptions): Effect[] {
  const series = onLocalClock(given);
  const { calendar, regressors } = series;
  const rows = series.values.length;
  const effects: Effect[] = [];
  const known = { calendar, regressors, effects };
  let { values } = series;
  const less = (found: Effect[]): Float64Array =>
    takeOutEffects(layOutRows(found, known, series.values, 0, rows), values);
  function keep(found: Effect[]): void {
    if (found.length === 0) return;
    effects.push(...found);
    values = less(found);
  }
  keep([...findClosures(series, periods), ...findDroppedDays(series)]);
  const open = values;
  if (regressors) {
    // This refuses a column with too many categories.
    regressorTerms(regressors);
    keep(findRegressorEffects(withoutStrayZeros(open), regressors, periods));
    // A day on which the shop was shut must still look shut, whatever the weather would have added.
    if (!open.some((value) => value < 0))
      values = values.map((value, row) => (open[row] === 0 ? 0 : Math.max(0, value)));
  }
  const isDated = calendar && holidays !== "none";
  const findHolidays = () => (isDated ? findCalendarEffects(values, series.values, calendar, holidays) : []);
  if (isOftenZero(open)) {
    keep(findHolidays());
    return [...effects, ...findShocks(values, periods, calendar)];
  }

  const trees = patternFinder(known, rows, periods);
  const ordinary = () =>
    withoutStrayZeros(values.map((value, row) => (open[row] === 0 && value < 0 ? 0 : value)));
  const month = isDated ? monthCandidates(known, rows - trees.from) : [];
  const ofRegressors = regressorCandidates(known, trees.from, Math.round(periods[0] ?? 1));
  const year = isDated ? yearCandidates(known, rows - trees.from) : [];
  // What comes back within the year goes first, or its days would each be taken for a holiday.
  const monthly = trees.ofLevel("month", ordinary(), month);
  // A smooth swell is better drawn as one, among the calendar's effects.
  const swell = calendar && monthly.length > 0 ? findSwell(values, calendar) : [];
  if (swell.length === 0 || trees.ofLevel("month", withoutStrayZeros(less(swell)), month).length > 0)
    keep(monthly);
  // So does a cycle, unless it may be that of a regressor, or of the months' working days.
  const cycleFirst = ofRegressors.length === 0 && calendar?.unit !== "month";
  const findOwnCycle = () => (calendar ? findCycle(ordinary(), calendar, periods) : []);
  if (cycleFirst) keep(findOwnCycle());
  keep(findHolidays());
  keep(trees.ofLevel("regressors", ordinary(), ofRegressors));
  keep(trees.ofLevel("year", ordinary(), year));
  if (!cycleFirst) keep(findOwnCycle());
  keep(findNewHabit(values, series, periods));
  keep(findShocks(values, periods, calendar));
  return [...effects, ...trees.ofSpread(ordinary(), [...month, ...year, ...ofRegressors])];
}

/** A few zeros among values that are otherwise far from 0 are closures, and say nothing of a regressor or a pattern. */
function withoutStrayZeros(values: Float64Array): Float64Array {
  if (!values.includes(0) || isOftenZero(values)) return values;
  const others = values.map((value) => value || Number.NaN);
  return quantile(others, 0.01) > FAR_FROM_ZERO * median(others) ? others : values;
}
