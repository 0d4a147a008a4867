import type { Simulation } from "@pathcast/core/kit";
import type { TulipFamily } from "./options";
import { type TulipParams, updatesSeason } from "./params";
import type { States } from "./recursion";
import { combine, remove } from "./season";
import type { DrawShocks } from "./shocks";

/** The options that tulip adds to `predict`, which draws 10,000 paths by default. */
export interface TulipPredictOptions {
  /** Draws shocks from this family at the fitted `sigma`, or with `"bootstrap"` from the residuals. */
  family?: TulipFamily | "bootstrap";
  /**
   * Whether a shock of more than 3 MADs of the residuals shows in its own step only, rather than
   * moving the path's states. True by default, whatever the fit used.
   */
  removeAnomalies?: boolean;
}

/** What carries a series on from its last row. */
export interface Dynamics {
  params: TulipParams;
  multiplicative: boolean;
  start: States;
}

/** The states of many paths, side by side. */
class Paths {
  readonly #dynamics: Dynamics;
  readonly #levels: Float64Array;
  readonly #trends: Float64Array;
  /** One stretch for each phase that the horizon reaches. */
  readonly #seasons: Float64Array;

  constructor(dynamics: Dynamics, samples: number, horizon: number) {
    this.#dynamics = dynamics;
    this.#levels = new Float64Array(samples).fill(dynamics.start.level);
    this.#trends = new Float64Array(samples).fill(dynamics.start.trend);
    const { season } = dynamics.start;
    const phases = Math.min(season.length, horizon);
    this.#seasons = new Float64Array(phases * samples);
    for (let phase = 0; phase < phases; phase++) this.#seasonsAt(phase).fill(season[phase]);
  }

  /** Writes each path's prediction for `step`, plus its shock. */
  predict(step: number, shocks: Float64Array, into: Float64Array): void {
    const { multiplicative } = this.#dynamics;
    const levels = this.#levels;
    const trends = this.#trends;
    const seasons = this.#seasonsAt(step);
    for (let path = 0; path < into.length; path++) {
      into[path] = combine(multiplicative, levels[path] + trends[path], seasons[path]) + shocks[path];
    }
  }

  /** Moves each path on with its value, or with its prediction if its shock was larger than `limit`. */
  advance(step: number, values: Float64Array, shocks: Float64Array, limit: number): void {
    const { multiplicative, params } = this.#dynamics;
    const { alpha, oneMinusAlpha, beta, oneMinusBeta, gamma, oneMinusGamma } = params;
    const seasonMoves = updatesSeason(params);
    const levels = this.#levels;
    const trends = this.#trends;
    const seasons = this.#seasonsAt(step);
    for (let path = 0; path < values.length; path++) {
      const season = seasons[path];
      const base = levels[path] + trends[path];
      const value = Math.abs(shocks[path]) > limit ? combine(multiplicative, base, season) : values[path];
      // A floor at 0 can bring a multiplicative state to 0, and then the value says nothing about the other.
      const seenLevel = multiplicative && season === 0 ? base : remove(multiplicative, value, season);
      const seenSeason = multiplicative && base === 0 ? season : remove(multiplicative, value, base);
      const level = alpha * seenLevel + oneMinusAlpha * base;
      trends[path] = beta * (level - levels[path]) + oneMinusBeta * trends[path];
      levels[path] = level;
      if (seasonMoves) seasons[path] = gamma * seenSeason + oneMinusGamma * season;
    }
  }

  #seasonsAt(step: number): Float64Array {
    const samples = this.#levels.length;
    const first = (step % this.#dynamics.start.season.length) * samples;
    return this.#seasons.subarray(first, first + samples);
  }
}

/** Draws all the paths, a step at a time. A shock larger than `limit` does not move its path's states. */
export function simulatePaths(
  dynamics: Dynamics,
  simulation: Simulation,
  draw: DrawShocks,
  limit: number,
): void {
  const { horizon, samples, random, step, record } = simulation;
  const paths = new Paths(dynamics, samples, horizon);
  const shocks = new Float64Array(samples);
  for (let index = 0; index < horizon; index++) {
    draw(shocks, random);
    paths.predict(index, shocks, step(index));
    paths.advance(index, record(index), shocks, limit);
  }
}

/** The path without shocks. */
export function quietPath(dynamics: Dynamics, horizon: number): Float64Array {
  const path = new Paths(dynamics, 1, horizon);
  const [noShock, value] = [new Float64Array(1), new Float64Array(1)];
  return new Float64Array(horizon).map((_, step) => {
    path.predict(step, noShock, value);
    path.advance(step, value, noShock, Infinity);
    return value[0];
  });
}
