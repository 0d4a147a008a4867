import { addMultiple } from "@pathcast/core/kit";
import type { Ridge } from "./ridge";

/** Parts whose variance is below this share of the first one's are dropped. */
const NEGLIGIBLE = 1e-4;
const MOST_PARTS = 12;

/**
 * The errors of some coefficients, as independent parts: in each, every coefficient moves by so much for one standard
 * deviation. They are the columns of a pivoted Cholesky factor of the coefficients' covariance.
 */
export function independentErrors({ coefficients, noise, solve }: Ridge, chosen: number[]): Float64Array[] {
  const covariance = chosen.map((index) => {
    const column = solve(new Float64Array(coefficients.length).fill(noise, index, index + 1));
    return Float64Array.from(chosen, (other) => column[other]);
  });
  const parts: Float64Array[] = [];
  let least = 0;
  while (parts.length < Math.min(MOST_PARTS, chosen.length)) {
    const variances = covariance.map((row, index) => row[index]);
    const largest = Math.max(...variances);
    if (!(largest > least)) break;
    least ||= NEGLIGIBLE * largest;
    const part = covariance[variances.indexOf(largest)].map((value) => value / Math.sqrt(largest));
    for (const [index, row] of covariance.entries()) addMultiple(row, part, -part[index]);
    parts.push(part);
  }
  return parts;
}
