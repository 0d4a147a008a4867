import type { KernelChoice, Random } from "@pathcast/core";
import { randomNormal, type Simulation } from "@pathcast/core/kit";
import { createTracks } from "./algebra/tracks";
import type { Posterior } from "./posterior";
import { drawShockSizes } from "./spread";
import type { Window } from "./window";

/**
 * A spike on the last row may turn out to be a new level, so one pair of paths in this many keeps it.
 * Tuned like the constants of spread.ts, and like those needed as it is by saved models.
 */
const PAIRS_PER_KEPT_SPIKE = 7;

/**
 * Draws paths around `centres` from the future's Cholesky factor. Paths come in pairs with opposite
 * shocks, so their median has no sampling error. `skipped` missing rows lie between the window and step 0.
 */
export function simulatePaths(
  { horizon, samples, random, postprocessed, step, record }: Simulation,
  { transform }: Window,
  posterior: Posterior,
  centres: Float64Array,
  skipped: number,
  kernel: KernelChoice,
): void {
  const steps = skipped + horizon;
  const { responses } = posterior.outlook(steps);
  const reach = responses.length;
  const responseOf = (row: number) => responses[Math.min(row, reach - 1)];
  const pairs = Math.ceil(samples / 2);
  const scales = drawShockSizes(posterior.standardisedErrors, pairs, random);
  // Unless a postprocessor parts them, the second path of a pair mirrors the first and needs no track of its own.
  const tracks = postprocessed ? samples : pairs;
  // A postprocessor may run another model, which would overwrite the kernel's memory.
  const { deviations, shocks, carried, advance } = createTracks(
    tracks,
    reach,
    postprocessed ? "plain" : kernel,
  );
  const keptSpikes = new Float64Array(samples).map((_, path) =>
    ((path >> 1) + 1) % PAIRS_PER_KEPT_SPIKE === 0 ? posterior.lastSpike : 0,
  );

  for (let row = 0; row < steps; row++) {
    const own = shocks(row % reach);
    drawShocks(own, scales, Math.sqrt(responseOf(row)[0]), random);
    if (postprocessed) mirror(own, own);
    const rows = Math.min(row + 1, reach);
    for (let lag = 0; lag < rows; lag++) {
      const response = responseOf(row - lag);
      carried[(row - lag) % reach] = response[lag] / response[0];
    }
    advance(rows);
    if (row < skipped) continue;

    const centre = centres[row - skipped];
    const drawn = step(row - skipped);
    if (postprocessed) drawn.set(deviations);
    else mirror(deviations, drawn);
    for (let path = 0; posterior.lastSpike !== 0 && path < samples; path++) drawn[path] += keptSpikes[path];
    transform.deviate(centre, drawn);
    const before = postprocessed ? drawn.slice() : undefined;
    record(row - skipped);
    for (let path = 0; before && path < samples; path++) {
      if (drawn[path] === before[path]) continue;
      const moved = transform.deviationOf(centre, drawn[path]) - keptSpikes[path] - deviations[path];
      own[path] += moved;
      deviations[path] += moved;
    }
  }
}

function drawShocks(shocks: Float64Array, scales: Float64Array, size: number, random: Random): void {
  for (let pair = 0; pair < scales.length; pair++) shocks[pair] = size * scales[pair] * randomNormal(random);
}

/** Gives each pair of `paths` one of `firsts` and its opposite. The two may be the same array. */
function mirror(firsts: Float64Array, paths: Float64Array): void {
  for (let path = paths.length - 1; path >= 0; path--) paths[path] = (1 - 2 * (path & 1)) * firsts[path >> 1];
}
