import type { Random } from "../random";
import { logGamma } from "./log-gamma";
import { randomNormal } from "./normal";

/** A whole number in [0, count). */
export function randomIndex(random: Random, count: number): number {
  return Math.floor(random() * count);
}

/** An index drawn in proportion to the weights whose running totals are `cumulative`. */
export function randomWeightedIndex(random: Random, cumulative: Float64Array): number {
  const target = random() * cumulative[cumulative.length - 1];
  let low = 0;
  let high = cumulative.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (cumulative[middle] > target) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A standard Cauchy draw. */
export function randomCauchy(random: Random): number {
  return Math.tan(Math.PI * (random() - 0.5));
}

/** A gamma draw of scale 1, by Marsaglia and Tsang's squeeze (2000). */
export function randomGamma(random: Random, shape: number): number {
  if (shape < 1) return randomGamma(random, shape + 1) * random() ** (1 / shape);
  const offset = shape - 1 / 3;
  const spread = 1 / Math.sqrt(9 * offset);
  for (;;) {
    const normal = randomNormal(random);
    const base = 1 + spread * normal;
    if (base <= 0) continue;
    const cube = base * base * base;
    const square = normal * normal;
    const uniform = random();
    if (uniform < 1 - 0.0331 * square * square) return offset * cube;
    if (Math.log(uniform) < 0.5 * square + offset * (1 - cube + Math.log(cube))) return offset * cube;
  }
}

/** A Poisson draw: by inversion below a mean of 10, else by Hörmann's transformed rejection (1993). */
export function randomPoisson(random: Random, mean: number): number {
  if (mean < 10) {
    let count = 0;
    let mass = Math.exp(-mean);
    for (let rest = random() - mass; rest > 0 && mass > 0; rest -= mass) mass *= mean / ++count;
    return count;
  }
  // Here the rejection test runs out of digits, and the skew is below 1e-5.
  if (mean > 1e10) return Math.round(mean + Math.sqrt(mean) * randomNormal(random));
  const width = 0.931 + 2.53 * Math.sqrt(mean);
  const bend = -0.059 + 0.02483 * width;
  const hatArea = 1.1239 + 1.1328 / (width - 3.4);
  const sureBelow = 0.9277 - 3.6224 / (width - 2);
  for (;;) {
    const position = random() - 0.5;
    const height = random();
    const margin = 0.5 - Math.abs(position);
    const count = Math.floor(((2 * bend) / margin + width) * position + mean + 0.43);
    if (margin >= 0.07 && height <= sureBelow) return count;
    if (count < 0 || (margin < 0.013 && height > margin)) continue;
    const logHat = Math.log((height * hatArea) / (bend / (margin * margin) + width));
    if (logHat <= count * Math.log(mean) - mean - logGamma(count + 1)) return count;
  }
}

/** A negative binomial draw with variance mean + mean²/size, as a gamma mixture of Poissons. */
export function randomNegativeBinomial(random: Random, mean: number, size: number): number {
  return mean === 0 ? 0 : randomPoisson(random, (randomGamma(random, size) * mean) / size);
}
