import type { RegularSeries } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import { widthOf } from "./calendar/timeline";
import type { EffectOptions } from "./find";

/** What `findEffects` is given but cannot use. */
export function effectWarnings(
  { calendar, regressors = {} }: RegularSeries,
  { holidays }: EffectOptions,
): string[] {
  const warnings = Object.entries(regressors)
    .filter(([, cells]) => Array.prototype.every.call(cells, (cell: unknown) => Object.is(cell, cells[0])))
    .map(
      ([name]) =>
        `The regressor ${describeValue(name)} never varies in the history, so its effect cannot be learnt.`,
    );
  if (Array.isArray(holidays) && holidays.length > 0 && !(calendar && widthOf(calendar))) {
    warnings.push("The holidays were ignored: they need dated rows that are a week apart, or at most a day.");
  }
  return warnings;
}
