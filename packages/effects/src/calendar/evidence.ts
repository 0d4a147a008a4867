import { median } from "@pathcast/core/kit";
import { clip } from "../robust";
import { weekdayOf } from "./civil";
import type { Contrasts } from "./contrasts";
import type { Timeline } from "./timeline";

/** A holiday differs from one year to the next by this share of its size. */
export const YEARLY_VARIATION = 0.2;
/** The chance that a true holiday has no effect in some year. */
const LAPSE = 0.04;
/** The typical size of an effect or an outlier, in standard deviations of the noise. */
const TYPICAL_SIZE = 4;
/** Slots that together stand out by fewer standard errors than this are not worth weighing. */
const LEAST_SCORE = 1.5;

/**
 * The share of an effect that holds on a weekday whose level is `gap` from the usual. With a `levelling` of 1 a
 * holiday has one level whatever its weekday, so it lowers a quiet Sunday little; with 0 it has one size.
 */
export function weekdayShare(size: number, gap: number, levelling: number): number {
  return 1 + levelling * (clip(1 - gap / size || 1, 0.1, 1.5) - 1);
}

export function gapsAt({ first, width, weekdayGaps }: Timeline, slots: readonly number[]): number[] {
  return slots.map((slot) => weekdayGaps[weekdayOf(first + width * slot)]);
}

/** The log of the Bayes factor for "these slots share an effect" against "they are noise, with some outliers". */
export function evidenceFor(slots: readonly number[], timeline: Timeline, contrasts: Contrasts): number {
  const { deviations, noise, outlierShare } = contrasts;
  let score = 0;
  for (const slot of slots) score += deviations[slot] / noise[slot];
  if (!(Math.abs(score) > LEAST_SCORE * Math.sqrt(slots.length))) return -Infinity;

  const gaps = gapsAt(timeline, slots);
  const typical = TYPICAL_SIZE * noise[slots[0]];
  const byChance = slots.map(
    (slot) =>
      (1 - outlierShare) * bell(deviations[slot], noise[slot]) +
      outlierShare * cauchy(deviations[slot], TYPICAL_SIZE * noise[slot]),
  );
  function evidenceWith(levelling: number): number {
    const size = median(slots.map((slot, index) => deviations[slot] + levelling * gaps[index]));
    let evidence = 0;
    let precision = 0;
    for (const [index, slot] of slots.entries()) {
      const share = weekdayShare(size, gaps[index], levelling);
      const spread = Math.hypot(noise[slot], YEARLY_VARIATION * size * share);
      evidence += Math.log(
        LAPSE + ((1 - LAPSE) * bell(deviations[slot] - size * share, spread)) / byChance[index],
      );
      precision += (share / spread) ** 2;
    }
    // Laplace's approximation of the average over the sizes that it might have had.
    return evidence + Math.log(Math.min(1, cauchy(size, typical) * Math.sqrt((2 * Math.PI) / precision)));
  }
  return gaps.every((gap) => gap === gaps[0]) ? evidenceWith(0) : Math.max(evidenceWith(0), evidenceWith(1));
}

/** Student's density with 7 degrees of freedom. */
function bell(value: number, scale: number): number {
  const base = 1 + (value / scale) ** 2 / 7;
  return 0.385 / (scale * base * base * base * base);
}

function cauchy(value: number, scale: number): number {
  return 1 / (Math.PI * scale * (1 + (value / scale) ** 2));
}
