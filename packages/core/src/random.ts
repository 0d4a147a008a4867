/// <reference path="./seedrandom.d.ts" />
import alea from "seedrandom/lib/alea.js";
import xor128 from "seedrandom/lib/xor128.js";
import { invalidOption } from "./checks";

/** A source of uniform numbers in [0, 1), called like `Math.random`. */
export type Random = () => number;

/** The number 7 and the string "7" are the same seed. */
export type Seed = number | string;

const DEFAULT_SEED = 1;

/**
 * A repeatable random source: seedrandom's xor128. Its own seeding is linear, so that neighbouring
 * seeds would give related streams; alea's hash of the seed fills its state instead.
 */
export function createRandom(seed: Seed = DEFAULT_SEED): Random {
  const hash = alea(checkSeed(seed));
  return xor128(0, { state: { x: hash.int32(), y: hash.int32(), z: hash.int32(), w: hash.int32() | 1 } });
}

/**
 * The seed of one series among many. It depends only on the run's seed and the series' id, so order
 * and threads change nothing. A series without an id keeps the run's seed.
 */
export function seriesSeed(seed: Seed | undefined, id: string | undefined): Seed {
  const base = checkSeed(seed ?? DEFAULT_SEED);
  return id ? JSON.stringify([base, id]) : base;
}

function checkSeed(seed: unknown): string {
  if (typeof seed === "string" || Number.isFinite(seed)) return String(seed);
  throw invalidOption("seed", "a finite number or a string", seed);
}
