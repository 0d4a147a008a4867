import type { Values } from "@pathcast/core";
import { checkNumber, invalidOption, isRecord } from "@pathcast/core/kit";
import { alongside, toDoubles } from "./pairs";
import { meanOverSteps } from "./steps";

/** The ends of a prediction interval at each step, as `forecast.interval(level)` gives them. */
export interface PredictionInterval {
  /** The lower end of each step. */
  lower: Values;
  /** The upper end of each step. */
  upper: Values;
}

/** The mean of `score`, given each step's width and how far outside the interval its value fell. */
function scoreInterval(
  actual: Values,
  interval: PredictionInterval,
  score: (width: number, miss: number) => number,
): number {
  const truth = toDoubles("actual", actual);
  if (!isRecord(interval) || !("lower" in interval)) {
    throw invalidOption("interval", "{ lower, upper }, as forecast.interval(0.8) returns", interval);
  }
  const lower = alongside(truth, "interval.lower", interval.lower);
  const upper = alongside(truth, "interval.upper", interval.upper);
  return meanOverSteps(truth, (value, step) => {
    if (lower[step] > upper[step]) {
      throw invalidOption(`interval.upper[${step}]`, `at least the lower end, ${lower[step]}`, upper[step]);
    }
    const miss = Math.max(lower[step] - value, value - upper[step], 0);
    return Number.isNaN(miss) ? miss : score(upper[step] - lower[step], miss);
  });
}

/**
 * The share of actual values, from 0 to 1, that lie in the interval, its ends included.
 * @example coverage(actual, forecast.interval(0.8))
 */
export function coverage(actual: Values, interval: PredictionInterval): number {
  return scoreInterval(actual, interval, (_, miss) => Number(miss === 0));
}

/**
 * Winkler's score of a central interval: its mean width, plus 2 / (1 − level) times the mean distance by
 * which it misses.
 * @example intervalScore(actual, forecast.interval(0.8), 0.8)
 */
export function intervalScore(actual: Values, interval: PredictionInterval, level: number): number {
  checkNumber("The level of an interval score", level, { above: 0, below: 1 });
  return scoreInterval(actual, interval, (width, miss) => width + (2 * miss) / (1 - level));
}
