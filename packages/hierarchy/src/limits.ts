import { PathcastError } from "@pathcast/core";

/** The members' paths are all in memory at once, at 8 bytes a number: this many take 2 GiB. */
const MAX_NUMBERS = 2 ** 28;
/** Unless told how many, no more paths are drawn than fit in half of that. */
const USUAL_NUMBERS = 2 ** 27;
const USUAL_SAMPLES = 1000;
const FEWEST_USUAL_SAMPLES = 100;
/** Making the paths add up takes about as much room as this many more steps. */
const WORKING_STEPS = 3;

/** How many paths to draw for grouped series, with a note if that is fewer than usual. Refuses too many. */
export function chooseSamples(
  members: number,
  horizon: number,
  given: number | undefined,
): { samples: number; notes: string[] } {
  const perPath = members * (horizon + WORKING_STEPS);
  const fitting = Math.floor(USUAL_NUMBERS / perPath / 100) * 100;
  const samples = given ?? Math.max(FEWEST_USUAL_SAMPLES, Math.min(USUAL_SAMPLES, fitting));
  if (perPath * samples > MAX_NUMBERS) {
    throw new PathcastError(
      "LIMIT_EXCEEDED",
      `Groups keep every member's paths in memory, so members × (horizon + ${WORKING_STEPS}) × samples must be at most 2^28 (${MAX_NUMBERS}); got ${members} × ${horizon + WORKING_STEPS} × ${samples}. Lower samples or the horizon, or split the file by its widest group.`,
    );
  }
  const fewer = given === undefined && samples < USUAL_SAMPLES;
  return {
    samples,
    notes: fewer ? [`Drew ${samples} paths, not ${USUAL_SAMPLES}, to keep them within memory.`] : [],
  };
}
