import { daysPerRow, mean } from "@pathcast/core/kit";
import type { Feature } from "@pathcast/trees";
import { byFrequency } from "../regressors/shapes";
import type { Clock, Input, RegressorEffect } from "../types";
import type { Known } from "./inputs";

/** An input, and the way in which an effect must move with it. */
export type Candidate = Pick<Feature, "direction"> & { input: Input };

/** Each clock, and the days of history that show enough of its turns to learn from some and test on others. */
const MONTH_CLOCKS: [Clock, number][] = [
  ["date", 120],
  ["to month end", 120],
  ["working day", 120],
  ["working days to month end", 120],
  ["day of quarter", 360],
  ["to quarter end", 360],
];

/** The places in the month and the quarter. */
export function monthCandidates({ calendar }: Known, rows: number): Candidate[] {
  const days = calendar ? daysPerRow(calendar) : Infinity;
  return MONTH_CLOCKS.filter(
    ([clock, least]) => days * rows >= least && days <= (clock.includes("working") ? 2 : 7),
  ).map(([clock]) => ({ input: { clock } }));
}

/** The place in the year, once there are about two. On weekly rows it is the season itself. */
export function yearCandidates({ calendar }: Known, rows: number): Candidate[] {
  const days = calendar ? daysPerRow(calendar) : Infinity;
  return days < 7 && days * rows >= 700 ? [{ input: { clock: "day of year" } }] : [];
}

/** The places in the day and the week. Seasons cover them, so they matter only together with something else. */
export function seasonCandidates({ calendar }: Known, period: number): Candidate[] {
  if (!calendar) return period > 1 ? [{ input: { period } }] : [];
  const days = daysPerRow(calendar);
  const clocks: Clock[] = days < 1 ? ["time of day", "weekday"] : days < 7 ? ["weekday"] : [];
  return clocks.map((clock) => ({ input: { clock } }));
}

/** What can be made of the regressors that have an effect, judged by the rows from `from` on. */
export function regressorCandidates(
  { effects, regressors = {} }: Known,
  from: number,
  period: number,
): Candidate[] {
  const found = effects.filter((effect) => effect.kind === "regressor");
  const candidates: Candidate[] = [];
  if (found.length > 1) candidates.push({ input: { effectOf: found.map(({ name }) => name) }, direction: 1 });
  for (const effect of found) {
    const regressor = effect.name;
    const cells = regressors[regressor].slice(from);
    const [[usual, count], ...others] = byFrequency(cells, cells.keys());
    if (others.length > 1) candidates.push({ input: { effectOf: [regressor] }, direction: 1 });
    if (!(cells instanceof Float64Array) || count >= cells.length / 2 || others.length === 1) {
      const side = typeof usual === "number" ? Math.sign(mean(cells as Float64Array) - usual) : undefined;
      for (const run of ["on", "off", "until"] as const)
        candidates.push({ input: { regressor, usual, side, run } });
    }
    if (!(cells instanceof Float64Array) || others.length < 2) continue;
    const direction = directionOf(effect);
    candidates.push({ input: { regressor }, direction });
    // On rows of hours, what came before often works against the present value, and there are rows enough to show it.
    const isSubDaily = period >= 20 && cells.length >= 12 * period;
    const cycle = Math.max(7, period);
    const past = [
      ...(isSubDaily ? [3, period] : [1]).map((lag) => ({ lag })),
      { memory: cycle },
      { memory: 4 * cycle },
    ];
    for (const shape of past)
      candidates.push({ input: { regressor, ...shape }, direction: isSubDaily ? undefined : direction });
  }
  return candidates;
}

/** The way that a regression's curve runs once its lags have caught up, unless it turns. */
function directionOf({ terms }: RegressorEffect): Candidate["direction"] {
  const curve = terms.filter(({ wave }) => !wave);
  const slopes = curve.map(({ knot: above = -Infinity }) =>
    curve.reduce((total, { knot = -Infinity, coefficient }) => total + (knot <= above ? coefficient : 0), 0),
  );
  return slopes.every((slope) => slope >= 0) ? 1 : slopes.every((slope) => slope <= 0) ? -1 : undefined;
}
