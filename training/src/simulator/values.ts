// From a latent series to the kinds of values that people record.
import { mean, standardDeviation } from "@pathcast/core/kit";
import { randomPoisson } from "../../../packages/core/src/math/distributions";
import type { Chance } from "../chance";

/** Counts around `rates`, which are Poisson's with the chance `plain`, and else more varied. */
export function toCounts(rates: Float64Array, chance: Chance, plain = 0.3): Float64Array {
  const shape = chance.happens(plain) ? 0 : chance.size(0.6, 40);
  return rates.map((rate) =>
    randomPoisson(chance.random, Math.max(0, rate) * (shape ? chance.gamma(shape) : 1)),
  );
}

export function toValues(latent: Float64Array, chance: Chance, cycle: number): Float64Array {
  const [centre, spread] = [mean(latent), standardDeviation(latent) || 1];
  const scores = latent.map((value) => (value - centre) / spread);
  const proportional = (least: number, most: number, level = 1) => {
    const size = chance.size(least, most);
    return scores.map((score) => level * Math.exp(size * Math.min(score, 5)));
  };
  const kind = chance.random();
  // A flat floor with bursts above it, as a server's metrics have.
  if (kind < (cycle > 24 ? 0.1 : 0.02))
    return proportional(1, 2.5, chance.size(0.002, 1)).map((burst) => 1 + burst);
  if (kind < 0.36) return proportional(0.04, 1.1);
  if (kind < 0.58) {
    const counts = toCounts(proportional(0.1, 1.2, chance.size(0.04, 100)), chance);
    return chance.happens(0.3) ? withStoppages(counts, chance, cycle) : counts;
  }
  if (kind < 0.65) {
    const lift = chance.between(-0.5, 1.5);
    return scores.map((score) => Math.max(0, score + lift));
  }
  if (kind < 0.68) {
    const [steepness, middle] = [chance.size(0.7, 4), chance.normal()];
    return scores.map((score) => 1 / (1 + Math.exp(steepness * (middle - score))));
  }
  if (kind < 0.695) {
    let total = 0;
    return proportional(0.1, 1.2).map((rise) => {
      total += rise;
      return total;
    });
  }
  if (kind < 0.72) return withStoppages(proportional(0.1, 0.8), chance, cycle);
  const lowest = scores.reduce((least, score) => Math.min(least, score));
  const lift = kind < 0.94 ? chance.size(0.1, 100) - lowest : chance.normal();
  const grain = chance.happens(0.08) ? chance.size(0.02, 0.7) : 0;
  return scores.map((score) => (grain ? Math.round((score + lift) / grain) : score + lift));
}

/** Stretches of zeros, as when a product is out of stock. */
function withStoppages(values: Float64Array, chance: Chance, cycle: number): Float64Array {
  const [stops, resumes] = [1 / (cycle * chance.size(4, 60)), 1 / (cycle * chance.size(0.15, 8))];
  let stopped = false;
  return values.map((value) => {
    if (chance.happens(stopped ? resumes : stops)) stopped = !stopped;
    return stopped ? 0 : value;
  });
}
