import { mean } from "@pathcast/core/kit";
import type { FoldScores, MetricDirection } from "./results";

export function summarizeFolds(folds: number[]): FoldScores {
  const centre = folds.some(Number.isNaN) ? Number.NaN : mean(folds);
  return { mean: centre, spread: Math.sqrt(mean(folds.map((score) => (score - centre) ** 2))), folds };
}

/** A score turned so that lower is better. Infinity if it is undefined, which JSON writes as null. */
export function costOf(score: number, better: MetricDirection): number {
  if (!Number.isFinite(score)) return Infinity;
  if (typeof better === "string") return better === "lower" ? score : -score;
  return Math.abs(score - better.nearest);
}

/** Ranks from 1. Ties share the lowest and leave a hole, and undefined scores come last. */
export function rankScores(scores: readonly number[], better: MetricDirection): number[] {
  const costs = scores.map((score) => costOf(score, better));
  const ranks = new Map<number, number>();
  for (const [place, cost] of Float64Array.from(costs).sort().entries()) {
    if (!ranks.has(cost)) ranks.set(cost, place + 1);
  }
  return costs.map((cost) => ranks.get(cost) as number);
}
