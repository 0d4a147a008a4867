import { createRandom, type Random } from "@pathcast/core";
import { dot, randomIndex, randomNormal } from "@pathcast/core/kit";

/** A power of 2, so that any odd stride visits every place before it repeats one. */
const POOL = 8192;
/** A place in the pool is taken modulo its size by this mask. */
export const PLACE_MASK = POOL - 1;
/** One start and one stride serve at most this many draws. */
export const RUN = 512;

let pool: Float64Array | undefined;

/**
 * Standard normal draws, which are several times faster to read than to make. Read them from a random
 * start and by a random stride: the nth draws of different runs are then independent.
 */
export function normalPool(): Float64Array {
  pool ??= makePool();
  return pool;
}

export const randomStart = (random: Random) => randomIndex(random, POOL);
export const randomStride = (random: Random) => 2 * randomIndex(random, POOL / 2) + 1;

/** `count` normal draws with this standard deviation. */
export function drawNormals(count: number, deviation: number, random: Random): Float64Array {
  const normals = normalPool();
  const draws = new Float64Array(count);
  for (let from = 0; from < count; from += RUN) {
    const [start, stride] = [randomStart(random), randomStride(random)];
    for (let index = from; index < Math.min(count, from + RUN); index++)
      draws[index] = deviation * normals[(start + index * stride) & PLACE_MASK];
  }
  return draws;
}

/** Its mean is exactly 0 and its variance exactly 1, or their errors would add up along a path. */
function makePool(): Float64Array {
  const random = createRandom("normals");
  const draws = new Float64Array(POOL).map(() => randomNormal(random));
  const mean = draws.reduce((total, draw) => total + draw) / POOL;
  const centred = draws.map((draw) => draw - mean);
  const deviation = Math.sqrt(dot(centred, centred) / POOL);
  return centred.map((draw) => draw / deviation);
}
