/// <reference path="./seedrandom.d.ts" />
import alea from "seedrandom/lib/alea.js";
import { invalidOption } from "./checks";

/** A source of uniform numbers in [0, 1), called like `Math.random`. */
export type Random = () => number;

/** The number 7 and the string "7" are the same seed. */
export type Seed = number | string;

const DEFAULT_SEED = 1;

/**
 * A repeatable random source: Marsaglia's xorshift128. That is linear, so neighbouring seeds would give
 * related streams if they were its state; seedrandom's alea hashes the seed into one.
 */
export function createRandom(seed: Seed = DEFAULT_SEED): Random {
  const { int32 } = alea(checkSeed(seed));
  let x = int32();
  let y = int32();
  let z = int32();
  let w = int32() | 1;
  // The stream of seedrandom's xor128, whose module is slower and adds 0.2 kB to a bundle.
  return () => {
    const mixed = x ^ (x << 11);
    x = y;
    y = z;
    z = w;
    w ^= (w >>> 19) ^ mixed ^ (mixed >>> 8);
    return (w >>> 0) / 2 ** 32;
  };
}

/**
 * The seed of one series among many. It depends only on the run's seed and the series' id, so order
 * and threads change nothing. A series without an id keeps the run's seed.
 */
export function seriesSeed(seed: Seed | undefined, id: string | undefined): Seed {
  const base = checkSeed(seed ?? DEFAULT_SEED);
  return id ? JSON.stringify([base, id.normalize()]) : base;
}

function checkSeed(seed: unknown): string {
  if (typeof seed === "string" || Number.isFinite(seed)) return String(seed);
  throw invalidOption("seed", "a finite number or a string", seed);
}
