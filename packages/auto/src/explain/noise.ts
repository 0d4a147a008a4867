// How far ordinary noise goes at each row. The constants were tuned on the simulated series of
// test/noises.ts, for under one false alarm in two years of days.
import { mean, median, observed, quantile, variance } from "@pathcast/core/kit";

/** Normal noise is ordinary up to this many standard deviations, and in a long series, up to about the largest of this many times its rows. */
export const NORMAL_LIMIT = 4;
const ROWS_MULTIPLE = 4;
/** A short series tells its noise only roughly, so the limit is raised by this many rows' share. */
const UNSEEN_ROWS = 12;
/** In telling the noise's size, no error counts for more than this many standard deviations. */
const MOST_COUNTED = 3;
/** Rows are grouped by their expected value, and by time, in groups of about this size. */
const GROUP_ROWS = 50;
const MOST_VALUE_GROUPS = 12;
/** The tails are judged where this share of the rows lies further out, and only from so many rows on. */
const TAIL_SHARE = 0.03;
const LEAST_TAIL_ROWS = 100;
/** Tails that reach k times as far as normal ones there raise the limit by this power of k, for k up to the most. */
const TAIL_POWER = 2;
const MOST_HEAVINESS = 1.5;
/** Normal noise shows about this much of k by chance, over the root of its rows. */
const CHANCE_HEAVINESS = 1;

// Facts of a standard normal variable: the mean, median and 97% point of its size,
// and its own 97% point.
const [MEAN_SIZE, MEDIAN_SIZE, TAIL_SIZE, TAIL_POINT] = [0.798, 0.674, 2.17, 1.881];

/** At each row, ordinary errors go from −`below` × `scales` to `above` × `scales`. */
export interface Noise {
  scales: Float64Array;
  below: number;
  above: number;
  /** What both would be if the noise were normal. */
  normal: number;
}

/**
 * Takes each row's error, or NaN. The noise's size is a product of three factors: for the expected
 * value, for the place in the season and for the stretch of time. Each varies only as far as the errors show.
 */
export function measureNoise(errors: Float64Array, expected: Float64Array, period: number): Noise {
  const rows = errors.length;
  const stretches = Math.max(1, Math.round(rows / GROUP_ROWS));
  const groupings = [
    rankGroups(expected, Math.min(MOST_VALUE_GROUPS, stretches)),
    new Int32Array(rows).map((_, row) => row % period),
    new Int32Array(rows).map((_, row) => (row * stretches) / rows),
  ];
  const sizes = errors.map(Math.abs);
  const scales = new Float64Array(rows).fill(quantile(sizes, 0.9) / 1.645 || mean(sizes) || Number.MIN_VALUE);
  for (const groups of [...groupings, ...groupings]) rescaleGroups(scales, sizes, groups);

  const standardised = observed(errors.map((error, row) => error / scales[row]));
  const first = limitsFor(standardised);
  // Many anomalies would pass for heavy tails, so those that are plain are left out of a second look.
  return {
    scales,
    ...limitsFor(standardised.filter((error) => error > -first.below && error < first.above)),
  };
}

/** Numbers the rows from 0 to `count` − 1 by the rank of their values. */
function rankGroups(values: Float64Array, count: number): Int32Array {
  const sorted = values.slice().sort();
  const groups = new Int32Array(values.length);
  for (let group = 1; group < count; group++) {
    const least = sorted[Math.floor((group * values.length) / count)];
    for (let row = 0; row < values.length; row++) if (values[row] >= least) groups[row] = group;
  }
  return groups;
}

/** Moves each group's scales toward its own errors, by the share of the groups' differences that is not chance. */
function rescaleGroups(scales: Float64Array, sizes: Float64Array, groups: Int32Array): void {
  const length = groups.reduce((most, group) => Math.max(most, group), 0) + 1;
  const [totals, counts] = [new Float64Array(length), new Float64Array(length)];
  const relative = sizes.map((size, row) => Math.min(size / scales[row], MOST_COUNTED) / MEAN_SIZE);
  for (let row = 0; row < relative.length; row++) {
    if (Number.isNaN(relative[row])) continue;
    totals[groups[row]] += relative[row];
    counts[groups[row]]++;
  }
  const overall = mean(relative);
  if (!(overall > 0)) return;
  const ratios = totals.map((total, group) => total / counts[group] / overall);
  const spread = variance(relative) / overall ** 2;
  const chance = counts.map((count) => spread / count);
  const real = Math.max(0, mean(ratios.map((ratio, group) => (ratio - 1) ** 2 - chance[group])));
  const factors = ratios.map(
    (ratio, group) => overall * (1 + ((ratio - 1) * real) / (real + chance[group]) || 1),
  );
  for (let row = 0; row < scales.length; row++) scales[row] *= factors[groups[row]];
}

function limitsFor(errors: Float64Array): Omit<Noise, "scales"> {
  const rows = Math.max(1, errors.length);
  const normal =
    Math.max(NORMAL_LIMIT, Math.sqrt(2 * Math.log(ROWS_MULTIPLE * rows))) * (1 + UNSEEN_ROWS / rows);
  if (errors.length < LEAST_TAIL_ROWS) return { below: normal, above: normal, normal };
  const sizes = errors.map(Math.abs);
  const middle = median(sizes) / MEDIAN_SIZE;
  const tails = quantile(sizes, 1 - TAIL_SHARE) / TAIL_SIZE;
  function limitAt(point: number): number {
    // Like `middle` and `tails`, this is the standard deviation, if the noise is normal.
    const tail = point / TAIL_POINT;
    const shown = Math.max(tail, tails) / middle - CHANCE_HEAVINESS / Math.sqrt(rows);
    const heaviness = Math.max(1, Math.min(shown || 1, MOST_HEAVINESS));
    return normal * Math.max(1, tail * heaviness ** TAIL_POWER);
  }
  return {
    below: limitAt(-quantile(errors, TAIL_SHARE)),
    above: limitAt(quantile(errors, 1 - TAIL_SHARE)),
    normal,
  };
}
