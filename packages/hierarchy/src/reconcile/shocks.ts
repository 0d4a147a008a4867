import { createRandom, type Seed, seriesSeed } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { endOf, type Placed } from "../types";

/** The latest rows, on which members' errors are compared. */
const WINDOW = 120;
/** Errors are held within this many times their mean size, so that one holiday does not decide. */
const CLIP = 3;
/** So many rows' worth of doubt keeps a handful of rows from showing a perfect correlation. */
const DOUBT = 2;
/** How fast a cheap forecast follows the change from one season to the next. */
const DRIFT_RATE = 0.25;

/**
 * For each member, `samples` standard normal numbers that are correlated across members as their past
 * errors are. Each is one random mixture of the past rows, the same for all, so no matrix is needed.
 */
export function correlatedShocks(
  members: readonly Placed[],
  { period, samples, seed }: { period: number; samples: number; seed: Seed | undefined },
): Float32Array {
  const end = members.reduce((most, member) => Math.max(most, endOf(member)), 0);
  const lag = end >= 3 * period ? period : 1;
  const rows = Math.max(0, Math.min(WINDOW, end - lag));
  const shared = createRandom(seriesSeed(seed, "mixtures of past rows"));
  const mixtures = new Float64Array(rows * samples).map(() => randomNormal(shared));
  const shocks = new Float32Array(members.length * samples);
  const drawn = new Float64Array(samples);
  for (const [index, member] of members.entries()) {
    const errors = recentErrors(member, lag, end - rows, end);
    const known = errors.reduce((count, error) => count + Number(!Number.isNaN(error)), 0);
    const random = createRandom(seriesSeed(seed, `own shocks of ${member.id}`));
    const ownWeight = Math.sqrt(DOUBT + rows - known);
    for (let path = 0; path < samples; path++) drawn[path] = ownWeight * randomNormal(random);
    for (let row = 0; row < rows; row++) {
      const error = errors[row];
      if (!error) continue;
      const start = row * samples;
      for (let path = 0; path < samples; path++) drawn[path] += error * mixtures[start + path];
    }
    shocks.set(drawn, index * samples);
    standardize(shocks, index * samples, samples);
  }
  return shocks;
}

/** The errors of a seasonal naive forecast with drift on the shared rows [first, end), with a mean square of 1. */
function recentErrors({ from, series }: Placed, lag: number, first: number, end: number): Float64Array {
  const { values } = series;
  const errors = new Float64Array(end - first).fill(Number.NaN);
  let drift = Number.NaN;
  let total = 0;
  let known = 0;
  for (let row = Math.max(lag, first - from); row < values.length; row++) {
    const change = values[row] - values[row - lag];
    if (Number.isNaN(change)) continue;
    if (Number.isNaN(drift)) drift = change;
    errors[from + row - first] = change - drift;
    total += Math.abs(change - drift);
    known++;
    drift += DRIFT_RATE * (change - drift);
  }
  const held = errors.map((error) => Math.max(-CLIP, Math.min(CLIP, error / (total / known))));
  const size = Math.sqrt(held.reduce((squares, error) => squares + (error * error || 0), 0) / known);
  return held.map((error) => error / size);
}

/** Gives `count` numbers from `start` a mean of 0 and, unless they are all equal, a variance of 1. */
export function standardize(values: Float32Array, start: number, count: number): void {
  const end = start + count;
  let total = 0;
  let squares = 0;
  for (let index = start; index < end; index++) {
    total += values[index];
    squares += values[index] * values[index];
  }
  const mean = total / count;
  const variance = squares / count - mean * mean;
  const scale = variance > 0 ? 1 / Math.sqrt(variance) : 0;
  for (let index = start; index < end; index++) values[index] = (values[index] - mean) * scale;
}
