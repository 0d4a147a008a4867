import { checkNumber, checkOptions } from "@pathcast/core/kit";

/** Limits that a forecast stays within. */
export interface AutoBounds {
  /** The least that a value can be. */
  min?: number;
  /** The most that a value can be. */
  max?: number;
}

/** What the user said of the bounds. What the history shows is read from it anew after each update. */
export interface BoundSettings extends AutoBounds {
  /** Whether the forecast stays at 0 or above for as long as the history does. */
  floorAtZero: boolean;
}

export function checkBounds(bounds: AutoBounds): AutoBounds {
  const { min, max } = checkOptions("bounds", bounds, ["min", "max"]);
  if (min !== undefined) checkNumber("bounds.min", min);
  if (max !== undefined) checkNumber("bounds.max", max, { min });
  return { min, max };
}

/** The least and the most that the series can be. */
export function limitsOf({ min, max, floorAtZero }: BoundSettings, history: Float64Array): [number, number] {
  const floored = floorAtZero && !history.some((value) => value < 0);
  return [min ?? (floored ? 0 : -Infinity), max ?? Infinity];
}

/** Moves values within limits, in place. */
export function confine(values: Float64Array, [least, most]: [number, number]): Float64Array {
  for (let index = 0; index < values.length; index++) {
    if (values[index] < least) values[index] = least;
    if (values[index] > most) values[index] = most;
  }
  return values;
}
