import { type Bounds, checkNumber, checkOptions, logGamma } from "@pathcast/core/kit";
import { hasSeason, hasTrend, ROW_LENGTH, unpackRow } from "./params";

/** What is believed before the series is seen. Each `guess` counts as much as `n` observations. */
export interface TulipPriors {
  /** α is Beta(guess·n, n − guess·n). By default the guess is 1/8 and n is 8. */
  readonly level: { readonly guess: number; readonly n: number };
  /** The same for α·β, by default 1/15 and 15, and the probability that there is a trend, 0.75. */
  readonly trend: { readonly guess: number; readonly n: number; readonly probability: number };
  /** The same for γ, by default 1/6 and 6, and the probability that there is a season, 0.75. */
  readonly seasonality: { readonly guess: number; readonly n: number; readonly probability: number };
  /** σ² is InverseGamma(n/2, guess²·n/2). By default n is 1 and the guess is the spread around the global fit. */
  readonly error: { readonly guess: number; readonly n: number };
  /** The probability that a row is an anomaly. By default the share of rows that are candidates. */
  readonly anomaly: { readonly probability: number };
}

/** The user's priors, checked and completed. The two numbers are the defaults that depend on the series. */
export function resolvePriors(
  given: { [Name in keyof TulipPriors]?: Partial<TulipPriors[Name]> } = {},
  errorGuess: number,
  candidateShare: number,
): TulipPriors {
  checkOptions("priors", given, ["level", "trend", "seasonality", "error", "anomaly"]);

  function complete<Prior extends Record<string, number>>(name: keyof TulipPriors, defaults: Prior): Prior {
    const fields = Object.keys(defaults);
    const own = given[name] === undefined ? {} : given[name];
    const chosen = checkOptions<Partial<Record<string, number>>>(`priors.${name}`, own, fields);
    const bounds: Record<string, Bounds> = {
      guess: name === "error" ? { above: 0 } : { above: 0, below: 1 },
      n: { above: 0 },
      probability: { min: 0, max: 1 },
    };
    const entries = fields.map((field) => [
      field,
      chosen[field] === undefined
        ? defaults[field]
        : checkNumber(`priors.${name}.${field}`, chosen[field], bounds[field]),
    ]);
    return Object.fromEntries(entries);
  }

  return {
    level: complete("level", { guess: 1 / 8, n: 8 }),
    trend: complete("trend", { guess: 1 / 15, n: 15, probability: 0.75 }),
    seasonality: complete("seasonality", { guess: 1 / 6, n: 6, probability: 0.75 }),
    error: complete("error", { guess: errorGuess, n: 1 }),
    anomaly: complete("anomaly", { probability: candidateShare }),
  };
}

/** For each row of a packed grid, the log prior density of its weights and of the components it has. */
export function rowLogPriors(grid: Float64Array, { level, trend, seasonality }: TulipPriors): Float64Array {
  const [ofLevel, ofTrend, ofSeason] = [level, trend, seasonality].map(logBetaDensity);
  const logChance = (happened: boolean, probability: number) =>
    Math.log(happened ? probability : 1 - probability);
  return new Float64Array(grid.length / ROW_LENGTH).map((_, index) => {
    const row = unpackRow(grid, index);
    return (
      ofLevel(row.alpha) +
      ofTrend(row.alpha * row.beta) +
      ofSeason(row.gamma) +
      logChance(hasTrend(row), trend.probability) +
      logChance(hasSeason(row), seasonality.probability)
    );
  });
}

function logBetaDensity({ guess, n }: TulipPriors["level"]): (weight: number) => number {
  const [a, b] = [guess * n, n - guess * n];
  const constant = logGamma(n) - logGamma(a) - logGamma(b);
  return (weight) => {
    // The density may be 0 or infinite at either end.
    const inside = Math.min(0.9999, Math.max(0.0001, weight));
    return constant + (a - 1) * Math.log(inside) + (b - 1) * Math.log(1 - inside);
  };
}

/** The binomial log probabilities of 0 to `most` anomalies among `trials` rows. */
export function anomalyLogPriors(most: number, trials: number, probability: number): Float64Array {
  const times = (count: number, logChance: number) => (count === 0 ? 0 : count * logChance);
  let logWays = 0;
  return new Float64Array(most + 1).map((_, count) => {
    if (count > 0) logWays += Math.log((trials - count + 1) / count);
    return logWays + times(count, Math.log(probability)) + times(trials - count, Math.log1p(-probability));
  });
}
