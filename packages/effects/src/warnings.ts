import type { RegressorColumn, RegularSeries } from "@pathcast/core";
import { describeValue, type Future, quantile } from "@pathcast/core/kit";
import { daysOfRows } from "./calendar/civil";
import { daysOf } from "./calendar/rules";
import { widthOf } from "./calendar/timeline";
import { describeEffects } from "./describe";
import type { EffectOptions } from "./find";
import type { Effect } from "./types";
import { formatNumber } from "./wording";

/** A value is far from those seen if it lies beyond them by this share of their range. */
const FAR_OUTSIDE = 0.25;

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

/** What a forecast of `future` rests on that the history has not seen: values of regressors, and holidays. */
export function futureWarnings(effects: readonly Effect[], series: RegularSeries, future: Future): string[] {
  const { values, calendar, regressors = {} } = series;
  const warnings = effects.flatMap((effect) =>
    effect.kind === "regressor"
      ? (strangeValue(effect.name, regressors[effect.name], future.regressors?.[effect.name] ?? []) ?? [])
      : [],
  );
  const assumed = effects.filter((effect) => effect.kind === "holiday" && effect.assumed);
  if (!calendar || assumed.length === 0) return warnings;
  const days = daysOfRows(calendar, values.length, values.length + future.horizon);
  const end = days[days.length - 1] + (widthOf(calendar) ?? 1);
  const coming = assumed.filter(
    (effect) => "rules" in effect && daysOf(effect.rules, days[0], end).length > 0,
  );
  if (coming.length === 0) return warnings;
  const told = describeEffects(coming).map(({ description }) => description);
  return [
    ...warnings,
    `Not seen in the history, and so taken to be like other holidays: ${told.join("; ")}.`,
  ];
}

function strangeValue(name: string, past: RegressorColumn, ahead: RegressorColumn): string | undefined {
  if (!(past instanceof Float64Array)) {
    const seen = new Set(past);
    const unseen = [...ahead].find((cell) => cell !== null && !seen.has(cell as string));
    if (unseen === undefined) return undefined;
    return `The regressor ${describeValue(name)} has never been ${describeValue(unseen)}, so that counts as its commonest value.`;
  }
  const [least, most] = [quantile(past, 0), quantile(past, 1)];
  const beyond = (value: number) => Math.max(least - value, value - most);
  const furthest = (ahead as Float64Array).reduce(
    (far, value) => (beyond(value) > beyond(far) ? value : far),
    least,
  );
  if (!(beyond(furthest) > FAR_OUTSIDE * (most - least))) return undefined;
  return `The regressor ${describeValue(name)} reaches ${formatNumber(furthest)}, far outside the ${formatNumber(least)} to ${formatNumber(most)} of its history, so its effect there is an extrapolation.`;
}
