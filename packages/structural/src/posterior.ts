import { isMostlyExact } from "@pathcast/core/kit";
import type { Kernel } from "./algebra/kernel";
import { invertToeplitz } from "./algebra/precision";
import { startElimination } from "./algebra/schur";
import { clean } from "./clean";
import { meanCovariance } from "./covariance";
import { logProduct, score } from "./likelihood";
import type { Setting } from "./prior";
import { futureResponses, lagsAhead, levelDeviations } from "./responses";
import type { Window } from "./window";

/** The model given the rows of its window. Levels here include the regressors' effect. */
export interface Posterior {
  /** Each row's level as predicted from the rows before it; NaN for the first. */
  fitted: Float64Array;
  logLikelihood: number;
  /** The errors of the observed rows, oldest first, each over the standard deviation that the model expects. */
  standardisedErrors: Float64Array;
  outlook(steps: number): Outlook;
  /** The expected levels of up to `horizon` rows from each origin on, given the rows before it. The origins rise. */
  levelsFrom(origins: readonly number[], horizon: number): Float64Array[];
  /** How much of the last row's level was set aside as a spike. */
  lastSpike: number;
}

/** The distribution of the rows after the window. */
export interface Outlook {
  /** Their expected levels, without the regressors' effect on them. */
  levels: Float64Array;
  /** See `futureResponses`. */
  responses: Float64Array[];
}

// These three were tuned on the competition sets (M3, M4 weekly and hourly, and carparts) and on
// series that ship with R. Saved models need them as they are. The `constants` benchmark tells their worth.
/** How much of the estimated trend goes on. Trends weaken more often than not, and declines most of all. */
const RISE_KEPT = 0.95;
const FALL_KEPT = 0.7;
/** That damping moves the forecast by at most this many of its standard deviations, so a clear trend stays. */
const MOST_DAMPING = 0.5;

/** The covariance is worked out this far ahead at once, which spares most forecasts a second pass. */
const usualHorizon = (rows: number) => Math.max(24, rows >> 4);

/** Conditions one Gaussian process, whose covariance is the mean of the settings', on the window. */
export function condition(
  window: Window,
  settings: readonly Setting[],
  periods: readonly number[],
  effect: Float64Array,
  kernel: Kernel,
): Posterior {
  const count = window.values.length - 1;
  let covariance = meanCovariance(settings, periods, count + usualHorizon(count));
  const precision = invertToeplitz(covariance.whole.subarray(0, count), kernel);
  const { levels, changes, spikes, cost } = clean(window, effect, precision);
  const weights = precision.times(changes);
  const eliminationOver = (lags: number) =>
    startElimination(covariance.whole.subarray(0, lags), changes, kernel);
  let elimination = eliminationOver(covariance.whole.length);
  elimination.advanceTo(count);

  const { errors, variances } = elimination;
  const keepsOutliers = isMostlyExact(window.values, periods);
  const fitted = new Float64Array(count + 1).fill(Number.NaN);
  const standardisedErrors = new Float64Array(count - window.missing.length);
  let squares = 0;
  let logSlopes = 0;
  for (let index = 0, seen = 0; index < count; index++) {
    const row = index + 1;
    fitted[row] = levels[index] - spikes[index] + changes[index] - errors[index] + effect[row];
    squares += (errors[index] * errors[index]) / variances[index];
    logSlopes += window.transform.logSlope(window.levels[row]);
    if (Number.isNaN(window.values[row])) continue;
    const error = keepsOutliers ? levels[row] + effect[row] - fitted[row] : errors[index];
    standardisedErrors[seen++] = error / Math.sqrt(variances[index]);
  }
  const { logLikelihood } = score(squares, logProduct(variances.subarray(0, count)), count);

  function lookAhead(steps: number): Outlook {
    if (count + steps > covariance.whole.length) {
      covariance = meanCovariance(settings, periods, count + steps);
      elimination = eliminationOver(count + lagsAhead(steps));
      elimination.advanceTo(count);
    }
    const { whole, trend } = covariance;
    const responses = futureResponses(elimination, count, steps);
    let level = levels[count] - spikes[count];
    let growth = 0;
    let keptGrowth = 0;
    const expected = levelDeviations(responses, steps).map((deviation, step) => {
      const slope = laggedSum(weights, trend, count + step);
      level += laggedSum(weights, whole, count + step);
      growth += slope;
      keptGrowth += slope * (slope > 0 ? RISE_KEPT : FALL_KEPT);
      const damping = window.transform.growth(keptGrowth) - growth;
      return level + Math.sign(damping) * Math.min(Math.abs(damping), MOST_DAMPING * deviation);
    });
    return { levels: expected, responses };
  }

  // A point forecast is usually followed by paths of the same length.
  let latest: Outlook | undefined;
  function outlook(steps: number): Outlook {
    if (latest?.levels.length !== steps) latest = lookAhead(steps);
    return latest;
  }

  function levelsFrom(origins: readonly number[], horizon: number): Float64Array[] {
    if (origins.length === 0) return [];
    const past = eliminationOver(count);
    return origins.map((origin) => {
      past.advanceTo(origin - 1);
      let level = levels[origin - 1] - spikes[origin - 1];
      return effect.subarray(origin, origin + horizon).map((ownEffect, step) => {
        level += changes[origin - 1 + step] - past.errors[origin - 1 + step];
        return level + ownEffect;
      });
    });
  }

  return {
    fitted,
    logLikelihood: logLikelihood + logSlopes - cost,
    standardisedErrors,
    outlook,
    levelsFrom,
    lastSpike: spikes[count],
  };
}

/** Σ weight × the autocovariance between the weight's row and `row`. */
function laggedSum(weights: Float64Array, autocovariance: Float64Array, row: number): number {
  let total = 0;
  for (let index = 0; index < weights.length; index++) total += weights[index] * autocovariance[row - index];
  return total;
}
