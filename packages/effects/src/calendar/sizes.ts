import { mean, median } from "@pathcast/core/kit";
import { OUTLIER_LIMIT } from "../robust";
import { SUNDAY } from "./civil";
import type { Contrasts } from "./contrasts";
import { gapsAt, weekdayShare, YEARLY_VARIATION } from "./evidence";
import type { Finding } from "./search";
import type { Timeline } from "./timeline";

/** The effect of some days on a middling weekday. */
export interface Estimate {
  size: number;
  standardError: number;
  /** The weighted squared errors that it leaves. */
  misfit: number;
}

/** An occasion counts for this much of one a year later. */
const YEARLY_FADE = 0.8;
/** Where the data cannot tell, quiet holidays are taken to be like a day of rest, and busy ones to multiply their weekday. */
const LEVELLING_PRIOR = 3;

/** A robust mean of the deviations at some slots, in which later years count for more. */
export function estimateAt(
  slots: readonly number[],
  levelling: number,
  timeline: Timeline,
  contrasts: Contrasts,
): Estimate {
  const { deviations, noise } = contrasts;
  const gaps = gapsAt(timeline, slots);
  const levelled = median(slots.map((slot, index) => deviations[slot] + levelling * gaps[index]));
  const plain = median(slots.map((slot) => deviations[slot]));
  let size = levelled * plain > 0 ? levelled : plain;
  let [precision, misfit] = [0, 0];
  for (let round = 0; round < 3; round++) {
    let [total, weights] = [0, 0];
    [precision, misfit] = [0, 0];
    for (const [index, slot] of slots.entries()) {
      const share = weekdayShare(size, gaps[index], levelling);
      const spread = Math.hypot(noise[slot], (YEARLY_VARIATION / 2) * size);
      const error = Math.abs(deviations[slot] - size * share) / spread;
      const trust = Math.min(1, OUTLIER_LIMIT / error) / spread ** 2;
      const weight = trust * YEARLY_FADE ** (((slots[slots.length - 1] - slot) * timeline.width) / 365);
      total += weight * share * deviations[slot];
      weights += weight * share * share;
      precision += trust * share * share;
      misfit += trust * (error * spread) ** 2;
    }
    size = total / weights;
  }
  return { size, standardError: 1 / Math.sqrt(precision), misfit };
}

/** The levelling of `weekdayShare` that suits a series' holidays best. */
export function chooseLevelling(
  findings: readonly Finding[],
  timeline: Timeline,
  contrasts: Contrasts,
): number {
  const levellings = [1, 0.5, 0];
  const seen = findings.filter(({ slots }) => slots.length > 1);
  const isRest =
    mean(findings.flatMap(({ slots }) => slots.map((slot) => Math.sign(contrasts.deviations[slot])))) <= 0;
  const costs = levellings.map((levelling) =>
    seen.reduce(
      (cost, { slots }) => cost + estimateAt(slots, levelling, timeline, contrasts).misfit,
      LEVELLING_PRIOR * (isRest ? 1 - levelling : levelling),
    ),
  );
  return levellings[costs.indexOf(Math.min(...costs))];
}

/**
 * Moves the estimates of a calendar's holidays toward their mean, the more the less sure they are.
 * One that was never seen gets that mean, and if none was seen, all are taken to be like a Sunday.
 */
export function pooled(estimates: readonly Estimate[], { weekdayGaps }: Timeline): Estimate[] {
  const seen = estimates.filter(({ size }) => !Number.isNaN(size));
  if (seen.length === 0) {
    return estimates.map(() => ({
      size: weekdayGaps[SUNDAY],
      standardError: Math.abs(weekdayGaps[SUNDAY]) / 2,
      misfit: 0,
    }));
  }
  const centre = (mean(seen.map(({ size }) => size)) + median(seen.map(({ size }) => size))) / 2;
  const excess = mean(seen.map(({ size, standardError }) => (size - centre) ** 2 - standardError ** 2));
  const variety = Math.max(excess, (YEARLY_VARIATION * centre) ** 2);
  const centreVariance = (variety + mean(seen.map(({ standardError }) => standardError ** 2))) / seen.length;
  return estimates.map(({ size, standardError }) => {
    if (Number.isNaN(size))
      return { size: centre, standardError: Math.sqrt(variety + centreVariance), misfit: 0 };
    const own = variety / (variety + standardError ** 2);
    const variance = own * standardError ** 2 + (1 - own) ** 2 * centreVariance;
    return { size: centre + own * (size - centre), standardError: Math.sqrt(variance), misfit: 0 };
  });
}
