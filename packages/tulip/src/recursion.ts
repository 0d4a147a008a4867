import { AnomalyTest } from "./anomaly-test";
import type { Settings } from "./options";
import { hasSeason, hasTrend, type TulipParams, updatesSeason } from "./params";
import type { Line } from "./robust-line";
import { combine, neutralSeason, remove } from "./season";

/** The states before a row. `season[0]` belongs to that row. */
export interface States extends Line {
  season: Float64Array;
}

/** Which rows may be replaced by their predictions. */
export interface Cleaning {
  /** Rows that are known to be anomalies, in order. They come before every candidate, and use the budget too. */
  known: readonly number[];
  /** Rows to test, in order. */
  candidates: readonly number[];
  budget: number;
  /** From this row on, every candidate is tested, whatever has been spent. */
  recentFrom: number;
}

/** What a row of the grid is run over. */
export interface Course {
  values: Float64Array;
  multiplicative: boolean;
  start: States;
  cleaning: Cleaning;
  negligible: number;
}

/** What the recursion leaves behind, with an entry for each row of the series. */
export interface Histories {
  fitted: Float64Array;
  level: Float64Array;
  trend: Float64Array;
  season: Float64Array;
}

/** Space for a run. `errors` has an entry for each observed row. */
export interface Workspace {
  errors: Float64Array;
  scratch: Float64Array;
  histories?: Histories;
}

export const NO_CLEANING: Cleaning = { known: [], candidates: [], budget: 0, recentFrom: Infinity };

export function planCleaning(
  settings: Settings,
  rows: number,
  candidates: readonly number[],
  known: readonly number[],
): Cleaning {
  if (!settings.removeAnomalies) return NO_CLEANING;
  return {
    known,
    candidates: candidates.filter((row) => row >= settings.minObservationsForAnomalies),
    budget: settings.anomalyBudget,
    // A budget that grows by k for the last k rows cannot run out there.
    recentFrom: rows - settings.anomalyBudgetMostRecent,
  };
}

/**
 * Runs Holt-Winters smoothing with one row of weights, and fills the workspace. A missing value or an
 * anomaly is replaced by its prediction, but an error always uses the value as it was.
 * The kernel does the same arithmetic in the same order, so both get the very same errors.
 */
export function smooth(course: Course, params: TulipParams, { errors, scratch, histories }: Workspace) {
  const { values, multiplicative, start, cleaning } = course;
  const { known, candidates, budget, recentFrom } = cleaning;
  const { alpha, oneMinusAlpha, beta, oneMinusBeta, gamma, oneMinusGamma } = params;
  const seasonMoves = updatesSeason(params);
  const season = start.season.slice();
  if (!hasSeason(params)) season.fill(neutralSeason(multiplicative));
  let level = start.level;
  let trend = hasTrend(params) ? start.trend : 0;

  const test = new AnomalyTest(errors, scratch, course.negligible);
  const anomalies: number[] = [];
  let nextCandidate = 0;
  let count = 0;
  let phase = 0;
  for (let row = 0; row < values.length; row++) {
    const base = level + trend;
    const prediction = combine(multiplicative, base, season[phase]);
    let value = values[row];
    if (Number.isNaN(value)) value = prediction;
    else {
      errors[count] = value - prediction;
      let isAnomaly = anomalies.length < known.length && row === known[anomalies.length];
      if (nextCandidate < candidates.length && row === candidates[nextCandidate]) {
        nextCandidate++;
        isAnomaly = (anomalies.length < budget || row >= recentFrom) && test.standsOut(count);
      }
      if (isAnomaly) {
        anomalies.push(row);
        value = prediction;
      }
      count++;
    }
    const nextLevel = alpha * remove(multiplicative, value, season[phase]) + oneMinusAlpha * base;
    trend = beta * (nextLevel - level) + oneMinusBeta * trend;
    level = nextLevel;
    if (seasonMoves)
      season[phase] = gamma * remove(multiplicative, value, base) + oneMinusGamma * season[phase];
    if (histories) {
      histories.fitted[row] = prediction;
      histories.level[row] = level;
      histories.trend[row] = trend;
      histories.season[row] = season[phase];
    }
    if (++phase === season.length) phase = 0;
  }

  const finite = Number.isFinite(level + trend) && season.every(Number.isFinite);
  return { anomalies, finite, level, trend, season };
}
