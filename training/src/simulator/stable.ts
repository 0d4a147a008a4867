import type { Seasons } from "../../../packages/neural/src/inputs/window";
import type { Chance } from "../chance";
import { addFading, shiftVolatility } from "./processes";
import { drawShape } from "./seasons";
import { toCounts } from "./values";

/**
 * A series whose law never changes: a level, a line or steady growth, with fixed seasons and noise.
 * Without these the network would allow for a shift of level, however long none had come.
 */
export function simulateStable(chance: Chance, { short, long }: Seasons, length: number): Float64Array {
  const noise = new Float64Array(length);
  if (chance.happens(0.75)) for (let row = 0; row < length; row++) noise[row] = chance.normal();
  else addFading(noise, chance, 1, chance.size(0.3, 5));
  if (chance.happens(0.37)) shiftVolatility(noise, chance);
  const season = new Float64Array(length);
  if (short > 1 && chance.happens(0.55)) addFixedSeason(season, chance, chance.size(0.3, 15), short);
  if (long > 0 && chance.happens(0.15)) addFixedSeason(season, chance, chance.size(0.3, 6), long);

  const kind = chance.random();
  if (kind < 0.25) {
    const [rate, size] = [chance.size(0.03, 300), chance.size(0.02, 0.1)];
    return toCounts(
      season.map((own) => rate * Math.exp(Math.min(3, size * own))),
      chance,
      0.7,
    );
  }
  if (kind < 0.5) {
    const growth = chance.size(0.3, 5) * (chance.happens(0.9) ? 1 : -1);
    const size = chance.size(0.003, 0.06);
    return noise.map((own, row) => Math.exp((growth * row) / length + size * (own + season[row])));
  }
  const rise = kind < 0.75 ? 0 : chance.size(2, 2000) * (chance.happens(0.8) ? 1 : -1);
  const start = chance.happens(0.15) ? chance.normal() : chance.size(4, 1000) + Math.max(0, -rise);
  return noise.map((own, row) => start + (rise * row) / length + own + season[row]);
}

function addFixedSeason(target: Float64Array, chance: Chance, size: number, period: number): void {
  const shape = drawShape(chance, period);
  for (let row = 0; row < target.length; row++)
    target[row] += size * shape[Math.round((row * shape.length) / period) % shape.length];
}
