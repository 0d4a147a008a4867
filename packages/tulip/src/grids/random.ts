import { createRandom, type Seed } from "@pathcast/core";
import { checkInteger, checkNumber, checkOptions, invalidOption } from "@pathcast/core/kit";
import type { TulipParams } from "../params";
import {
  CONSTRAINT_NAMES,
  damped,
  distinctRows,
  fullRow,
  type GridConstraints,
  levelOnly,
  readConstraints,
  TREND_LEFT,
  withoutSeason,
  withoutTrend,
} from "./rows";

/** The options of `randomParamGrid`. */
export interface RandomParamGridOptions extends GridConstraints {
  /** How many rows have a damped trend and a season. 1,000 by default. */
  nDamped?: number;
  /** How many rows have an undamped trend and a season. Half of `nDamped` by default. */
  n?: number;
  /** How many rows have a season but no trend. ⌈`nDamped`^(2/3)⌉ by default. */
  nNoTrend?: number;
  /** How many rows have a trend but no season. ⌈`nDamped`^(2/3)⌉ by default. */
  nNoSeason?: number;
  /** How many rows have neither. ⌈`nDamped`^(1/3)⌉ by default. */
  nLevelOnly?: number;
  /** The lowest and highest α, `[0, 1]` by default. */
  alpha?: readonly [number, number];
  /** The lowest and highest β, `[0, 1]` by default. Where its constraint disagrees, the constraint holds. */
  beta?: readonly [number, number];
  /** The lowest and highest γ, `[0, 1]` by default. Where its constraint disagrees, the constraint holds. */
  gamma?: readonly [number, number];
  /** Draws start this far below a range and are clamped to it, so that its end is tried. 0.05 by default. */
  oversampleLower?: number;
  /** The same above a range, for α and γ. 0.05 by default. */
  oversampleUpper?: number;
  /** The default is fixed, so the grid repeats. */
  seed?: Seed;
}

const MAX_ROWS_OF_A_KIND = 200_000;

/**
 * Rows drawn at random, without duplicates. With its defaults, this is the grid of `fitTulip`.
 * @example fitTulip(sales, { period: 12, paramGrid: randomParamGrid({ nDamped: 200, alpha: [0, 0.5] }) })
 */
export function randomParamGrid(options: RandomParamGridOptions = {}): TulipParams[] {
  const { oversampleLower = 0.05, oversampleUpper = 0.05 } = checkOptions("randomParamGrid", options, [
    "nDamped",
    "n",
    "nNoTrend",
    "nNoSeason",
    "nLevelOnly",
    "alpha",
    "beta",
    "gamma",
    ...CONSTRAINT_NAMES,
    "oversampleLower",
    "oversampleUpper",
    "seed",
  ]);
  const { limitBeta, limitGamma } = readConstraints(options);
  checkNumber("oversampleLower", oversampleLower, { min: 0, max: 1 });
  checkNumber("oversampleUpper", oversampleUpper, { min: 0, max: 1 });
  const [alphas, betas, gammas] = (["alpha", "beta", "gamma"] as const).map((name) =>
    readRange(name, options[name]),
  );
  const random = createRandom(options.seed);

  function draw([lowest, highest]: number[], ceiling: number, below: number, above: number): number {
    const high = Math.min(highest, ceiling);
    const low = Math.min(lowest, high);
    return Math.min(high, Math.max(low, low - below + random() * (high - low + below + above)));
  }

  function drawRows(countName: keyof RandomParamGridOptions, usual: number, below = oversampleLower) {
    const given = options[countName] ?? Math.ceil(usual);
    return Array.from({ length: checkInteger(countName, given, { min: 0, max: MAX_ROWS_OF_A_KIND }) }, () => {
      const alpha = draw(alphas, 1, below, oversampleUpper);
      const beta = draw(betas, limitBeta ? alpha : 1, below, 0);
      return fullRow(alpha, beta, draw(gammas, limitGamma ? 1 - alpha : 1, below, oversampleUpper));
    });
  }

  const toDamp = drawRows("nDamped", 1000, 0);
  const root = Math.cbrt(toDamp.length);
  return distinctRows([
    ...drawRows("n", toDamp.length / 2),
    ...toDamp.map((row, index) => damped(row, TREND_LEFT[index % TREND_LEFT.length])),
    ...drawRows("nNoTrend", root * root).map(withoutTrend),
    ...drawRows("nNoSeason", root * root).map(withoutSeason),
    ...drawRows("nLevelOnly", root).map(levelOnly),
  ]);
}

function readRange(name: string, range: unknown = [0, 1]): number[] {
  if (!Array.isArray(range) || range.length !== 2) {
    throw invalidOption(name, "a lowest and a highest value, such as [0, 0.5]", range);
  }
  const lowest = checkNumber(`${name}[0]`, range[0], { min: 0, max: 1 });
  return [lowest, checkNumber(`${name}[1]`, range[1], { min: lowest, max: 1 })];
}
