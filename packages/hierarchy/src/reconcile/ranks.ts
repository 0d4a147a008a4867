/** Scores are told apart to this precision, and held within this many standard deviations. */
const RESOLUTION = 2 ** 16;
const REACH = 64;

/** Deals out a step's samples to the paths in the order of their scores. */
export class Ranks {
  readonly #normal: Float64Array;
  readonly #keys: Float64Array;
  readonly #sorted: Float64Array;

  constructor(samples: number) {
    // Tukey's lambda distribution with λ = 0.14 has nearly the normal's quantiles.
    const shape = new Float64Array(samples).map((_, rank) => {
      const share = (rank + 0.5) / samples;
      return share ** 0.14 - (1 - share) ** 0.14;
    });
    const size = Math.sqrt(shape.reduce((squares, value) => squares + value * value, 0) / samples) || 1;
    this.#normal = shape.map((value) => value / size);
    this.#keys = new Float64Array(samples);
    this.#sorted = new Float64Array(samples);
  }

  /** How much sorted samples rise with a normal score: their standard deviation if they are normal, else less. */
  slope(sorted: Float64Array): number {
    const middle = sorted[sorted.length >> 1];
    let total = 0;
    for (let rank = 0; rank < sorted.length; rank++) total += (sorted[rank] - middle) * this.#normal[rank];
    return total / sorted.length;
  }

  /** Reorders sorted samples in place, so that the path with the lowest score has the lowest, and so on. */
  deal(samples: Float64Array, scores: Float32Array): void {
    const count = samples.length;
    const keys = this.#keys;
    // The path's number rides in the key, because sorting with a comparator is several times slower.
    for (let path = 0; path < count; path++) {
      const score = Math.max(-REACH, Math.min(REACH, scores[path] || 0));
      keys[path] = Math.floor((score + REACH) * RESOLUTION) * count + path;
    }
    keys.sort();
    this.#sorted.set(samples);
    for (let rank = 0; rank < count; rank++) {
      samples[keys[rank] - Math.floor(keys[rank] / count) * count] = this.#sorted[rank];
    }
  }
}
