import type { Node } from "./nodes";
import type { PlanSettings } from "./plan";

/** The limits of a series' values; infinite where there is none. */
export interface Bounds {
  min: number;
  max: number;
}

/** Those that were asked for or that the member has. Without a `min`, what was never negative stays so. */
export function boundsOf({ members, history, fitted }: Node, settings: PlanSettings): Bounds {
  const own = fitted?.bounds;
  const { min = own?.min, max = own?.max ?? Infinity } = members ? {} : settings;
  const wasNegative = history?.series.values.some((value) => value < 0);
  return { min: min ?? (settings.allowNegative || wasNegative || max < 0 ? -Infinity : 0), max };
}

/** A copy of the paths, held within the bounds. */
export function clamped(paths: Float64Array, { min, max }: Bounds): Float64Array {
  const copy = new Float64Array(paths.length);
  for (let index = 0; index < paths.length; index++) copy[index] = Math.max(min, Math.min(max, paths[index]));
  return copy;
}
