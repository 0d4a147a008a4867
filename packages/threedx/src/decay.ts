// assembly/index.ts repeats this arithmetic operation for operation, so that both kernels give the same bits.
import type { ThreedxAlphas } from "./alphas";
import { scratch } from "./scratch";

/** A sum of weights below this has lost its digits to underflow, and counts as 0. */
export const NEGLIGIBLE_TOTAL = 1e-270;

/** Smaller powers become 0 rather than subnormal numbers, which are slow. */
const NEGLIGIBLE_POWER = 1e-290;

/** Consecutive lags: the one at delay + 1 + age weighs scale · byAge[age] · byYouth[length − 1 − age]. */
export interface Run {
  delay: number;
  length: number;
  scale: number;
  /** The powers 0 … length of a ratio of at most 1. */
  byAge: number[];
  /** Likewise. */
  byYouth: number[];
}

/**
 * With a, b and c the complements of the three parameters and m the period, lag L weighs
 * a^(L−1) · b^min(L mod m, m − L mod m) · c^⌊(L−1)/m⌋. Over one period that is two geometric runs, one
 * leading away from the predicted place in the season and one back to it. Every further period
 * repeats them, times `carry` = aᵐc.
 */
export interface Decay {
  period: number;
  runs: Run[];
  carry: number;
}

/** Periods above twice the longest lag all give the same weights, so the tables can stop there. */
export function reachablePeriod(period: number, longestLag: number): number {
  return Math.min(period, 2 * longestLag);
}

export function createDecay(alphas: ThreedxAlphas, fullPeriod: number, longestLag: number): Decay {
  const period = reachablePeriod(fullPeriod, longestLag);
  const half = period >> 1;
  const recency = 1 - alphas.alpha;
  const seasonal = 1 - alphas.alphaSeasonal;
  // With b = 0 only whole periods count. Their common factor a^(m−1) cancels, and might underflow.
  const within = seasonal === 0 ? Math.ceil(recency) : recency;
  const run = (delay: number, length: number, scale: number, ageRatio: number, youthRatio: number): Run => ({
    delay,
    length,
    scale,
    byAge: powers(ageRatio, length),
    byYouth: powers(youthRatio, length),
  });
  const away = run(0, half, seasonal, within * seasonal, 1);
  const back = run(half, period - half, powers(within, half)[half], within, seasonal);
  const carry = powers(recency, period)[period] * (1 - alphas.alphaSeasonalDecay);
  return { period, runs: half > 0 ? [away, back] : [back], carry };
}

function powers(base: number, highest: number): number[] {
  const table = [1];
  for (let power = base; table.length <= highest; power *= base) {
    if (power < NEGLIGIBLE_POWER) power = 0;
    table.push(power);
  }
  return table;
}

/** The unnormalised weights of lags 1 … count. */
export function lagWeights({ period, runs, carry }: Decay, count: number): Float64Array {
  const weights = scratch(count);
  for (const { delay, length, scale, byAge, byYouth } of runs) {
    for (let age = 0; age < length && delay + age < count; age++) {
      weights[delay + age] = scale * (byAge[age] * byYouth[length - 1 - age]);
    }
  }
  for (let index = period; index < count; index++) weights[index] = carry * weights[index - period];
  return weights;
}
