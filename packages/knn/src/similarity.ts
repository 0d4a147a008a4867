/** 1 for no distance, and towards 0 as it grows. */
export function toSimilarity(distance: number): number {
  return 1 / (1 + distance);
}

/** The steps between two rows around a circle of `period` places. */
export function seasonDistance(first: number, second: number, period: number): number {
  const offset = Math.abs(first - second) % period;
  return Math.min(offset, period - offset);
}
