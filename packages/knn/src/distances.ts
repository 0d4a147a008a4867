import { checkChoice, checkNumber } from "@pathcast/core/kit";

const DISTANCES = ["euclidean", "manhattan", "maximum", "canberra", "binary", "minkowski"] as const;

/**
 * How far apart two rows' regressors x and y are. `"canberra"` is Σ |x − y| / (|x| + |y|), and `"binary"`
 * looks at the positions where either is non-zero and gives the share where only one is.
 */
export type KnnDistance = (typeof DISTANCES)[number];

/** How knn compares the regressors of two rows. */
export interface KnnDistanceOptions {
  /** `"euclidean"` by default. */
  distance?: KnnDistance;
  /** The exponent of `"minkowski"`, 2 by default. */
  power?: number;
  /** Whether to centre and scale each regressor by its training mean and standard deviation. False by default. */
  standardize?: boolean;
}

export const DISTANCE_OPTIONS = ["distance", "power", "standardize"] as const;

export interface Metric {
  distance: KnnDistance;
  power: number;
}

export function checkMetric({ distance = "euclidean", power = 2 }: KnnDistanceOptions): Metric {
  return {
    distance: checkChoice("distance", distance, DISTANCES),
    power: checkNumber("power", power, { above: 0 }),
  };
}

/** Regressor vectors, `width` numbers a row, with the way to compare them. */
export class RowDistances {
  constructor(
    private readonly metric: Metric,
    private readonly table: Float64Array,
    private readonly width: number,
  ) {}

  /**
   * A position where either row is missing is left out, and sums are scaled up for it. With no
   * position left, the distance is infinite.
   */
  between(firstRow: number, secondRow: number): number {
    const { table, width } = this;
    const first = firstRow * width;
    const second = secondRow * width;
    // Direct calls, unlike a table of functions, can be inlined into the search.
    switch (this.metric.distance) {
      case "euclidean":
        return euclidean(table, width, first, second);
      case "manhattan":
        return minkowski(table, width, first, second, 1);
      case "minkowski":
        return minkowski(table, width, first, second, this.metric.power);
      case "maximum":
        return maximum(table, width, first, second);
      case "canberra":
        return canberra(table, width, first, second);
      case "binary":
        return binary(table, width, first, second);
    }
  }
}

// In these, `first` and `second` are where the two rows start in the table.

function euclidean(table: Float64Array, width: number, first: number, second: number): number {
  let total = 0;
  let compared = 0;
  for (let column = 0; column < width; column++) {
    const gap = table[first + column] - table[second + column];
    if (Number.isNaN(gap)) continue;
    total += gap * gap;
    compared++;
  }
  return Math.sqrt(scaleUp(total, compared, width));
}

function minkowski(table: Float64Array, width: number, first: number, second: number, power: number): number {
  let total = 0;
  let compared = 0;
  for (let column = 0; column < width; column++) {
    const gap = Math.abs(table[first + column] - table[second + column]);
    if (Number.isNaN(gap)) continue;
    total += raise(gap, power);
    compared++;
  }
  return raise(scaleUp(total, compared, width), 1 / power);
}

/** `**` is many times slower than the plain operations that the usual powers need. */
function raise(base: number, power: number): number {
  if (power === 1) return base;
  if (power === 2) return base * base;
  return power === 0.5 ? Math.sqrt(base) : base ** power;
}

function maximum(table: Float64Array, width: number, first: number, second: number): number {
  let largest = -1;
  for (let column = 0; column < width; column++) {
    const gap = Math.abs(table[first + column] - table[second + column]);
    if (!Number.isNaN(gap)) largest = Math.max(largest, gap);
  }
  return largest < 0 ? Infinity : largest;
}

function canberra(table: Float64Array, width: number, first: number, second: number): number {
  let total = 0;
  let compared = 0;
  let bothZero = false;
  for (let column = 0; column < width; column++) {
    const x = table[first + column];
    const y = table[second + column];
    const size = Math.abs(x) + Math.abs(y);
    if (size === 0) bothZero = true;
    if (!(size > 0)) continue;
    total += Math.abs(x - y) / size;
    compared++;
  }
  return compared === 0 && bothZero ? 0 : scaleUp(total, compared, width);
}

function binary(table: Float64Array, width: number, first: number, second: number): number {
  let compared = 0;
  let either = 0;
  let onlyOne = 0;
  for (let column = 0; column < width; column++) {
    const x = table[first + column];
    const y = table[second + column];
    if (Number.isNaN(x) || Number.isNaN(y)) continue;
    compared++;
    if (x !== 0 || y !== 0) either++;
    if ((x === 0) !== (y === 0)) onlyOne++;
  }
  if (compared === 0) return Infinity;
  return either === 0 ? 0 : onlyOne / either;
}

function scaleUp(total: number, compared: number, width: number): number {
  if (compared === width) return total;
  return compared === 0 ? Infinity : total / (compared / width);
}
