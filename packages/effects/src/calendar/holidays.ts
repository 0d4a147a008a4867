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

/** The effects of the `given` holidays, and of those that the timeline shows. */
export function findHolidays(timeline: Timeline, given: readonly Holiday[], searches: boolean): DayEffect[] {
  const listed = suspectsOf(given);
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
  const givenSlots = findings
    .slice(0, listed.length)
    .flatMap(({ slots }) => slots)
    .sort((a, b) => a - b);
  const scores = givenSlots.map((slot) => contrasts.deviations[slot] / contrasts.noise[slot]);
  const wasShut = (slots: number[]) => slots.length > 0 && slots.every((slot) => timeline.values[slot] === 0);
  const calendarMatters = !(Math.abs(mean(scores)) * Math.sqrt(scores.length) < LEAST_GIVEN_SCORE);
  if (calendarMatters)
    estimates.splice(0, listed.length, ...pooled(estimates.slice(0, listed.length), timeline));
  return findings.flatMap(
    ({ rules, name = nameOf(rules[0]), slots, chance, given: isGiven }, index): DayEffect[] => {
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
      const isShut = wasShut(isGiven && slots.length === 0 ? givenSlots : slots);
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
        },
      ];
    },
  );
}

/** 1 at the slots that hold a day of any of these. */
export function markSlots(timeline: Timeline, effects: readonly Pick<DayEffect, "rules">[]): Uint8Array {
  const marks = new Uint8Array(timeline.levels.length);
  for (const { rules } of effects) for (const slot of slotsOf(timeline, rules)) marks[slot] = 1;
  return marks;
}

function suspectsOf(holidays: readonly Holiday[]): Suspect[] {
  const daysByName = new Map<string, Set<number>>();
  for (const { date, name } of holidays)
    daysByName.set(name, (daysByName.get(name) ?? new Set()).add(Date.parse(date) / DAY));
  return [...daysByName]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, days]) => ({ name, odds: 1, rules: [{ days: [...days].sort((a, b) => a - b) }] }));
}
