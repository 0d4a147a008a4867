import { isOftenZero } from "@pathcast/core/kit";
import type { DayEffect, Rule } from "../types";
import { dateOf } from "./civil";
import { nameRun } from "./runs";
import { slotsOf, type Timeline } from "./timeline";

/** Shorter closures are found among the holidays. */
const LEAST_DAYS = 15;
/** At least this share of a break's dates were 0 in two years. The rest may be missing, as shut weekends are. */
const LEAST_SEEN_TWICE = 1 / 3;

/** Long runs of dates on which the series was 0 in every year, such as a summer break. */
export function findBreaks(timeline: Timeline): DayEffect[] {
  const { first, values, width } = timeline;
  const open = values.findIndex(Boolean);
  if (width !== 1 || open < 0 || !values.includes(0)) return [];
  const ruleOf = (slot: number): Rule => {
    const { month, date } = dateOf(first + slot);
    return { month, date };
  };
  const rulesOf = (from: number, to: number) =>
    Array.from({ length: to - from }, (_, day) => ruleOf(from + day));
  const valuesOn = (rules: Rule[]) =>
    slotsOf(timeline, rules)
      .map((slot) => values[slot])
      .filter((value) => !Number.isNaN(value));

  const breaks: DayEffect[] = [];
  // Each break is read off the first year, counted from an open day.
  for (let start = open, end = open; start < Math.min(open + 365, values.length); start = ++end) {
    while (end < values.length && !values[end] && !valuesOn([ruleOf(end)]).some(Boolean)) end++;
    if (end - start < LEAST_DAYS) continue;
    const rules = rulesOf(start, end);
    // Many zeros on either side suggest rare sales, or stock-outs that overlap by chance.
    const beside = valuesOn([...rulesOf(start - LEAST_DAYS, start), ...rulesOf(end, end + LEAST_DAYS)]);
    const isRegular =
      rules.filter((rule) => valuesOn([rule]).length > 1).length >= LEAST_SEEN_TWICE * rules.length &&
      !isOftenZero(Float64Array.from(beside));
    if (!isRegular) continue;
    const name = nameRun(rules[0], rules[rules.length - 1]);
    breaks.push({
      kind: "holiday",
      name,
      ...timeline.scale,
      size: 0,
      standardError: 0,
      spread: 0,
      rules: withLeapDay(rules),
      closed: true,
    });
  }
  return breaks;
}

function withLeapDay(rules: Rule[]): Rule[] {
  const has = (month: number, date: number) =>
    rules.some((rule) => "date" in rule && rule.month === month && rule.date === date);
  return has(2, 28) && has(3, 1) && !has(2, 29) ? [...rules, { month: 2, date: 29 }] : rules;
}

/** The timeline with the days of its breaks missing. */
export function withoutBreaks(timeline: Timeline, breaks: readonly DayEffect[]): Timeline {
  if (breaks.length === 0) return timeline;
  const [values, levels] = [timeline.values.slice(), timeline.levels.slice()];
  for (const slot of breaks.flatMap(({ rules }) => slotsOf(timeline, rules)))
    values[slot] = levels[slot] = Number.NaN;
  return { ...timeline, values, levels };
}
