import { mean } from "@pathcast/core/kit";
import type { DayEffect, Holiday } from "../types";
import { nameOf, type Suspect } from "./catalogue";
import { DAY, weekdayOf } from "./civil";
import { contrastsOf } from "./contrasts";
import { weekdayShare, YEARLY_VARIATION } from "./evidence";
import { daysOf } from "./rules";
import { joinRuns } from "./runs";
import { type Finding, placeSuspects, searchHolidays } from "./search";
import { chooseLevelling, estimateAt, pooled } from "./sizes";
import { slotsOf, type Timeline } from "./timeline";

/** A given holiday is left out if its size is under this many standard errors, unless the calendar as a whole matters. */
const LEAST_GIVEN_SCORE = 2.5;
/** Far enough past the history to see whether a holiday changes its weekday. */
const DAYS_AHEAD = 1100;

/** The effects of the `given` holidays, and of those that the timeline shows. It has a 0 on the `absent` days. */
export function findHolidays(
  timeline: Timeline,
  given: readonly Holiday[],
  searches: boolean,
  absent: ReadonlySet<number>,
): DayEffect[] {
  const listed = suspectsOf(given, timeline.first);
  const suspects = searches ? placeSuspects(timeline) : new Map();
  const rough = contrastsOf(timeline);
  const suspected = rough ? searchHolidays(timeline, rough, suspects, listed) : [];
  // Holidays spoil the comparison for the days around them, so the search is made again without them.
  const contrasts = suspected.length > 0 ? contrastsOf(timeline, markSlots(timeline, suspected)) : undefined;
  if (!contrasts) return [];
  const found = searchHolidays(timeline, contrasts, suspects, listed);
  const levelling = chooseLevelling(found, timeline, contrasts);
  const estimateOf = ({ slots }: Pick<Finding, "slots">) => estimateAt(slots, levelling, timeline, contrasts);
  const findings = timeline.width === 1 ? joinRuns(found, estimateOf) : found;

  const estimates = findings.map(estimateOf);
  const wasShut = (slots: number[]) => slots.length > 0 && slots.every((slot) => timeline.values[slot] === 0);
  const daysOff = new Set(given.filter(({ dayOff }) => dayOff).map(({ name }) => name));
  const isDayOff = ({ name = "", given: isGiven }: Finding) => !!isGiven && daysOff.has(name);
  // A country's days off tell of each other. So do a user's own days, but none of those is guessed to be a closure.
  const groups = [
    findings.filter(isDayOff),
    findings.filter((own) => own.given && !isDayOff(own) && !wasShut(own.slots)),
  ];
  const mattering = groups.filter((group) => {
    const scores = group.flatMap(({ slots }) =>
      slots.map((slot) => contrasts.deviations[slot] / contrasts.noise[slot]),
    );
    if (scores.length === 0) return group === groups[0];
    return Math.abs(mean(scores)) * Math.sqrt(scores.length) >= LEAST_GIVEN_SCORE;
  });
  for (const group of mattering) {
    const indices = group.map((finding) => findings.indexOf(finding));
    const shared = pooled(
      indices.map((index) => estimates[index]),
      timeline,
    );
    for (const [at, index] of indices.entries()) estimates[index] = shared[at];
  }
  const slotsOff = groups[0].flatMap(({ slots }) => slots);
  return findings.flatMap((finding, index): DayEffect[] => {
    const { rules, name = nameOf(rules[0]), slots, chance, given: isGiven } = finding;
    const calendarMatters = mattering.some((group) => group.includes(finding));
    const { size, standardError } = estimates[index];
    const standsOut =
      Math.abs(size) > (isGiven && !calendarMatters ? (LEAST_GIVEN_SCORE + 1) * standardError : 0);
    if (!standsOut) return [];
    // A day that is always a Sunday has the size that it has on a Sunday.
    const shares = timeline.weekdayGaps.map((gap) => weekdayShare(size, gap, levelling));
    const weekdays = new Set(
      daysOf(rules, timeline.first, timeline.first + timeline.levels.length + DAYS_AHEAD).map(weekdayOf),
    );
    const share = weekdays.size === 1 ? shares[[...weekdays][0]] : 1;
    const isShut = wasShut(isDayOff(finding) && slots.length === 0 ? slotsOff : slots);
    return [
      {
        kind: "holiday",
        name: timeline.width === 7 ? `the week of ${name}` : name,
        ...timeline.scale,
        size: share * size * chance,
        standardError: share * Math.hypot(standardError, size * Math.sqrt(chance * (1 - chance))),
        rules,
        spread: (YEARLY_VARIATION / 2) * Math.abs(share * size),
        weekdays: weekdays.size === 1 ? undefined : shares,
        closed: (isShut && searches && size < 0) || undefined,
        absent:
          (isShut && slots.length > 0 && slots.every((slot) => absent.has(timeline.first + slot))) ||
          undefined,
        assumed: slots.length === 0 || undefined,
      },
    ];
  });
}

/** 1 at the slots that hold a day of any of these. */
export function markSlots(timeline: Timeline, effects: readonly Pick<DayEffect, "rules">[]): Uint8Array {
  const marks = new Uint8Array(timeline.levels.length);
  for (const { rules } of effects) for (const slot of slotsOf(timeline, rules)) marks[slot] = 1;
  return marks;
}

/** Leaves out the holidays that were over by the day `first`. */
function suspectsOf(holidays: readonly Holiday[], first: number): Suspect[] {
  const daysByName = new Map<string, Set<number>>();
  for (const { date, name } of holidays)
    daysByName.set(name, (daysByName.get(name) ?? new Set()).add(Date.parse(date) / DAY));
  return [...daysByName]
    .filter(([, days]) => Math.max(...days) >= first)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, days]) => ({ name, odds: 1, rules: [{ days: [...days].sort((a, b) => a - b) }] }));
}
