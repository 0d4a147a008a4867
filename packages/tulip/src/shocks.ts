import type { Random } from "@pathcast/core";
import { randomCauchy, randomIndex, randomNormal } from "@pathcast/core/kit";
import type { TulipFamily } from "./options";

/** Fills an array with shocks. */
export type DrawShocks = (shocks: Float64Array, random: Random) => void;

export function shocksFrom(
  family: TulipFamily | "bootstrap",
  sigma: number,
  residuals: Float64Array,
): DrawShocks {
  if (family === "student") return (shocks, random) => drawStudent(shocks, random, sigma);
  return (shocks, random) => {
    for (let path = 0; path < shocks.length; path++) {
      if (family === "norm") shocks[path] = sigma * randomNormal(random);
      else if (family === "cauchy") shocks[path] = sigma * randomCauchy(random);
      else shocks[path] = residuals[randomIndex(random, residuals.length)];
    }
  };
}

/** Just above the largest value of x·(1 + x²/5)^(−3/2), at x² = 5/2. */
const HALF_WIDTH = 0.8607;

/**
 * Student's t with 5 degrees of freedom, by the ratio of uniforms (Kinderman and Monahan, 1977). Its
 * density is proportional to (1 + x²/5)^−3, so the test needs no logarithm or root. Three tries in four pass.
 */
function drawStudent(shocks: Float64Array, random: Random, sigma: number): void {
  for (let path = 0; path < shocks.length; ) {
    const height = 1 - random();
    const x = (HALF_WIDTH * (2 * random() - 1)) / height;
    const base = 1 + 0.2 * x * x;
    // A failed try is overwritten, which is faster than a branch that cannot be predicted.
    shocks[path] = sigma * x;
    path += Number(height * height * base * base * base <= 1);
  }
}
