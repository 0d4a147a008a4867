import { checkBoolean, checkInteger, checkNumber, checkOptions } from "@pathcast/core/kit";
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

/** The options of `regularParamGrid`. */
export interface RegularParamGridOptions extends GridConstraints {
  /** How many values of α to try, at least 2 and 15 by default. */
  nAlpha?: number;
  /** How many values of β to try, at least 2 and 15 by default. */
  nBeta?: number;
  /** How many values of γ to try, at least 2 and 15 by default. */
  nGamma?: number;
  /** Adds seven damped copies of each row with a moving trend. True by default. */
  useDamped?: boolean;
  /** Spaces the values along a logistic curve, densely near 0 and 1, rather than evenly. True by default. */
  useLogistic?: boolean;
  /** The logistic curve is read from minus this to plus this. 5 by default. */
  logisticLimit?: number;
  /** The largest α, β or γ to keep. 0.5 by default. */
  upperLimit?: number;
  /** The smallest α, β or γ to keep. 0 by default. */
  lowerLimit?: number;
}

const EQUAL_WITHIN = 1e-12;
const MAX_COMBINATIONS = 125_000;

/**
 * Every combination of some values of α, β and γ, with and without trend, season and damping.
 * The defaults give 1,606 rows.
 * @example fitTulip(sales, { period: 12, paramGrid: regularParamGrid({ upperLimit: 1 }) })
 */
export function regularParamGrid(options: RegularParamGridOptions = {}): TulipParams[] {
  const sizeNames = ["nAlpha", "nBeta", "nGamma"] as const;
  const {
    useDamped = true,
    useLogistic = true,
    logisticLimit = 5,
    upperLimit = 0.5,
    lowerLimit = 0,
  } = checkOptions("regularParamGrid", options, [
    ...sizeNames,
    ...CONSTRAINT_NAMES,
    "useDamped",
    "useLogistic",
    "logisticLimit",
    "upperLimit",
    "lowerLimit",
  ]);
  const { limitBeta, limitGamma } = readConstraints(options);
  checkBoolean("useDamped", useDamped);
  checkBoolean("useLogistic", useLogistic);
  checkNumber("logisticLimit", logisticLimit, { above: 0 });
  checkNumber("upperLimit", upperLimit, { min: 0, max: 1 });
  checkNumber("lowerLimit", lowerLimit, { min: 0, max: upperLimit });
  const sizes = sizeNames.map((name) => checkInteger(name, options[name] ?? 15, { min: 2 }));
  checkNumber("nAlpha × nBeta × nGamma", sizes[0] * sizes[1] * sizes[2], { max: MAX_COMBINATIONS });

  const [alphas, betas, gammas] = sizes.map((size) =>
    useLogistic ? logisticAxis(size, logisticLimit) : evenlySpaced(size, 0, 1),
  );
  const isBelow = (value: number, limit: number) => value === 0 || value < limit - EQUAL_WITHIN;
  const full = gammas
    .flatMap((gamma) => betas.flatMap((beta) => alphas.map((alpha) => fullRow(alpha, beta, gamma))))
    .filter((row) => !limitBeta || isBelow(row.beta, row.alpha))
    .filter((row) => !limitGamma || isBelow(row.gamma, row.oneMinusAlpha));

  const isAllowed = (value: number) =>
    value >= lowerLimit - EQUAL_WITHIN && value <= upperLimit + EQUAL_WITHIN;
  const undamped = distinctRows(
    [...full, ...full.map(withoutTrend), ...full.map(withoutSeason), ...full.map(levelOnly)].filter((row) =>
      [row.alpha, row.beta, row.gamma].every(isAllowed),
    ),
  );
  if (!useDamped) return undamped;
  const moving = undamped.filter((row) => row.beta !== 0 && row.oneMinusBeta !== 0);
  return distinctRows([...undamped, ...TREND_LEFT.flatMap((left) => moving.map((row) => damped(row, left)))]);
}

function evenlySpaced(count: number, first: number, last: number): number[] {
  return Array.from(
    { length: count },
    (_, index) => first + ((last - first) * index) / Math.max(1, count - 1),
  );
}

function logisticAxis(count: number, limit: number): number[] {
  return [0, ...evenlySpaced(count - 2, -limit, limit).map((x) => 1 / (1 + Math.exp(-x))), 1];
}
