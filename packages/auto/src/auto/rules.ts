// What the default does to a forecast by rule, whatever its members say. Each rule is told in a note, and can be skipped.
import { checkChoice, invalidOption } from "@pathcast/core/kit";
import type { Effect } from "@pathcast/effects";

const RULES = ["growth", "total", "stop", "outlier"] as const;

/**
 * A rule of the default. `"growth"` bends compounding growth toward a line, `"total"` keeps a running
 * total from falling, `"stop"` holds a series at 0 after a long run of zeros, and `"outlier"` sets
 * aside a last value that looks like a slip.
 */
export type AutoRule = (typeof RULES)[number];

export function checkRules(rules: readonly AutoRule[]): AutoRule[] {
  if (!Array.isArray(rules)) throw invalidOption("skipRules", 'an array, such as ["growth"]', rules);
  return rules.map((rule) => checkChoice("Each of skipRules", rule, RULES));
}

/** What a rule did, and how to turn it off. */
export function ruleNote(rule: AutoRule, done: string): string {
  return `${done} \`skipRules: ["${rule}"]\` turns that off.`;
}

const isStop = (effect: Effect) => effect.kind === "closure" && "period" in effect && effect.period === 1;

export function allowedEffects(effects: Effect[], skipRules: readonly AutoRule[]): Effect[] {
  return skipRules.includes("stop") ? effects.filter((effect) => !isStop(effect)) : effects;
}

/** A note for a stop, for as long as no later value has ended it. */
export function stopNotes(effects: readonly Effect[], values: Float64Array): string[] {
  return effects
    .filter((effect) => isStop(effect) && "since" in effect && !values.subarray(effect.since).some(Boolean))
    .map(({ name }) => ruleNote("stop", `The series is 0 ${name}, so it is taken to have stopped.`));
}
