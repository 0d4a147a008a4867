import { randomNormal, type Simulation } from "@pathcast/core/kit";
import type { Posterior } from "./posterior";
import { drawShockSizes } from "./spread";
import type { Window } from "./window";

/** A spike on the last row may turn out to be a new level, so one pair of paths in this many keeps it. */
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
): void {
  const steps = skipped + horizon;
  const { responses } = posterior.outlook(steps);
  const reach = responses.length;
  const responseOf = (row: number) => responses[Math.min(row, reach - 1)];
  const pairs = Math.ceil(samples / 2);
  const scales = drawShockSizes(posterior.standardisedErrors, pairs, random);
  // Unless a postprocessor parts them, the second path of a pair mirrors the first and needs no track of its own.
  const tracks = postprocessed ? samples : pairs;
  const deviations = new Float64Array(tracks);
  // The shocks of the latest rows, in a ring, and what each row's shocks add to the present change.
  const shocks = new Float64Array(reach * tracks);
  const carried = new Float64Array(reach);

  for (let row = 0; row < steps; row++) {
    const own = (row % reach) * tracks;
    const size = Math.sqrt(responseOf(row)[0]);
    for (let pair = 0; pair < pairs; pair++) {
      const shock = size * scales[pair] * randomNormal(random);
      shocks[own + (postprocessed ? 2 * pair : pair)] = shock;
      if (postprocessed && 2 * pair + 1 < samples) shocks[own + 2 * pair + 1] = -shock;
    }
    const rows = Math.min(row + 1, reach);
    for (let lag = 0; lag < rows; lag++) {
      const response = responseOf(row - lag);
      carried[(row - lag) % reach] = response[lag] / response[0];
    }
    addCombination(deviations, shocks, carried, rows);
    if (row < skipped) continue;

    const centre = centres[row - skipped];
    const drawn = step(row - skipped);
    const keptSpike = (path: number) =>
      ((path >> 1) + 1) % PAIRS_PER_KEPT_SPIKE === 0 ? posterior.lastSpike : 0;
    for (let path = 0; path < samples; path++) {
      const deviation = postprocessed ? deviations[path] : (1 - 2 * (path & 1)) * deviations[path >> 1];
      drawn[path] = transform.deviate(centre, deviation + keptSpike(path));
    }
    const before = postprocessed ? drawn.slice() : undefined;
    record(row - skipped);
    for (let path = 0; before && path < samples; path++) {
      if (drawn[path] === before[path]) continue;
      const moved = transform.deviationOf(centre, drawn[path]) - keptSpike(path) - deviations[path];
      shocks[own + path] += moved;
      deviations[path] += moved;
    }
  }
}

/** Adds the first `rows` rows of `matrix`, each times its factor. Four at a time spare most reads and writes. */
function addCombination(
  target: Float64Array,
  matrix: Float64Array,
  factors: Float64Array,
  rows: number,
): void {
  const width = target.length;
  let row = 0;
  for (; row + 4 <= rows; row += 4) {
    const first = factors[row];
    const second = factors[row + 1];
    const third = factors[row + 2];
    const fourth = factors[row + 3];
    for (let index = 0, at = row * width; index < width; index++, at++) {
      target[index] +=
        first * matrix[at] +
        second * matrix[at + width] +
        third * matrix[at + 2 * width] +
        fourth * matrix[at + 3 * width];
    }
  }
  for (; row < rows; row++) {
    const factor = factors[row];
    for (let index = 0, at = row * width; index < width; index++, at++) target[index] += factor * matrix[at];
  }
}
