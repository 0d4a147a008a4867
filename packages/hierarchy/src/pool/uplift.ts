import { mean, median, symmetricSolver } from "@pathcast/core/kit";
import type { Placed } from "../types";
import { type EventTerm, encodeEvents } from "./events";

/** An event's row is compared with the ordinary rows up to this many seasons before and after it. */
const REACH = 3;
/** Series are taken to differ by at least this share of an effect, however alike the peers seem. */
const LEAST_DIFFERENCE = 0.15;
/** No event is taken to multiply or divide a series by more than e to this power, unless it shuts it. */
export const MAX_LOG_EFFECT = 6;
const NEWTON_STEPS = 12;

/** What one series shows of its events. Values are in units of its mean. */
export interface Evidence {
  rows: { value: number; ordinary: number; terms: number[] }[];
  /** How many separate runs of rows those are. */
  episodes: number;
  /** The variance of an ordinary row about its neighbours, over its value. */
  noise: number;
}

/** What events do to a group of series. */
export interface Uplift {
  /** The log of the factor by which a unit of each term multiplies a series. */
  effects: Float64Array;
  /** The variance among series of the multiple of those effects that each has. */
  variance: number;
}

/** Compares each row of an event with the nearest ordinary rows at the same point of the season. */
export function gatherEvidence({ series }: Placed, terms: readonly EventTerm[], period: number): Evidence {
  const { values } = series;
  const events = encodeEvents(terms, series.regressors, values.length);
  const isEvent = Uint8Array.from(values, (_, row) => Number(events.some((term) => term[row] !== 0)));
  const size = mean(values);
  const evidence: Evidence = { rows: [], episodes: 0, noise: 0 };
  let squares = 0;
  let expected = 0;
  for (let row = 0; row < values.length; row++) {
    let total = 0;
    let count = 0;
    for (let seasons = 1; seasons <= REACH && count < 2; seasons++) {
      for (let near = row - seasons * period; near <= row + seasons * period; near += 2 * seasons * period) {
        if (isEvent[near] !== 0 || Number.isNaN(values[near])) continue;
        total += values[near];
        count++;
      }
    }
    const [value, ordinary] = [values[row] / size, total / count / size];
    if (Number.isNaN(value + ordinary)) continue;
    if (isEvent[row]) {
      evidence.rows.push({ value, ordinary, terms: events.map((term) => term[row]) });
      if (!isEvent[row - 1]) evidence.episodes++;
    } else {
      squares += (value - ordinary) ** 2;
      expected += ordinary;
    }
  }
  evidence.noise = squares / expected || 0;
  return evidence;
}

/** The effects that fit all the peers' events best, by Poisson regression, and how much the peers differ. */
export function poolUplift(peers: readonly Evidence[], size: number): Uplift {
  const effects = poissonEffects(
    peers.flatMap(({ rows }) => rows),
    size,
  );
  const multiples = peers.map((peer) => ownMultiple(peer, effects)).filter(({ doubt }) => doubt < Infinity);
  const squares = multiples.map(
    ({ multiple, doubt }) => (multiple - 1) ** 2 / (doubt + LEAST_DIFFERENCE ** 2),
  );
  // Half of a squared standard normal number's draws are below 0.455.
  const excess = median(squares) / 0.455;
  const doubt = median(multiples.map(({ doubt }) => doubt));
  const variance = Math.max(LEAST_DIFFERENCE ** 2, excess * (doubt + LEAST_DIFFERENCE ** 2) - doubt || 0);
  return { effects, variance };
}

/** A series' multiple of its peers' effects: nearer to its own estimate the more of them it has seen. */
export function shrunkMultiple(
  own: Evidence,
  { effects, variance }: Uplift,
): { mean: number; deviation: number } {
  const { multiple, doubt } = ownMultiple(own, effects);
  const trust = variance / (variance + doubt);
  return { mean: 1 + (trust * (multiple - 1) || 0), deviation: Math.sqrt((1 - trust) * variance) };
}

/** For each row, the log of the factor by which its events multiply a typical series. */
export function logUplift(events: readonly Float64Array[], effects: Float64Array): Float64Array {
  return events[0].map((_, row) =>
    hold(events.reduce((sum, term, index) => sum + term[row] * effects[index], 0)),
  );
}

function ownMultiple({ rows, episodes, noise }: Evidence, effects: Float64Array) {
  const scored = rows.map((row) => ({ ...row, terms: [hold(inner(row.terms, effects))] }));
  const [multiple] = poissonEffects(scored, 1);
  let information = 0;
  for (const { ordinary, terms } of scored) information += ordinary * Math.exp(terms[0]) * terms[0] ** 2;
  // One promotion differs from the next, so its rows are not so many separate pieces of evidence.
  const doubt = noise / information + LEAST_DIFFERENCE ** 2 / Math.max(1, episodes);
  return { multiple, doubt: information > 0 ? doubt : Infinity };
}

/** Solves Σ terms × (value − ordinary × exp(terms · effects)) = 0 by damped Newton steps. */
function poissonEffects(rows: Evidence["rows"], size: number): Float64Array {
  const effects = new Float64Array(size);
  for (let round = 0; round < NEWTON_STEPS; round++) {
    const slope = new Float64Array(size);
    const curvature = new Float64Array(size * size);
    for (const { value, ordinary, terms } of rows) {
      const expected = ordinary * Math.exp(hold(inner(terms, effects)));
      for (let first = 0; first < size; first++) {
        slope[first] += terms[first] * (value - expected);
        for (let second = 0; second <= first; second++) {
          curvature[first * size + second] += terms[first] * terms[second] * expected;
        }
      }
    }
    const change = symmetricSolver(curvature, size)(slope);
    const largest = rows.reduce((most, { terms }) => Math.max(most, Math.abs(inner(terms, change))), 0);
    for (let index = 0; index < size; index++) effects[index] += change[index] / Math.max(1, largest);
    if (!(largest > 1e-4)) break;
  }
  return effects;
}

function inner(terms: readonly number[], effects: Float64Array): number {
  let total = 0;
  for (let index = 0; index < terms.length; index++) total += terms[index] * effects[index];
  return total;
}

function hold(logEffect: number): number {
  return Math.max(-MAX_LOG_EFFECT, Math.min(MAX_LOG_EFFECT, logEffect));
}
