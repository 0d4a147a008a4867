/** A member whose errors are 19% larger than another's gets half its weight. */
const SHARPNESS = 4;

/** The weights, scaled to sum to 1. */
export function normalize(weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}

/** Each model's mean of |error|^`power` over the rows that all of them predict; NaN if there are none. */
export function sharedErrors(
  values: Float64Array,
  fitted: readonly ArrayLike<number>[],
  power = 1,
): number[] {
  const totals = fitted.map(() => 0);
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (!fitted.every((own) => Number.isFinite(values[row] - own[row]))) continue;
    for (const [index, own] of fitted.entries()) totals[index] += Math.abs(values[row] - own[row]) ** power;
    count++;
  }
  return totals.map((total) => total / count);
}

/** Weights that fall steeply with a model's error. Those without any error share all the weight. */
export function weighByErrors(errors: readonly number[]): number[] {
  const least = Math.min(...errors);
  return normalize(errors.map((error) => (error > least ? (least / error) ** SHARPNESS : 1)));
}
