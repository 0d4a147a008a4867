// Random processes of about unit size. Each adds `size` times itself to `target`.
import type { Chance } from "../chance";

/** Shocks that are normal, heavy-tailed or skewed. */
export function shockSource(chance: Chance): () => number {
  const kind = chance.random();
  if (kind < 0.45) return () => chance.normal();
  const [share, size] = [chance.size(0.01, 0.2), chance.size(1.5, 4)];
  const lean = kind < 0.8 ? 0 : chance.normal();
  return () => (chance.happens(share) ? size * (chance.normal() + lean) : 0.85 * chance.normal());
}

/** Shocks that fade over `rows`. */
export function addFading(target: Float64Array, chance: Chance, size: number, rows: number): Float64Array {
  const shock = shockSource(chance);
  const kept = Math.exp(-1 / rows);
  const fresh = size * Math.sqrt(1 - kept * kept);
  let state = size * chance.normal();
  for (let row = 0; row < target.length; row++) {
    state = kept * state + fresh * shock();
    target[row] += state;
  }
  return target;
}

/** A smooth curve that turns about every `rows`, and with a `period` swings as it goes. */
export function addSmooth(
  target: Float64Array,
  chance: Chance,
  size: number,
  rows: number,
  period = Infinity,
) {
  const kept = Math.exp(-1 / rows);
  const first = 2 * kept * Math.cos((2 * Math.PI) / period);
  const second = -kept * kept;
  const fresh = size * Math.sqrt(((1 + second) * ((1 - second) ** 2 - first * first)) / (1 - second));
  let state = size * chance.normal();
  let before = state;
  for (let row = 0; row < target.length; row++) {
    const next = first * state + second * before + fresh * chance.normal();
    before = state;
    state = next;
    target[row] += state;
  }
  return target;
}

export function addWalk(target: Float64Array, chance: Chance, size: number): void {
  const shock = shockSource(chance);
  for (let row = 0, level = 0; row < target.length; row++) {
    level += size * shock();
    target[row] += level;
  }
}

/** A trend whose slope drifts or breaks about every `rows`. */
export function addTrend(target: Float64Array, chance: Chance, size: number, rows: number): void {
  const drift = chance.happens(0.7) ? chance.normal() + 0.5 : 0;
  const wander = chance.size(0.1, 1.5);
  const breaks = chance.happens(0.35);
  const slopes = breaks ? undefined : addFading(new Float64Array(target.length), chance, wander, rows);
  for (let row = 0, level = 0, slope = wander * chance.normal(); row < target.length; row++) {
    if (slopes) slope = slopes[row];
    else if (chance.happens(1 / rows)) slope = wander * chance.normal();
    level += size * (drift + slope);
    target[row] += level;
  }
}

/** Events that come about every `gap` rows and last about `rows`, then stop or fade. */
export function addEvents(
  target: Float64Array,
  chance: Chance,
  size: number,
  gap: number,
  rows: number,
): void {
  const lean = 1.5 * chance.normal();
  const fades = chance.happens(0.5);
  const wait = (mean: number) => -mean * Math.log(1 - chance.random());
  for (let start = Math.floor(wait(gap)); start < target.length; start += 1 + Math.floor(wait(gap))) {
    const height = size * (chance.normal() + lean) * chance.size(0.5, 2);
    const lasts = Math.max(1, Math.round(wait(rows)));
    const end = Math.min(target.length, start + (fades && lasts > 1 ? 4 : 1) * lasts);
    for (let row = start; row < end; row++)
      target[row] += fades ? height * Math.exp((start - row) / lasts) : height;
  }
}

/** Makes calm and wild stretches of about `rows` each. */
export function varyVolatility(target: Float64Array, chance: Chance, rows: number): void {
  const logs = addFading(new Float64Array(target.length), chance, chance.size(0.15, 0.7), rows);
  for (let row = 0; row < target.length; row++) target[row] *= Math.exp(Math.min(2, logs[row]));
}

/** A row at which something changes for good. Late rows are likelier, since only they leave the forecast in doubt. */
export function changeRow(chance: Chance, length: number): number {
  return Math.floor(length * (1 - chance.size(0.04, 0.9)));
}

/** Makes the values several times larger or smaller from some row on. */
export function shiftVolatility(target: Float64Array, chance: Chance): void {
  const factor = chance.size(1.5, 5) ** (chance.happens(0.5) ? 1 : -1);
  for (let row = changeRow(chance, target.length); row < target.length; row++) target[row] *= factor;
}
