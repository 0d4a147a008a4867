import { checkNumber, checkOptions, observed } from "@pathcast/core/kit";
import { curbGrowth, fastGrowth, type Growth } from "./growth";
import { type AutoRule, ruleNote } from "./rules";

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
  /** Absent from models of formats 1 and 2, which also set no outlier aside. */
  skipRules?: readonly AutoRule[];
}

export function checkBounds(bounds: AutoBounds): AutoBounds {
  const { min, max } = checkOptions("bounds", bounds, ["min", "max"]);
  if (min !== undefined) checkNumber("bounds.min", min);
  if (max !== undefined) checkNumber("bounds.max", max, { min });
  return { min, max };
}

/** What the settings and the history allow. */
export interface Limits {
  least: number;
  most: number;
  /** The latest value of a running total, below which it cannot fall. */
  total?: number;
  growth?: Growth;
}

/** A series is a running total once it has gone this many rows without a fall, and has risen in this many. */
const TOTAL_ROWS = 30;
const TOTAL_RISES = 5;

export function limitsOf(settings: BoundSettings, history: Float64Array): Limits {
  const { min, max, floorAtZero, skipRules = [] } = settings;
  const seen = observed(history);
  const most = max ?? Infinity;
  const floored = floorAtZero && most >= 0 && !seen.some((value) => value < 0);
  return {
    least: min ?? (floored ? 0 : -Infinity),
    most,
    total: skipRules.includes("total") ? undefined : runningTotal(seen),
    growth: skipRules.includes("growth") ? undefined : fastGrowth(seen),
  };
}

export function limitNotes({ total, growth }: Limits): string[] {
  return [
    ...(growth
      ? [ruleNote("growth", "Growth this fast seldom lasts, so far ahead it is bent toward a line.")]
      : []),
    ...(total === undefined ? [] : [ruleNote("total", "The series has never fallen, so no path falls.")]),
  ];
}

function runningTotal(seen: Float64Array): number | undefined {
  let rises = 0;
  for (let row = 1; row < seen.length; row++) {
    if (seen[row] < seen[row - 1]) return undefined;
    if (seen[row] > seen[row - 1]) rises++;
  }
  return seen.length > TOTAL_ROWS && rises >= TOTAL_RISES ? seen[seen.length - 1] : undefined;
}

/** Moves values between the least and the most, in place. */
export function confine(values: Float64Array, { least, most }: Limits): Float64Array {
  for (let index = 0; index < values.length; index++) {
    if (values[index] < least) values[index] = least;
    if (values[index] > most) values[index] = most;
  }
  return values;
}

/** Moves paths within all the limits, in place. A point forecast is one path. */
export function confinePaths(paths: Float64Array, samples: number, limits: Limits): Float64Array {
  const { total, growth } = limits;
  if (growth) curbGrowth(paths, samples, growth);
  for (let index = 0; total !== undefined && index < paths.length; index++) {
    paths[index] = Math.max(paths[index], index < samples ? total : paths[index - samples]);
  }
  return confine(paths, limits);
}
