// The level and the season that any forecaster would find, and that a pattern must add to.

import { fillMissing } from "@pathcast/core/kit";
import { runningMedian } from "../robust";
import { LEAST_CYCLES } from "../thresholds";

/** A level is taken over so many short cycles on either side: seven weeks of days in all. */
export const LEVEL_REACH = 3;

/** The longest season of whole rows whose shape is known, or 1. */
export function steadyPeriod(periods: readonly number[], rows: number): number {
  return periods.filter((period) => Number.isInteger(period) && rows >= LEAST_CYCLES * period).pop() ?? 1;
}

/** The rows of the shortest season, or a week's worth if there is no such season. */
export function blockOf([period]: readonly number[], rows: number): number {
  return period >= 5 && Number.isInteger(period) && rows >= 2 * LEAST_CYCLES * period ? period : 7;
}

/**
 * A function that takes a moving level and then a fixed season out of `rows` values, in place. The level is a
 * running median of the means of blocks of rows, so that a dip of a few weeks does not make its sides look high.
 */
export function backgroundRemover(
  rows: number,
  period: number,
  weights: Float64Array = new Float64Array(rows).fill(1),
): (values: Float64Array, block: number, smooth?: typeof runningMedian) => void {
  const season = new Float64Array(period);
  const seen = new Float64Array(period);
  return (values, block, smooth = runningMedian) => {
    const levels = fillMissing(smooth(blockMeans(values, Math.min(block, rows)), LEVEL_REACH));
    const first = (rows % block) + (block - 1) / 2;
    season.fill(0);
    seen.fill(0);
    for (let row = 0; row < rows; row++) {
      if (Number.isNaN(values[row])) continue;
      const place = Math.max(0, Math.min(levels.length - 1, (row - first) / block));
      const before = Math.floor(place);
      values[row] -= levels[before] + (place - before) * (levels[Math.ceil(place)] - levels[before]);
      season[row % period] += weights[row] * values[row];
      seen[row % period] += weights[row];
    }
    for (let place = 0; place < period; place++) {
      const usual = season[place] / seen[place];
      for (let row = place; row < rows; row += period) values[row] -= usual;
    }
  };
}

/** The last block ends with the values. */
function blockMeans(values: Float64Array, block: number): Float64Array {
  const means = new Float64Array(Math.floor(values.length / block));
  for (let index = 0, row = values.length % block; index < means.length; index++) {
    let total = 0;
    let count = 0;
    for (const end = row + block; row < end; row++) {
      if (Number.isNaN(values[row])) continue;
      total += values[row];
      count++;
    }
    means[index] = total / count;
  }
  return means;
}
