// Every input stays within about ±4, whatever the series.
import { TINY } from "./averages";
import { MOST_UNITS } from "./baseline";

export const limit = (units: number) => Math.max(-MOST_UNITS, Math.min(MOST_UNITS, units));

/** Linear near 0, and a square root far from it. */
export function squash(units: number): number {
  const limited = limit(units);
  return limited / Math.sqrt(1 + Math.abs(limited));
}

/** The log of the ratio of two sizes, either of which may be 0. */
export const logRatio = (size: number, other: number) =>
  Math.max(-4, Math.min(4, Math.log((size + TINY) / (other + TINY))));
