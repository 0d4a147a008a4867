// The method's defences miss a spike in two places: among the first rows, which are never tested, and in
// a phase of the season with only two values, whose median is their mean. It then returns as trend or season.
import type { Model } from "@pathcast/core";
import { largestMagnitude, median, observed } from "@pathcast/core/kit";
import type { Settings } from "./options";

/** A lone spike is over this many times as far from the median as every other value. */
const SPIKE_RATIO = 10;
/** Among fewer values, one may stand that far out by chance. */
const MIN_VALUES = 6;
/** Forecasts are compared over this many steps, or over a period if that is longer. */
const MIN_STEPS = 12;

/** The one value that dwarfs all the rest. */
export interface LoneSpike {
  row: number;
  /** Whether it comes before the first row that may be an anomaly. */
  early: boolean;
  /** Whether its phase lacks the two other values that would outvote it. */
  setsSeason: boolean;
}

/** The lone spike, if there is one and it lies where the method misses it. */
export function findLoneSpike(values: Float64Array, settings: Settings): LoneSpike | undefined {
  if (observed(values).length < MIN_VALUES) return undefined;
  const centre = median(values);
  const distances = values.map((value) => Math.abs(value - centre));
  const furthest = largestMagnitude(distances);
  const row = distances.indexOf(furthest);
  distances[row] = 0;
  if (furthest <= SPIKE_RATIO * largestMagnitude(distances)) return undefined;

  const { period, minObservationsForAnomalies } = settings;
  const early = row < minObservationsForAnomalies;
  const setsSeason = observed(values.filter((_, other) => other % period === row % period)).length <= 2;
  return early || setsSeason ? { row, early, setsSeason } : undefined;
}

/** Whether leaving the spike in moves the forecast by more than the whole range of the other values. */
export function spoilsForecast(
  spike: LoneSpike,
  values: Float64Array,
  period: number,
  fits: { withSpike: Model; withoutSpike: Model },
): boolean {
  const others = observed(values.filter((_, row) => row !== spike.row)).sort();
  const horizon = Math.max(MIN_STEPS, Math.min(period, values.length));
  const unmoved = fits.withoutSpike.pointForecast({ horizon });
  const moves = fits.withSpike.pointForecast({ horizon }).map((value, step) => value - unmoved[step]);
  return largestMagnitude(moves) > others[others.length - 1] - others[0];
}
