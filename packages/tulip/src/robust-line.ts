import { median, quantileInPlace } from "@pathcast/core/kit";

/** A line over the rows: row t, counted from 0, lies at level + trend·(t + 1). */
export interface Line {
  level: number;
  trend: number;
}

/** The median over the points of each one's median slope to the others. It gets at least two points. */
export type RepeatedMedian = (times: Float64Array, values: Float64Array) => number;

/** The slope costs the square of the number of points, so a longer series is sampled. */
const MAX_POINTS = 2000;
const GOLDEN_RATIO = 0.6180339887498949;

export const lineAt = ({ level, trend }: Line, row: number) => level + trend * (row + 1);

/** Siegel's repeated-median line (1982), which half of the points cannot move. Missing values are skipped. */
export function robustLine(values: Float64Array, slopeOf: RepeatedMedian = repeatedMedian): Line {
  const present: number[] = [];
  for (let row = 0; row < values.length; row++) if (!Number.isNaN(values[row])) present.push(row);
  const count = Math.min(present.length, MAX_POINTS);
  const times = new Float64Array(count);
  const points = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    // One point from each equal stretch, at a varying place, so that the sample cannot lock on to a season.
    const first = Math.floor((index * present.length) / count);
    const length = Math.floor(((index + 1) * present.length) / count) - first;
    times[index] = present[first + Math.floor(length * ((index * GOLDEN_RATIO) % 1))];
    points[index] = values[times[index]];
  }
  // Adding 0 turns −0 into 0: which of the two a median meets depends on how it searches.
  const trend = count < 2 ? 0 : slopeOf(times, points) + 0;
  return { level: median(values.map((value, row) => value - trend * (row + 1))), trend };
}

function repeatedMedian(times: Float64Array, values: Float64Array): number {
  const slopes = new Float64Array(values.length - 1);
  const medians = values.map((value, from) => {
    let count = 0;
    for (let to = 0; to < values.length; to++) {
      if (to !== from) slopes[count++] = (values[to] - value) / (times[to] - times[from]);
    }
    return quantileInPlace(slopes, 0.5);
  });
  return quantileInPlace(medians, 0.5);
}
