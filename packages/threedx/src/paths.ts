import type { Innovation, Random } from "@pathcast/core";
import { checkReturnedNumbers, randomWeightedIndex, type Simulation } from "@pathcast/core/kit";
import { type Decay, lagWeights, NEGLIGIBLE_TOTAL } from "./decay";
import { weightedMeans, weightTotals } from "./means";
import { weightedSums } from "./weighted-sums";

/**
 * Each sample is the weighted mean of its path plus an innovation. That mean is linear, so it is the
 * point forecast plus the weighted mean of the path's departures from it: no path copies the history.
 */
export function simulateInnovations(
  { horizon, samples, random, paths, record }: Simulation,
  decay: Decay,
  values: Float64Array,
  innovation: Innovation,
  errors: Float64Array,
): void {
  const count = paths.length;
  paths.set(checkReturnedNumbers("innovation", innovation({ count, errors, random }), count));
  const points = weightedMeans(decay, values, horizon).subarray(values.length);
  const totals = weightTotals(decay, values, horizon).subarray(values.length);
  const departures = new Float64Array(count - samples);
  const [sums, advance] = weightedSums(decay, departures, samples);

  for (let step = 0; step < horizon; step++) {
    const point = points[step];
    const total = totals[step];
    const start = step * samples;
    const end = start + samples;
    if (total >= NEGLIGIBLE_TOTAL) {
      for (let cell = start; cell < end; cell++) paths[cell] += point + sums[cell] / total;
    } else {
      for (let cell = start; cell < end; cell++) paths[cell] += step > 0 ? paths[cell - samples] : point;
    }
    record(step);
    if (step === horizon - 1) break;
    for (let cell = start; cell < end; cell++) departures[cell] = paths[cell] - point;
    advance(step, step + 1);
  }
}

/** Each sample is a value of the history or of its own path, drawn by weight. */
export function simulateObservations(
  { horizon, samples, random, paths, record }: Simulation,
  decay: Decay,
  values: Float64Array,
): void {
  const drawerAt = lagDrawers(decay, values, horizon, random);
  for (let step = 0; step < horizon; step++) {
    const drawLag = drawerAt(values.length + step);
    for (let path = 0; path < samples; path++) {
      const source = step - drawLag();
      paths[step * samples + path] =
        source < 0 ? values[values.length + source] : paths[source * samples + path];
    }
    record(step);
  }
}

/** Below this share of the weight on rows that are not missing, drawing again would take too many tries. */
const LEAST_ACCEPTANCE = 0.1;

/** For a future row, a function that draws by weight how far back to look. It never points at a missing value. */
function lagDrawers(decay: Decay, values: Float64Array, horizon: number, random: Random) {
  const weights = lagWeights(decay, values.length + horizon);
  const totals = weightTotals(decay, values, horizon);
  const shared = runningTotals(weights);

  return (row: number): (() => number) => {
    const isMissing = (lag: number) => row - lag < values.length && Number.isNaN(values[row - lag]);
    if (totals[row] < NEGLIGIBLE_TOTAL) {
      let latest = 1;
      while (isMissing(latest)) latest++;
      return () => latest;
    }
    const cumulative =
      totals[row] >= LEAST_ACCEPTANCE * shared[row - 1]
        ? shared.subarray(0, row)
        : runningTotals(weights.subarray(0, row).map((weight, index) => (isMissing(index + 1) ? 0 : weight)));
    return () => {
      for (;;) {
        const lag = randomWeightedIndex(random, cumulative) + 1;
        if (!isMissing(lag)) return lag;
      }
    };
  };
}

function runningTotals(weights: Float64Array): Float64Array {
  const totals = weights.slice();
  for (let index = 1; index < totals.length; index++) totals[index] += totals[index - 1];
  return totals;
}
