// Scores a grid with SIMD. src/kernel.ts lays out the memory, and every address here is in bytes.
import { at, get, set } from "./order";
import { anomaliesOf, endedFinite, errorsOf, LANES, runBlock, startLane } from "./recursion";
import { scoreErrors } from "./score";

export { setSeries, setStart, setWorkspace } from "./recursion";
export { setErrorModel, setFamilies } from "./score";
export { repeatedMedian } from "./slope";

/** Where the kernel's own tables end. */
export function freeMemory(): usize {
  return (__heap_base + 15) & ~15;
}

/**
 * Writes each row's log joint density, up to a constant, and returns the highest. A row that is more
 * than `margin` behind the highest may get too low a value.
 */
export function scoreGrid(
  grid: usize,
  size: i32,
  rowLogPriors: usize,
  anomalyLogPriors: usize,
  margin: f64,
  scores: usize,
): f64 {
  let best = -Infinity;
  for (let first = 0; first < size; first += LANES) {
    for (let lane = 0; lane < LANES; lane++) startLane(lane, at(grid, 6 * min(first + lane, size - 1)));
    runBlock();
    for (let lane = 0; lane < min(LANES, size - first); lane++) {
      const logPrior = get(rowLogPriors, first + lane) + get(anomalyLogPriors, anomaliesOf(lane));
      let score = logPrior;
      if (logPrior > -Infinity) score += scoreErrors(errorsOf(lane), best - margin - logPrior);
      if (!(score >= best - margin && endedFinite(lane))) score = -Infinity;
      set(scores, first + lane, score);
      best = max(best, score);
    }
  }
  return best;
}
