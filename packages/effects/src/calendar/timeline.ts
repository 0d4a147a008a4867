import type { Calendar } from "@pathcast/core";
import { daysPerRow, mean, median } from "@pathcast/core/kit";
import { levelsOf, type Scale, scaleOf } from "../scale";
import type { Rule } from "../types";
import { daysOfRows, weekdayOf } from "./civil";
import { daysOf } from "./rules";

/** The latest years of a series as one value for each day, or for each week. Those are its slots. */
export interface Timeline {
  /** The day on which slot 0 starts. */
  first: number;
  /** The days in a slot. */
  width: 1 | 7;
  values: Float64Array;
  scale: Scale;
  /** The values on that scale. */
  levels: Float64Array;
  /** How far each weekday lies from the middling one. */
  weekdayGaps: number[];
}

/** Habits change, and older years would add more time than knowledge. */
const MOST_DAYS = 2200;
const MOST_WEEKS = 520;
/** A day of several rows counts if it has this share of the rows that its weekday can have. */
const LEAST_COVERAGE = 0.85;

/** The days that a row covers for the purposes of holidays, unless it is neither a week nor at most a day. */
export function widthOf(calendar: Calendar): 1 | 7 | undefined {
  const days = daysPerRow(calendar);
  return days === 7
    ? 7
    : days <= 1 || (calendar.unit === "businessDay" && calendar.step === 1)
      ? 1
      : undefined;
}

export function timelineOf(rows: Float64Array, calendar: Calendar, width: 1 | 7): Timeline {
  const from = Math.max(
    0,
    rows.length - Math.ceil(width === 7 ? MOST_WEEKS : MOST_DAYS / daysPerRow(calendar)),
  );
  const days = daysOfRows(calendar, from, rows.length);
  const first = days[0];
  const values = new Float64Array((days[days.length - 1] - first) / width + 1);
  const counts = new Int32Array(values.length);
  for (let index = 0; index < days.length; index++) {
    if (Number.isNaN(rows[from + index])) continue;
    const slot = (days[index] - first) / width;
    values[slot] += rows[from + index];
    counts[slot]++;
  }
  const fullest = new Int32Array(7);
  for (let slot = 0; slot < values.length; slot++)
    fullest[slot % 7] = Math.max(fullest[slot % 7], counts[slot]);
  for (let slot = 0; slot < values.length; slot++) {
    values[slot] =
      counts[slot] > LEAST_COVERAGE * fullest[slot % 7] ? values[slot] / counts[slot] : Number.NaN;
  }
  const scale = scaleOf(values);
  const levels = levelsOf(values, scale);
  return {
    first,
    width,
    values,
    scale,
    levels,
    weekdayGaps: width === 1 ? weekdayGaps(levels, first) : new Array(7).fill(0),
  };
}

function weekdayGaps(levels: Float64Array, first: number): number[] {
  const weeks = Math.floor(levels.length / 7);
  const start = levels.length - 7 * weeks;
  const means = new Float64Array(weeks).map((_, week) =>
    mean(levels.subarray(start + 7 * week, start + 7 * week + 7)),
  );
  const gaps = new Array<number>(7);
  for (let offset = 0; offset < 7; offset++) {
    gaps[weekdayOf(first + start + offset)] = median(
      means.map((level, week) => levels[start + 7 * week + offset] - level),
    );
  }
  const middle = median(gaps);
  return gaps.map((gap) => gap - middle || 0);
}

/** The slots that hold a day of the rules. */
export function slotsOf({ first, width, levels }: Timeline, rules: readonly Rule[]): number[] {
  const days = daysOf(rules, first, first + width * levels.length);
  for (let index = 0; index < days.length; index++) days[index] = Math.floor((days[index] - first) / width);
  return rules.length > 1 ? [...new Set(days)].sort((a, b) => a - b) : days;
}
