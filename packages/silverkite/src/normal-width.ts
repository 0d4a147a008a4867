/**
 * The z for which a standard normal lies within ±z with probability `coverage`, by Newton's method on
 * Φ(z) − ½ = φ(z)·(z + z³/3 + z⁵/(3·5) + …). That function is concave, so the steps only go up.
 */
export function normalHalfWidth(coverage: number): number {
  let z = 0;
  // Near 8, Φ is 1 to the last digit.
  for (let step = 1; step > 1e-12 && z < 8; z += step) {
    let series = 0;
    for (let term = z, odd = 3; series + term > series; odd += 2) {
      series += term;
      term *= (z * z) / odd;
    }
    const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
    step = coverage / 2 / density - series;
  }
  return z;
}
