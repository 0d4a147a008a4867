import { mean, median, variance } from "@pathcast/core/kit";
import { clip, runningMean, spreadOf, subtract } from "../robust";
import type { CycleEffect, DayEffect, Rule } from "../types";
import { nameOf, ordinal } from "./catalogue";
import { cyclePlaces } from "./civil";
import { slotsOf, type Timeline } from "./timeline";

const LEAST_MONTHS = 4;
/** One day must stand out by this many standard errors, and by this many standard deviations of a day's noise. */
const LEAST_DAY_SCORE = 4.5;
const LEAST_DAY_SIZE = 0.5;
const MOST_DAYS = 8;
const HARMONICS = 3;
/** A smooth pattern is believed if chance would give its strongest harmonic less often than this. */
const FALSE_ALARMS = 0.002;
const OUTLIER_LIMIT = 2.5;
const PLACES = 31;
const HALF_MONTH = 15;

/** Single days of the month that stand out, such as a payday, and a smooth pattern through the month. */
export function findMonthDays(timeline: Timeline): (DayEffect | CycleEffect)[] {
  if (timeline.levels.length < LEAST_MONTHS * 30) return [];
  const deviations = withoutWeekAndLevel(timeline.levels);
  const noise = spreadOf(deviations);
  if (!(noise > 1e-9 * Math.abs(mean(timeline.levels)))) return [];
  const days = singleDays(timeline, deviations, noise);
  const pattern = smoothPattern(timeline, deviations, noise);
  return pattern ? [...days, pattern] : days;
}

function withoutWeekAndLevel(levels: Float64Array): Float64Array {
  const rough = subtract(levels, runningMean(levels, HALF_MONTH));
  const week = Array.from({ length: 7 }, (_, phase) =>
    median(
      new Float64Array(Math.ceil((rough.length - phase) / 7)).map((_, index) => rough[phase + 7 * index]),
    ),
  );
  const deviations = rough.map((deviation, slot) => deviation - week[slot % 7]);
  // The level is found again without the outliers, each of which would tilt the month around it.
  const limit = OUTLIER_LIMIT * spreadOf(deviations);
  const tamed = deviations.map(
    (deviation, slot) => levels[slot] - week[slot % 7] - deviation + clip(deviation, -limit, limit),
  );
  const level = runningMean(tamed, HALF_MONTH);
  return levels.map((own, slot) => own - week[slot % 7] - level[slot]);
}

/** Takes what it finds out of `deviations`. A day is judged against the three on either side, so a slow swell is none. */
function singleDays(timeline: Timeline, deviations: Float64Array, noise: number): DayEffect[] {
  const rules: Rule[] = [
    ...[...Array.from({ length: 30 }, (_, index) => index + 1), -1, -2].map((monthDay) => ({ monthDay })),
    ...[1, 15, 25, -1].map((monthDay) => ({ monthDay, working: true })),
  ];
  const suspects = rules.map((rule) => ({ rule, slots: slotsOf(timeline, [rule]) }));
  const effects: DayEffect[] = [];
  while (effects.length < MOST_DAYS) {
    const byDate = suspects.map(({ slots }) =>
      robustMean(
        slots.map((slot) => deviations[slot]),
        noise,
      ),
    );
    const scored = suspects.map((suspect, index) => {
      const date = "monthDay" in suspect.rule ? suspect.rule.monthDay : 0;
      const around = median(
        [-4, -3, -2, -1, 1, 2, 3, 4].map((away) => byDate[(date + away + (date < 0 ? 62 : 30)) % 31].size),
      );
      const { size, standardError } = byDate[index];
      return {
        ...suspect,
        size: size - around,
        standardError,
        score: Math.abs(size - around) / standardError || 0,
      };
    });
    const best = scored.reduce((a, b) => (b.score > a.score ? b : a));
    const { rule, slots, size, standardError } = best;
    if (best.score < LEAST_DAY_SCORE || Math.abs(size) < LEAST_DAY_SIZE * noise) break;
    for (const slot of slots) deviations[slot] -= size;
    effects.push({
      kind: "days",
      name: nameOf(rule),
      ...timeline.scale,
      size,
      standardError,
      rules: [rule],
      spread: 0,
    });
  }
  return effects;
}

function robustMean(all: number[], noise: number): { size: number; standardError: number } {
  const values = all.filter((value) => !Number.isNaN(value));
  if (values.length < LEAST_MONTHS) return { size: Number.NaN, standardError: Number.NaN };
  const centre = median(values);
  const limit = OUTLIER_LIMIT * Math.max(noise, Math.abs(centre) / 4);
  const tamed = values.map((value) => clip(value, centre - limit, centre + limit));
  return {
    size: mean(tamed),
    standardError: Math.sqrt(Math.max(noise ** 2, variance(tamed)) / values.length),
  };
}

/** Each harmonic is measured in each month, and kept as far as the months agree. */
function smoothPattern(timeline: Timeline, deviations: Float64Array, noise: number): CycleEffect | undefined {
  const places = cyclePlaces("month", timeline.first, deviations.length);
  const starts = Array.from(places.keys()).filter((slot) => slot > 0 && places[slot] < places[slot - 1]);
  const months = starts.length - 1;
  if (months < LEAST_MONTHS) return undefined;
  const sums = Array.from({ length: 2 * HARMONICS }, () => new Float64Array(months));
  for (let month = 0; month < months; month++) {
    const length = starts[month + 1] - starts[month];
    for (let slot = starts[month]; slot < starts[month + 1]; slot++) {
      const value = (2 * clip(deviations[slot], -OUTLIER_LIMIT * noise, OUTLIER_LIMIT * noise)) / length || 0;
      const [cosine, sine] = [Math.cos(2 * Math.PI * places[slot]), Math.sin(2 * Math.PI * places[slot])];
      for (let index = 0, x = value, y = 0; index < sums.length; index += 2) {
        [x, y] = [x * cosine - y * sine, x * sine + y * cosine];
        sums[index][month] += x;
        sums[index + 1][month] += y;
      }
    }
  }
  const harmonics = Array.from({ length: HARMONICS }, (_, index) => {
    const [x, y] = [sums[2 * index], sums[2 * index + 1]];
    return {
      x: mean(x),
      y: mean(y),
      power: mean(x) ** 2 + mean(y) ** 2,
      error: (variance(x) + variance(y)) / months,
    };
  });
  // The tail of Fisher's F with 2 and 2(months − 1) degrees of freedom.
  const chances = harmonics.map(({ power, error }) => (1 + power / error / (months - 1)) ** (1 - months));
  if (!(HARMONICS * Math.min(...chances) < FALSE_ALARMS)) return undefined;
  const sizes = Array.from({ length: PLACES }, (_, place) =>
    harmonics.reduce((total, { x, y, power, error }, index) => {
      const angle = (2 * Math.PI * (index + 1) * place) / PLACES;
      return total + Math.max(0, 1 - error / power) * (x * Math.cos(angle) + y * Math.sin(angle));
    }, 0),
  );
  const size = Math.max(...sizes);
  const relativeError = Math.sqrt(
    mean(harmonics.map(({ error }) => error)) / mean(harmonics.map(({ power }) => power)),
  );
  const name = `the days around the ${ordinal(sizes.indexOf(size) + 1)} of the month`;
  return {
    kind: "cycle",
    cycle: "month",
    name,
    ...timeline.scale,
    size,
    standardError: size * relativeError,
    sizes,
    relativeError,
  };
}
