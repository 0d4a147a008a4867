import { randomNormal, type Simulation } from "@pathcast/core/kit";
import type { Posterior } from "./posterior";
import { REACH } from "./responses";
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
  const reach = Math.min(steps, REACH);
  const nextResponse = posterior.responses(steps);
  const scales = drawShockSizes(posterior.surprises, Math.ceil(samples / 2), random);
  const shocks = new Float64Array(samples);
  const deviations = new Float64Array(samples).map((_, path) =>
    ((path >> 1) + 1) % PAIRS_PER_KEPT_SPIKE === 0 ? posterior.lastSpike : 0,
  );
  // What earlier shocks add to the coming changes, in a ring of `reach` rows.
  const ring = new Float64Array(reach * samples);
  const pending = Array.from({ length: reach }, (_, row) =>
    ring.subarray(row * samples, (row + 1) * samples),
  );

  for (let row = 0; row < steps; row++) {
    const column = nextResponse();
    const size = Math.sqrt(column[0]);
    const due = pending[row % reach];
    for (let path = 0; path < samples; path++) {
      shocks[path] = path % 2 === 0 ? size * scales[path / 2] * randomNormal(random) : -shocks[path - 1];
      deviations[path] += due[path] + shocks[path];
    }
    due.fill(0);

    if (row >= skipped) {
      const centre = centres[row - skipped];
      const drawn = step(row - skipped);
      for (let path = 0; path < samples; path++) drawn[path] = transform.deviate(centre, deviations[path]);
      const before = postprocessed ? drawn.slice() : undefined;
      record(row - skipped);
      for (let path = 0; before && path < samples; path++) {
        if (drawn[path] === before[path]) continue;
        const moved = transform.deviationOf(centre, drawn[path]) - deviations[path];
        shocks[path] += moved;
        deviations[path] += moved;
      }
    }

    for (let lag = 1; lag < column.length; lag++) {
      addMultiple(pending[(row + lag) % reach], shocks, column[lag] / column[0]);
    }
  }
}

function addMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  for (let index = 0; index < target.length; index++) target[index] += factor * source[index];
}
