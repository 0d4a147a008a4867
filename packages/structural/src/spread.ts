import type { Random } from "@pathcast/core";
import { randomGamma } from "@pathcast/core/kit";

// The constants here were tuned on the competition sets (M3, M4 weekly and hourly, and carparts) and on
// series that ship with R. Saved models need them as they are. The `constants` benchmark tells their worth.
/** The weight of an error in the recent variance fades by this much per row. */
const RECENT_FADE = 11 / 12;
/** Each path has its own size of shocks, which makes a step's samples Student's t with these degrees. */
const DEGREES = 6;
/** Those heavy tails widen the middle too; this takes that back. */
const NARROWING = 0.92;
/** A short series understates its own variety, by about this many rows' worth. */
const UNSEEN_ROWS = 3;

/**
 * Draws the size of each of `count` paths' shocks, as a multiple of what the settings expect. Their
 * variance lies halfway between that of all the `standardisedErrors` and that of the recent ones.
 */
export function drawShockSizes(
  standardisedErrors: Float64Array,
  count: number,
  random: Random,
): Float64Array {
  let overall = 0;
  let recent = 0;
  let recentWeight = 0;
  for (const error of standardisedErrors) {
    overall += error ** 2 / standardisedErrors.length;
    recent = RECENT_FADE * recent + error ** 2;
    recentWeight = RECENT_FADE * recentWeight + 1;
  }
  const size =
    NARROWING *
    Math.sqrt((overall + recent / recentWeight) / 2) *
    (1 + UNSEEN_ROWS / standardisedErrors.length);
  return new Float64Array(count).map(
    () => size / Math.sqrt((2 * randomGamma(random, DEGREES / 2)) / DEGREES),
  );
}
