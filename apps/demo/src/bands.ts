/** The bands on offer, as the share of the paths that each holds. */
export const LEVELS = [0.5, 0.8, 0.9, 0.95];

/** The probabilities of the median and of each band's edges, in order. */
export function quantilesOf(levels: readonly number[]): number[] {
  const edges = levels.flatMap((level) => [(1 - level) / 2, (1 + level) / 2]);
  return [0.5, ...edges].map((probability) => Number(probability.toFixed(15))).sort((a, b) => a - b);
}
