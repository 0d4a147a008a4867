import { mean } from "@pathcast/core/kit";
import { runningMean, spreadOf } from "../robust";
import type { DayEffect } from "../types";
import { weekdayOf } from "./civil";
import { slotsOf, type Timeline } from "./timeline";

const DAYS = 29;
/** The days on either side that the month is compared with, and those after it that are left to its feast. */
const FLANK_REACH = 7;
const FEAST_DAYS = 5;
/** What every year must show, and the years together, in standard deviations of the same contrast at other times. */
const LEAST_SCORE = 1.5;
const LEAST_JOINT_SCORE = 4.5;

/** Ramadan is too long to stand out from the weeks around each of its days, and moves too fast to be a season. */
export function findRamadan(timeline: Timeline): DayEffect[] {
  const { first, levels, weekdayGaps } = timeline;
  const ends = slotsOf(timeline, [{ feast: "Eid al-Fitr" }]);
  if (ends.length < 2) return [];
  const even = levels.map((level, slot) => level - weekdayGaps[weekdayOf(first + slot)]);
  const inside = runningMean(even, DAYS >> 1);
  const flanks = runningMean(even, FLANK_REACH);
  const stepsAt = (end: number) =>
    [end - DAYS - 2 - FLANK_REACH, end + FEAST_DAYS + FLANK_REACH].map(
      (flank) => inside[end - 1 - (DAYS >> 1)] - flanks[flank],
    );
  const elsewhere = Array.from({ length: Math.floor(levels.length / 7) }, (_, week) => 7 * week)
    .filter((slot) => ends.every((end) => Math.abs(slot - end) > DAYS + 2 * FLANK_REACH))
    .map((slot) => stepsAt(slot).reduce((before, after) => (before + after) / 2));
  const noise = spreadOf(Float64Array.from(elsewhere));
  const steps = ends.map(stepsAt).filter((own) => !own.some(Number.isNaN));
  const size = mean(steps.flat());
  const standardError = noise / Math.sqrt(steps.length);
  // It must step both in and out, which a change of level does not.
  const isSteady = steps
    .flat()
    .every((step) => step * Math.sign(size) > Math.max(LEAST_SCORE * noise, Math.abs(size) / 3));
  if (steps.length < 2 || !isSteady || !(Math.abs(size) > LEAST_JOINT_SCORE * standardError)) return [];
  const rules = Array.from({ length: DAYS }, (_, index) => ({
    feast: "Eid al-Fitr" as const,
    shift: index - DAYS,
  }));
  return [{ kind: "days", name: "Ramadan", ...timeline.scale, size, standardError, rules, spread: 0 }];
}
