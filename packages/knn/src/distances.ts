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

type RowDistance = (first: number, second: number) => number;

/**
 * The distance between two rows of `table`, which has `width` numbers a row. A position where either
 * is missing is left out, and sums are scaled up for it. With no position left, the distance is infinite.
 */
export function rowDistance({ distance, power }: Metric, table: Float64Array, width: number): RowDistance {
  if (distance === "canberra") return (first, second) => canberra(table, width, first, second);
  if (distance === "binary") return (first, second) => binary(table, width, first, second);
  const exponent = { manhattan: 1, euclidean: 2, minkowski: power, maximum: Infinity }[distance];
  return (first, second) => minkowski(table, width, first, second, exponent);
}

function minkowski(table: Float64Array, width: number, first: number, second: number, power: number): number {
  let total = 0;
  let compared = 0;
  for (let column = 0; column < width; column++) {
    const gap = Math.abs(table[first * width + column] - table[second * width + column]);
    if (Number.isNaN(gap)) continue;
    compared++;
    if (power === 2) total += gap * gap;
    else if (power === 1) total += gap;
    else if (power === Infinity) total = Math.max(total, gap);
    else total += gap ** power;
  }
  if (compared === 0) return Infinity;
  if (power === Infinity) return total;
  if (compared < width) total /= compared / width;
  if (power === 2) return Math.sqrt(total);
  return power === 1 ? total : total ** (1 / power);
}

function canberra(table: Float64Array, width: number, first: number, second: number): number {
  let total = 0;
  let compared = 0;
  let bothZero = false;
  for (let column = 0; column < width; column++) {
    const x = table[first * width + column];
    const y = table[second * width + column];
    const size = Math.abs(x) + Math.abs(y);
    if (size === 0) bothZero = true;
    if (!(size > 0)) continue;
    total += Math.abs(x - y) / size;
    compared++;
  }
  if (compared > 0) return total / (compared / width);
  return bothZero ? 0 : Infinity;
}

function binary(table: Float64Array, width: number, first: number, second: number): number {
  let compared = 0;
  let either = 0;
  let onlyOne = 0;
  for (let column = 0; column < width; column++) {
    const x = table[first * width + column];
    const y = table[second * width + column];
    if (Number.isNaN(x) || Number.isNaN(y)) continue;
    compared++;
    if (x !== 0 || y !== 0) either++;
    if ((x === 0) !== (y === 0)) onlyOne++;
  }
  if (compared === 0) return Infinity;
  return either === 0 ? 0 : onlyOne / either;
}
