import { createRandom, type Random, type Seed } from "@pathcast/core";
import {
  checkBoolean,
  checkInteger,
  checkNumber,
  checkOptions,
  invalidOption,
  isArrayLike,
} from "@pathcast/core/kit";

/** The three smoothing parameters of threedx, each from 0 (no effect) to 1. */
export interface ThreedxAlphas {
  /** The share of its weight that a value loses with each row of age. */
  alpha: number;
  /** The share that it loses with each step away from the predicted row's place in the season. */
  alphaSeasonal: number;
  /** The share that it loses with each whole period of age. */
  alphaSeasonalDecay: number;
}

/** The options of `sampleAlphas`. */
export interface SampleAlphasOptions {
  /** How many rows to draw, 100 by default. Fewer come back if some repeat. */
  count?: number;
  /** The lowest and highest `alpha`: [0, 1] by default. */
  alpha?: readonly [lower: number, upper: number];
  /** The lowest and highest `alphaSeasonal`: [0, 1] by default. */
  alphaSeasonal?: readonly [lower: number, upper: number];
  /** The lowest and highest `alphaSeasonalDecay`: [0, 1] by default. */
  alphaSeasonalDecay?: readonly [lower: number, upper: number];
  /** How far below its range a draw may fall, to land exactly on the lower end. 0.05 by default. */
  oversampleLower?: number;
  /** The same for the upper end. 0.05 by default. */
  oversampleUpper?: number;
  /** Whether the rows of `edgeAlphas` come first. False by default. */
  includeEdgeCases?: boolean;
  /** The default is fixed, so results repeat. */
  seed?: Seed;
}

export const ALPHA_NAMES = ["alpha", "alphaSeasonal", "alphaSeasonalDecay"] as const;
const MAX_COUNT = 1_000_000;

export function alphasOf(alpha: number, alphaSeasonal: number, alphaSeasonalDecay: number): ThreedxAlphas {
  return { alpha, alphaSeasonal, alphaSeasonalDecay };
}

/**
 * The five rows that make threedx a classic baseline. In order: the mean, the random walk, seasonal
 * naive, the seasonal mean, and the mean of the last period.
 */
export function edgeAlphas(): ThreedxAlphas[] {
  return [alphasOf(0, 0, 0), alphasOf(1, 0, 0), alphasOf(0, 1, 1), alphasOf(0, 1, 0), alphasOf(0, 0, 1)];
}

/**
 * Draws a grid for `fitThreedx` uniformly, with extra mass on the ends of each range. It leaves out
 * repeats, and rows with `alpha` and `alphaSeasonal` both 1, under which no value has any weight.
 * @example sampleAlphas({ count: 200, alpha: [0, 0.3], includeEdgeCases: true })
 */
export function sampleAlphas(options: SampleAlphasOptions = {}): ThreedxAlphas[] {
  checkOptions("sampleAlphas", options, [
    "count",
    ...ALPHA_NAMES,
    "oversampleLower",
    "oversampleUpper",
    "includeEdgeCases",
    "seed",
  ]);
  const { count = 100, oversampleLower = 0.05, oversampleUpper = 0.05, includeEdgeCases = false } = options;
  checkInteger("count", count, { min: 1, max: MAX_COUNT });
  checkNumber("oversampleLower", oversampleLower, { min: 0 });
  checkNumber("oversampleUpper", oversampleUpper, { min: 0 });
  const random = createRandom(options.seed);
  const draws = ALPHA_NAMES.map((name) => {
    const [lower, upper] = checkRange(name, options[name]);
    return clampedUniform(random, lower, upper, oversampleLower, oversampleUpper);
  });
  return drawGrid(count, checkBoolean("includeEdgeCases", includeEdgeCases) ? edgeAlphas() : [], draws);
}

function clampedUniform(random: Random, lower: number, upper: number, below: number, above: number): Random {
  return () => Math.min(upper, Math.max(lower, lower - below + (upper - lower + below + above) * random()));
}

function drawGrid(count: number, rows: ThreedxAlphas[], [alpha, seasonal, decay]: Random[]): ThreedxAlphas[] {
  for (let drawn = 0; drawn < count; drawn++) {
    const row = alphasOf(alpha(), seasonal(), decay());
    if (row.alpha < 1 || row.alphaSeasonal < 1) rows.push(row);
  }
  const distinct = new Map(rows.map((row) => [Object.values(row).join(), row]));
  return [...distinct.values()].slice(0, count);
}

function checkRange(name: string, range: readonly number[] = [0, 1]): [number, number] {
  if (!isArrayLike(range) || range.length !== 2) throw invalidOption(name, "a range, [lower, upper]", range);
  const lower = checkNumber(`The lower end of ${name}`, range[0], { min: 0, max: 1 });
  return [lower, checkNumber(`The upper end of ${name}`, range[1], { min: lower, max: 1 })];
}

/** A checked copy of the three parameters. `prefix` says where they came from. */
export function checkAlphas(alphas: ThreedxAlphas, prefix = ""): ThreedxAlphas {
  const check = (name: keyof ThreedxAlphas) => checkNumber(prefix + name, alphas[name], { min: 0, max: 1 });
  return alphasOf(check("alpha"), check("alphaSeasonal"), check("alphaSeasonalDecay"));
}

export function checkGrid(grid: readonly ThreedxAlphas[]): ThreedxAlphas[] {
  if (!Array.isArray(grid) || grid.length === 0) {
    throw invalidOption("alphasGrid", `an array of at least one { ${ALPHA_NAMES.join(", ")} }`, grid);
  }
  return Array.from(grid, (row: ThreedxAlphas, index) =>
    checkAlphas(checkOptions(`alphasGrid[${index}]`, row, ALPHA_NAMES), `alphasGrid[${index}].`),
  );
}

let sampledGrid: ThreedxAlphas[] | undefined;

/** Saved models work out their `losses` from these rows again, so they must never change. */
export function defaultGrid(): readonly ThreedxAlphas[] {
  if (!sampledGrid) {
    // Not through sampleAlphas, whose checks would otherwise be in every bundle that fits a model.
    const draw = clampedUniform(createRandom(), 0, 1, 0.05, 0.05);
    sampledGrid = drawGrid(1000, edgeAlphas(), [draw, draw, draw]);
  }
  return sampledGrid;
}
