import type { Random } from "@pathcast/core";
import { checkInteger, checkOptions, invalidOption, randomIndex } from "@pathcast/core/kit";
import { checkWeights, type KnnWeights, mapParts, type Part, shareAmong } from "./weights";

/** One setting of knn. */
export interface KnnCandidate {
  /** How many neighbours make an estimate. */
  k: number;
  /** The mix of the three similarities. */
  weights: KnnWeights;
}

const LEAST_WEIGHT = 0.001;
const GREATEST_WEIGHT = 10_000;

export function defaultMaxK(rows: number): number {
  return Math.max(1, Math.floor(0.4 * rows));
}

/** Settings with k uniform on minK … maxK, and with uniform weights for `parts`, scaled to sum to 1. */
export function drawCandidates(
  count: number,
  minK: number,
  maxK: number,
  parts: readonly Part[],
  random: Random,
): KnnCandidate[] {
  const drawWeight = () => LEAST_WEIGHT + (GREATEST_WEIGHT - LEAST_WEIGHT) * random();
  return Array.from({ length: count }, () => ({
    k: minK + randomIndex(random, maxK - minK + 1),
    weights: shareAmong(mapParts(drawWeight), parts),
  }));
}

/** Checked copies. */
export function checkCandidates(candidates: readonly KnnCandidate[]): KnnCandidate[] {
  if (!Array.isArray(candidates) || candidates.length === 0) {
    throw invalidOption("candidates", "a count, or an array of at least one { k, weights }", candidates);
  }
  return Array.from(candidates, (candidate: KnnCandidate, index) => {
    const name = `candidates[${index}]`;
    const { k, weights } = checkOptions(name, candidate, ["k", "weights"]);
    return { k: checkInteger(`${name}.k`, k, { min: 1 }), weights: checkWeights(`${name}.weights`, weights) };
  });
}
