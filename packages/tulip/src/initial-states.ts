import {
  largestMagnitude,
  mad,
  mean,
  observed,
  quantileInPlace,
  standardDeviation,
} from "@pathcast/core/kit";
import type { GivenStates } from "./options";
import { type Line, lineAt, type RepeatedMedian, robustLine } from "./robust-line";
import { combine, neutralSeason, remove } from "./season";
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

/** The robust line through the whole series, with the initial season taken out. */
export interface GlobalLine extends Line {
  /** A row further than this from the line and season is an anomaly candidate. */
  candidateDistance: number;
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

export interface InitializationOptions {
  period: number;
  multiplicative: boolean;
  seasonalityThreshold: number;
  given?: GivenStates;
  /** The row of a lone spike, which must not become part of the season. */
  spike?: number;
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

export function residualsFrom(
  values: Float64Array,
  line: Line,
  season: Float64Array,
  multiplicative: boolean,
) {
  return values.map(
    (value, row) => value - combine(multiplicative, lineAt(line, row), season[row % season.length]),
  );
}

export function rowsBeyond(residuals: Float64Array, distance: number, from = 0): number[] {
  const rows: number[] = [];
  for (let row = from; row < residuals.length; row++) if (Math.abs(residuals[row]) > distance) rows.push(row);
  return rows;
}

/** Each phase's median departure from `line`, if that explains enough of the departures. */
function estimateSeason(
  values: Float64Array,
  line: Line,
  { period, multiplicative, seasonalityThreshold, spike }: InitializationOptions,
  warnings: string[],
): Float64Array | undefined {
  const departures = new Float64Array(Math.ceil(values.length / period));
  const medians = new Float64Array(period).map((_, phase) => {
    let count = 0;
    let spikeAt = -1;
    for (let row = phase; row < values.length; row += period) {
      if (row === spike) spikeAt = count;
      const departure = remove(multiplicative, values[row], lineAt(line, row));
      if (!Number.isNaN(departure)) departures[count++] = departure;
    }
    // It takes two other values to outvote the spike.
    if (spikeAt >= 0 && count <= 2) departures[spikeAt] = departures[--count];
    return quantileInPlace(departures, 0.5, count);
  });
  const season = medians.map((value) => (Number.isNaN(value) ? neutralSeason(multiplicative) : value));
  // A line that crosses 0 can give factors by which nothing may be divided.
  if (multiplicative && !season.every((factor) => factor > 0 && factor < Infinity)) return undefined;

  const negligible = negligibleSize(values);
  const before = values.map((value, row) => value - lineAt(line, row));
  const madBefore = mad(before);
  const spreadOf = madBefore > negligible ? mad : standardDeviation;
  const spreadBefore = madBefore > negligible ? madBefore : standardDeviation(before);
  const explained = 1 - (spreadOf(residualsFrom(values, line, season, multiplicative)) / spreadBefore) ** 2;
  if (!(spreadBefore > negligible && explained > seasonalityThreshold)) return undefined;

  const unseen = period - observed(medians).length;
  if (unseen > 0) {
    warnings.push(
      `The series has no value in ${unseen} of the season's ${period} phases, so those start neutral.`,
    );
  }
  const centre = multiplicative ? 0 : mean(season);
  return season.map((value) => value - centre);
}

function fallbackErrorGuess(residuals: Float64Array, values: Float64Array, negligible: number): number {
  const spreads = [standardDeviation(residuals), mad(values), standardDeviation(values)];
  return spreads.find((spread) => spread > negligible && spread < Infinity) ?? largestMagnitude(values);
}
