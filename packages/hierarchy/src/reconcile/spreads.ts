import { standardize } from "./shocks";
import type { Target } from "./types";

/** The leaves at one step. A leaf's value is about its mean + `slope` × its score + `rough` × noise of its own. */
export interface LeafStep {
  /** Standard normal scores: one for each path, for each leaf in turn. */
  scores: Float32Array;
  slopes: Float64Array;
  rough: Float64Array;
}

/** Three bring the totals of the tourism, retail and m5 sets to within about 5% of their spreads. */
const SWEEPS = 3;

/**
 * Changes the leaves' scores so that each total's sum follows the total's own scores, at its own
 * spread. This is iterative proportional fitting: each total in turn shares out what its
 * members' sum lacks, and then the leaves are brought back to their own spreads.
 */
export function matchSpreads(
  { scores, slopes, rough }: LeafStep,
  targets: readonly Target[],
  targetScores: Float32Array,
  step: number,
): void {
  const samples = scores.length / slopes.length;
  const lack = new Float32Array(samples);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [index, { leaves, summary }] of targets.entries()) {
      const widest = sumScores(scores, slopes, leaves, lack);
      if (widest === 0) continue;
      let variance = (summary.spread[step] / widest) ** 2;
      let squaredShares = 0;
      for (const leaf of leaves) {
        variance -= (rough[leaf] / widest) ** 2;
        squaredShares += (slopes[leaf] / widest) ** 2;
      }
      const deviation = Math.sqrt(Math.max(0, Math.min(1, variance)));
      const own = index * samples;
      for (let path = 0; path < samples; path++)
        lack[path] = deviation * targetScores[own + path] - lack[path];
      // Shared by variance, so that many small leaves are not all moved for the sake of one large one.
      for (const leaf of leaves) {
        const start = leaf * samples;
        const share = slopes[leaf] / widest / squaredShares;
        for (let path = 0; path < samples; path++) scores[start + path] += share * lack[path];
      }
    }
    for (let leaf = 0; leaf < slopes.length; leaf++) standardize(scores, leaf * samples, samples);
  }
}

/** Writes the weighted mean of some leaves' scores to `into`, and gives the sum of their weights. */
export function sumScores(
  scores: Float32Array,
  weights: Float64Array,
  leaves: readonly number[],
  into: Float32Array,
): number {
  const samples = into.length;
  let total = 0;
  for (const leaf of leaves) total += weights[leaf];
  into.fill(0);
  for (const leaf of leaves) {
    if (weights[leaf] === 0) continue;
    const share = weights[leaf] / total;
    const start = leaf * samples;
    for (let path = 0; path < samples; path++) into[path] += share * scores[start + path];
  }
  return total;
}
