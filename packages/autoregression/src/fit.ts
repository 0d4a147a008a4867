import type { Series, Values } from "@pathcast/core";
import {
  checkInteger,
  checkOptions,
  invalidOption,
  observed,
  prepareUnivariate,
  resolvePeriod,
} from "@pathcast/core/kit";
import { randomWalk } from "./equation";
import { defaultLags } from "./lags";
import { estimateEquation, usableRows } from "./least-squares";
import { type AutoregressionModel, buildAutoregression } from "./model";

/** The options of `fitAutoregression`. */
export interface AutoregressionOptions {
  /** The rows in a season, which sets the default lags. By default from the series' times, else 1. */
  period?: number;
  /** By default 1 to 3, and those at and beside the first seven multiples of the period, as the rows allow. */
  lags?: readonly number[];
}

const MOST_LAGS = 500;

/**
 * Regresses each value on earlier ones by least squares. It suits long series with strong cycles.
 * @example fitAutoregression(load, { period: 24 }).predict({ horizon: 48 })
 */
export function fitAutoregression(
  input: Values | Series,
  options: AutoregressionOptions = {},
): AutoregressionModel {
  checkOptions("fitAutoregression", options, ["period", "lags"]);
  const givenLags = options.lags === undefined ? undefined : readLags(options.lags);
  const { series, warnings } = prepareUnivariate(input, "autoregression");
  const { values } = series;
  const period = resolvePeriod(options.period, series);
  const lags = givenLags ?? defaultLags(period, observed(values).length);
  const rows = lags.length > 0 ? usableRows(values, lags) : [];
  const unknowns = lags.length + 1;
  if (rows.length <= unknowns) {
    warnings.push("The series is too short to estimate its lags, so the model is a random walk.");
    return buildAutoregression({ series, warnings, equation: randomWalk(), inflation: 1 });
  }
  if (!givenLags && !lags.includes(period)) {
    warnings.push(
      `The series is too short for lags around its period of ${period}, so the model has no season.`,
    );
  }
  // Akaike's final prediction error.
  const inflation = Math.sqrt((rows.length + unknowns) / (rows.length - unknowns));
  return buildAutoregression({ series, warnings, equation: estimateEquation(values, lags, rows), inflation });
}

function readLags(lags: readonly number[]): number[] {
  if (!Array.isArray(lags) || lags.length === 0 || lags.length > MOST_LAGS) {
    throw invalidOption("lags", `an array of 1 to ${MOST_LAGS} whole numbers`, lags);
  }
  return [...new Set(lags.map((lag) => checkInteger("Each lag", lag, { min: 1 })))].sort((a, b) => a - b);
}
