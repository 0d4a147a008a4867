import { clean } from "./clean";
import { meanCovariance } from "./covariance";
import { isMostlyExact } from "./exact";
import { score } from "./likelihood";
import { invertToeplitz } from "./precision";
import type { Setting } from "./prior";
import { futureResponses, levelDeviations } from "./responses";
import { whiten } from "./schur";
import type { Window } from "./window";

/** The model given the rows of its window. Levels here include the regressors' effect. */
export interface Posterior {
  /** Each row's level as predicted from the rows before it; NaN for the first. */
  fitted: Float64Array;
  logLikelihood: number;
  /** The errors of the observed rows, oldest first, each over the standard deviation that the model expects. */
  surprises: Float64Array;
  /** The expected levels of the next rows, without the regressors' effect on them. */
  ahead(steps: number): Float64Array;
  /** See `futureResponses`. */
  responses(steps: number): () => Float64Array;
  /** How much of the last row's level was set aside as a spike. */
  lastSpike: number;
}

/** How much of the estimated trend goes on. Trends weaken more often than not, and declines most of all. */
const RISE_KEPT = 0.95;
const FALL_KEPT = 0.7;
/** That caution moves the forecast by at most this many of its standard deviations, so a clear trend stays. */
const MOST_CAUTION = 0.5;

/** The covariance is worked out this far ahead at once, which spares most forecasts a second pass. */
const USUAL_HORIZON = 24;

/** Conditions one Gaussian process, whose covariance is the mean of the settings', on the window. */
export function condition(
  window: Window,
  settings: readonly Setting[],
  periods: readonly number[],
  effect: Float64Array,
): Posterior {
  const count = window.values.length - 1;
  let known = meanCovariance(settings, periods, count + USUAL_HORIZON);
  function covariance(lags: number): Float64Array {
    if (lags > known.whole.length) known = meanCovariance(settings, periods, lags);
    return known.whole.subarray(0, lags);
  }
  const past = covariance(count);
  const precision = invertToeplitz(past);
  const { levels, changes, spikes, cost } = clean(window, effect, precision);
  const innovations = whiten(past, changes);
  const pulls = precision.times(changes);

  const fitted = levels.map((_, row) =>
    row === 0
      ? Number.NaN
      : levels[row - 1] - spikes[row - 1] + changes[row - 1] - innovations.errors[row - 1] + effect[row],
  );
  const logSlopes = window.levels
    .subarray(1)
    .reduce((total, level) => total + window.transform.logSlope(window.transform.toValue(level)), 0);
  const errors = isMostlyExact(window.values, periods)
    ? innovations.errors.map((_, index) => levels[index + 1] + effect[index + 1] - fitted[index + 1])
    : innovations.errors;
  const surprises = innovations.variances
    .map((variance, index) => errors[index] / Math.sqrt(variance))
    .filter((_, index) => !Number.isNaN(window.values[index + 1]));

  const responses = (steps: number) => futureResponses(covariance, count, steps);

  function ahead(steps: number): Float64Array {
    const whole = covariance(count + steps);
    const { trend } = known;
    let level = levels[count] - spikes[count];
    let growth = 0;
    let keptGrowth = 0;
    return levelDeviations(responses(steps), steps).map((deviation, step) => {
      let slope = 0;
      for (let index = 0; index < count; index++) {
        level += pulls[index] * whole[count + step - index];
        slope += pulls[index] * trend[count + step - index];
      }
      growth += slope;
      keptGrowth += slope * (slope > 0 ? RISE_KEPT : FALL_KEPT);
      const caution = window.transform.growth(keptGrowth) - growth;
      return level + Math.sign(caution) * Math.min(Math.abs(caution), MOST_CAUTION * deviation);
    });
  }

  const logLikelihood = score(innovations).logLikelihood + logSlopes - cost;
  return { fitted, logLikelihood, surprises, ahead, responses, lastSpike: spikes[count] };
}
