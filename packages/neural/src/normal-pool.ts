import { createRandom, type Random } from "@pathcast/core";
import { dot, randomIndex, randomNormal } from "@pathcast/core/kit";

/** A power of 2, so that any odd stride visits every place before it repeats one. */
const POOL = 8192;
/** One start and one stride serve this many draws. */
const RUN = 512;

let pool: Float64Array | undefined;

/**
 * Fills `target` with standard normal draws, several times faster than drawing each. They are read from
 * a fixed pool, from a random start and by a random stride, so one place's draws from call to call are independent.
 */
export function fillWithNormals(target: Float64Array, random: Random): Float64Array {
  pool ??= makePool();
  const normals = pool;
  for (let from = 0; from < target.length; from += RUN) {
    const to = Math.min(target.length, from + RUN);
    const stride = 2 * randomIndex(random, POOL / 2) + 1;
    for (let index = from, place = randomIndex(random, POOL); index < to; index++) {
      target[index] = normals[place];
      place = (place + stride) & (POOL - 1);
    }
  }
  return target;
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
