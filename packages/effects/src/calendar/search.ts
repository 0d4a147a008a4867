import type { Rule } from "../types";
import { allSuspects, NATIONAL, type Suspect, WIDESPREAD } from "./catalogue";
import { FRIDAY, MONDAY } from "./civil";
import type { Contrasts } from "./contrasts";
import { evidenceFor } from "./evidence";
import { keyOf, shifted } from "./rules";
import { slotsOf, type Timeline } from "./timeline";

/** Days that share an effect, and the slots at which it was seen. */
export interface Finding extends Omit<Suspect, "odds"> {
  slots: number[];
  /** That the effect is real. */
  chance: number;
  /** Whether the user named these days. */
  given?: boolean;
}

/** The odds at which a first holiday is believed, and those for a further one. */
const FIRST_ODDS = 20;
const FURTHER_ODDS = 1.5;
/** A series that keeps this many holidays probably keeps others: their odds rise by `KEEPER_FACTOR`. */
const KEEPER_HOLIDAYS = 2;
const KEEPER_FACTOR = 10;
/** The odds that the day beside a holiday has an effect too. */
const BESIDE_ODDS = 0.15;
const RUN_BONUS = 0.4;
const MOST_FINDINGS = 80;

/** What may follow from holidays, all taken together: the name, the days after them, and on which weekday. */
const CONSEQUENCES: [name: string, shift: number, on?: number][] = [
  ["the Monday after a holiday on a Sunday", 1, MONDAY],
  ["the Monday after a holiday on a Saturday", 2, MONDAY],
  ["the Friday before a holiday on a Saturday", -1, FRIDAY],
  ["the Friday after a holiday on a Thursday", 1, FRIDAY],
  ["the Monday before a holiday on a Tuesday", -1, MONDAY],
  ["the day before a holiday", -1],
  ["the day after a holiday", 1],
];

interface Lead extends Suspect {
  slots: number[];
  evidence: number;
}

/** The slots of every suspect, which stay the same from one search of a timeline to the next. */
export function placeSuspects(timeline: Timeline): Map<string, Suspect & { slots: number[] }> {
  const placed = new Map<string, Suspect & { slots: number[] }>();
  for (const [key, { rules, odds }] of allSuspects())
    placed.set(key, { rules, odds, slots: slotsOf(timeline, rules) });
  return placed;
}

/** `given`, and then the likeliest holiday again and again, each judged on the slots that the others have left. */
export function searchHolidays(
  timeline: Timeline,
  contrasts: Contrasts,
  suspects: ReturnType<typeof placeSuspects>,
  given: readonly Suspect[],
): Finding[] {
  const taken = new Uint8Array(timeline.levels.length);
  const isFree = (slot: number) => !taken[slot] && !Number.isNaN(contrasts.deviations[slot]);
  function weigh({ rules, odds, name }: Suspect, all = slotsOf(timeline, rules)): Lead {
    const slots = all.every(isFree) ? all : all.filter(isFree);
    return { rules, odds, name, slots, evidence: evidenceFor(slots, timeline, contrasts) };
  }
  const leads = new Map<string, Lead>();
  for (const [key, suspect] of suspects) {
    const lead = weigh(suspect, suspect.slots);
    if (lead.evidence > 0) leads.set(key, lead);
  }

  // On weekly rows every date shares its slots with its neighbours, which is no run.
  const inRuns = timeline.width === 1 ? runBonuses(leads) : new Map<string, number>();
  const findings: Finding[] = [];
  const settled = new Set<string>();
  let believed = 0;
  function keep({ rules, name, slots, evidence }: Lead, chance: number, isGiven = false): void {
    findings.push({ rules, name, slots, chance, given: isGiven });
    for (const slot of slots) taken[slot] = 1;
    for (const [key, lead] of leads) if (!lead.slots.every(isFree)) leads.set(key, weigh(lead, lead.slots));
    if (isGiven && !(evidence > 1)) return;
    believed++;
    if (name !== undefined) return;
    settled.add(keyOf(rules[0]));
    for (const days of [-timeline.width, timeline.width]) {
      const rule = shifted(rules[0], days);
      const odds = Math.max(BESIDE_ODDS, suspects.get(keyOf(rule))?.odds ?? 0);
      if (!settled.has(keyOf(rule))) leads.set(keyOf(rule), weigh({ rules: [rule], odds }));
    }
  }
  function logOddsOf({ odds, evidence }: Lead): number {
    const isKnown = believed >= KEEPER_HOLIDAYS && odds >= NATIONAL / 4 && odds !== BESIDE_ODDS;
    return evidence + Math.log(isKnown ? Math.min(4 * WIDESPREAD, KEEPER_FACTOR * odds) : odds);
  }
  const chanceOf = (logOdds: number) => 1 / (1 + Math.exp(-logOdds));

  for (const suspect of given) keep(weigh(suspect), 1, true);
  while (findings.length < given.length + MOST_FINDINGS) {
    let best: Lead | undefined;
    let bestRank = -Infinity;
    const least = Math.log(believed === 0 ? FIRST_ODDS : FURTHER_ODDS);
    for (const [key, lead] of leads) {
      const logOdds = logOddsOf(lead);
      const rank = logOdds + (inRuns.get(key) ?? 0);
      if (logOdds > least && rank > bestRank) [best, bestRank] = [lead, rank];
    }
    if (!best) break;
    keep(best, chanceOf(logOddsOf(best)));
  }
  if (timeline.width === 7 || believed === 0) return findings;

  const daysOff = daysOffAmong(findings, contrasts);
  for (const [name, shift, on] of CONSEQUENCES) {
    const rules = daysOff.map((rule) => ({ ...rule, shift: (rule.shift ?? 0) + shift, on }));
    const lead = weigh({ name, rules, odds: 1 });
    if (lead.evidence > Math.log(FURTHER_ODDS)) keep(lead, chanceOf(lead.evidence));
  }
  return findings;
}

/** Some Monday always lies within a long run of dates, so a date between two others that stand out goes first. */
function runBonuses(leads: ReadonlyMap<string, Lead>): Map<string, number> {
  const bonuses = new Map<string, number>();
  for (const [key, { rules }] of leads) {
    if (!("date" in rules[0])) continue;
    const beside = [-1, 1].map((days) => leads.get(keyOf(shifted(rules[0], days)))?.evidence ?? 0);
    bonuses.set(key, RUN_BONUS * Math.min(...beside));
  }
  return bonuses;
}

/** The rules of the holidays that move the series the way most do, and by at least the median of those. */
function daysOffAmong(findings: Finding[], { deviations }: Contrasts): Rule[] {
  const sizes = findings.map(
    ({ slots }) => slots.reduce((total, slot) => total + deviations[slot], 0) / slots.length || 0,
  );
  const sign = Math.sign(sizes.reduce((total, size) => total + size));
  const alike = sizes
    .map((size) => size * sign)
    .filter((size) => size > 0)
    .sort((a, b) => a - b);
  const least = alike[alike.length >> 1] * 0.75;
  return findings.flatMap(({ rules, given }, index) => (given || sizes[index] * sign >= least ? rules : []));
}
