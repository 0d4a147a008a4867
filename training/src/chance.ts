import { createRandom, type Random, type Seed } from "@pathcast/core";
import { randomGamma, randomIndex, randomNormal } from "@pathcast/core/kit";

/** The draws that the simulator and the corpus need, from one seeded stream. */
export class Chance {
  readonly random: Random;

  constructor(seed: Seed) {
    this.random = createRandom(seed);
  }

  happens(probability: number): boolean {
    return this.random() < probability;
  }

  between(least: number, most: number): number {
    return least + (most - least) * this.random();
  }

  /** Uniform on a log scale. */
  size(least: number, most: number): number {
    return least * (most / least) ** this.random();
  }

  /** From `least` to `most`, both included. */
  whole(least: number, most: number): number {
    return least + randomIndex(this.random, most - least + 1);
  }

  normal(): number {
    return randomNormal(this.random);
  }

  /** A gamma draw with a mean of 1. */
  gamma(shape: number): number {
    return randomGamma(this.random, shape) / shape;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[randomIndex(this.random, items.length)];
  }

  weighted<Item extends { weight: number }>(items: readonly Item[]): Item {
    let rest = this.random() * items.reduce((total, { weight }) => total + weight, 0);
    for (const item of items) {
      rest -= item.weight;
      if (rest < 0) return item;
    }
    return items[0];
  }
}
