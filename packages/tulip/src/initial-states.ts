import { largestMagnitude, mad, observed, standardDeviation } from "@pathcast/core/kit";
import { type GlobalLine, residualsFrom, rowsBeyond } from "./global-fit";
import { estimateSeason, type SeasonOptions } from "./initial-season";
import type { GivenStates } from "./options";
import { type Line, type RepeatedMedian, robustLine } from "./robust-line";
import { neutralSeason, remove } from "./season";
import { negligibleSize, outlierDistance } from "./spread";

/** Where the smoothing starts. */
export interface TulipInitialStates {
  /** The level just before the first row. */
  readonly level: number;
  /** The change of the level per row. */
  readonly trend: number;
  /** One value for each row of the period, starting with that of the first row. */
  readonly season: Float64Array;
  /** The rows far enough from the global line and season that they may be anomalies. */
  readonly anomalyCandidates: readonly number[];
}

export interface Initialization {
  initialStates: TulipInitialStates;
  globalLine: GlobalLine;
  /** The default of the error prior's guess. */
  errorGuess: number;
  /** Whether the global line and season pass through every value. */
  exact: boolean;
  warnings: string[];
}

export interface InitializationOptions extends SeasonOptions {
  given?: GivenStates;
  slopeOf?: RepeatedMedian;
}

/** The initial level and trend come from this many rows. */
const OPENING_ROWS = 5;

export function initialize(values: Float64Array, options: InitializationOptions): Initialization {
  const { period, multiplicative, given, slopeOf } = options;
  const negligible = negligibleSize(values);
  const neutral = new Float64Array(period).fill(neutralSeason(multiplicative));
  const present = observed(values);
  if (present.every((value) => Math.abs(value - present[0]) <= negligible)) {
    const flat = { level: present[0], trend: 0 };
    const found = present.length === 1 ? "One value shows no variation" : "The series is constant";
    return {
      initialStates: { ...flat, season: neutral, anomalyCandidates: [] },
      globalLine: { ...flat, candidateDistance: negligible },
      errorGuess: 1,
      exact: true,
      warnings: [`${found}, so every path repeats ${present[0]}.`],
    };
  }

  const warnings: string[] = [];
  let season = given?.season;
  let rawLine: Line | undefined;
  if (!season && period > 1) {
    if (values.length > 2 * period + 1) {
      rawLine = robustLine(values, slopeOf);
      season = estimateSeason(values, rawLine, options, warnings);
    } else {
      warnings.push(
        `A season of ${period} rows takes ${2 * period + 2} to estimate, but there are ${values.length}, so the model starts without one.`,
      );
    }
  }
  const start = season ?? neutral;
  const adjusted = values.map((value, row) => remove(multiplicative, value, start[row % period]));
  const line = (!season && rawLine) || robustLine(adjusted, slopeOf);
  const residuals = residualsFrom(values, line, start, multiplicative);
  const spread = mad(residuals);
  const candidateDistance = outlierDistance(spread, negligible);
  const anomalyCandidates = rowsBeyond(residuals, candidateDistance);
  const exact = largestMagnitude(residuals) <= negligible;
  if (exact) {
    const shape = season ? "a line with a season" : "a line";
    warnings.push(`All ${present.length} values lie on ${shape}, so every path continues it without noise.`);
  }

  const opening = adjusted.subarray(0, OPENING_ROWS);
  const { level, trend } = given?.line ?? (opening.every(Number.isNaN) ? line : robustLine(opening));
  return {
    initialStates: { level, trend, season: start, anomalyCandidates },
    globalLine: { ...line, candidateDistance },
    errorGuess: spread > negligible ? spread : fallbackErrorGuess(residuals, values, negligible),
    exact,
    warnings,
  };
}

function fallbackErrorGuess(residuals: Float64Array, values: Float64Array, negligible: number): number {
  const spreads = [standardDeviation(residuals), mad(values), standardDeviation(values)];
  return spreads.find((spread) => spread > negligible && spread < Infinity) ?? largestMagnitude(values);
}
