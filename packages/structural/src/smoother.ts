import { fillMissing } from "@pathcast/core/kit";
import { loadKernel } from "./algebra/kernel";
import { invertToeplitz } from "./algebra/precision";
import { meanCovariance } from "./covariance";
import { imputeMissing } from "./missing";
import { internalsOf, type StructuralModel } from "./model";
import { createTransform } from "./transform";
import { differences } from "./window";

/** For each row, the best estimate of one kind of departure there, in levels. */
export interface Departures {
  sizes: Float64Array;
  /** Their standard deviations, up to a common factor. They take no account of missing rows. */
  deviations: Float64Array;
}

/** What each row looks like from all the others. */
export interface Smoothed {
  /** The levels, with the missing ones at their expected values. */
  levels: Float64Array;
  /** Of that row alone. */
  spikes: Departures;
  /** Of that row and all later ones. 0 for the first row. */
  shifts: Departures;
}

/** Judges rows by those on both sides of them. Levels are the values on the model's scale, such as their logs. */
export interface Smoother {
  toLevel(value: number): number;
  toValue(level: number): number;
  /** Takes a level for each row, NaN where it is missing, and costs O(n log n). */
  smooth(levels: Float64Array): Smoothed;
}

/** A smoother with a model's variances for all the rows of its series, which must be 2 to `MOST_ROWS`. */
export function createSmoother(model: StructuralModel): Smoother {
  const rows = model.series.values.length;
  const covariance = meanCovariance(internalsOf(model).settings, model.periods, rows - 1).whole;
  const precision = invertToeplitz(covariance, loadKernel(model.kernel === "plain" ? "plain" : "auto"));
  const { toLevel, toValue } = createTransform(model.transform, model.series.values);
  // Entry r belongs to the change into row r, and there is none into the first row or out of the last.
  const [diagonal, beside, weights] = [0, 1, 2].map(() => new Float64Array(rows + 1));
  diagonal.set(precision.band(0), 1);
  beside.set(precision.band(1), 1);
  const perRow = (value: (row: number) => number) => new Float64Array(rows).map((_, row) => value(row));
  const spikeDeviations = perRow((row) => (diagonal[row] + diagonal[row + 1] - 2 * beside[row]) ** -0.5);
  const shiftDeviations = perRow((row) => (row === 0 ? 1 : diagonal[row] ** -0.5));

  function smooth(given: Float64Array): Smoothed {
    const levels = fillMissing(given);
    const missing = [...given.keys()].filter((row) => Number.isNaN(given[row]));
    imputeMissing(levels, missing, precision);
    precision.times(differences(levels), weights.subarray(1, -1));
    const spikeSizes = perRow((row) => (weights[row] - weights[row + 1]) * spikeDeviations[row] ** 2);
    const shiftSizes = perRow((row) => weights[row] * shiftDeviations[row] ** 2);
    return {
      levels,
      spikes: { sizes: spikeSizes, deviations: spikeDeviations },
      shifts: { sizes: shiftSizes, deviations: shiftDeviations },
    };
  }

  return { toLevel, toValue, smooth };
}
