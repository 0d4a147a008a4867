/** `totals[row]` is the sum of the values before `row`. */
export function runningTotals(values: Float64Array): Float64Array {
  const totals = new Float64Array(values.length + 1);
  for (let row = 0; row < values.length; row++) totals[row + 1] = totals[row] + values[row];
  return totals;
}

/** The mean of the `width` rows before `end`, or of as many as there are. `end` is at least 1. */
export function meanBefore(totals: Float64Array, end: number, width: number): number {
  const start = Math.max(0, end - width);
  return (totals[end] - totals[start]) / (end - start);
}

/** The centred moving average. Within half a `width` of either end it goes on along the slope there. */
export function centredMeans(totals: Float64Array, width: number): Float64Array {
  const length = totals.length - 1;
  const means = new Float64Array(length);
  const half = width >> 1;
  if (length <= 2 * half) return means.fill(totals[length] / length);
  for (let row = half; row < length - half; row++) {
    const wide = totals[row + half + 1] - totals[row - half];
    const narrow = width % 2 === 1 ? wide : totals[row + half] - totals[row - half + 1];
    means[row] = (wide + narrow) / (2 * width);
  }
  const last = length - half - 1;
  const reach = Math.min(width, last - half);
  // Dividing by the whole width shrinks a slope that was measured over fewer rows.
  const firstSlope = (means[half + reach] - means[half]) / width;
  const lastSlope = (means[last] - means[last - reach]) / width;
  for (let offset = 1; offset <= half; offset++) {
    means[half - offset] = means[half] - offset * firstSlope;
    means[last + offset] = means[last] + offset * lastSlope;
  }
  return means;
}

/** At most 16 values, which are sorted only as far as they are asked for. */
export class Few {
  count = 0;
  readonly values = new Float64Array(16);
  private readonly sorted = new Float64Array(16);
  private sortedCount = 0;

  clear(): void {
    this.count = 0;
    this.sortedCount = 0;
  }

  add(value: number): void {
    this.values[this.count++] = value;
  }

  /** The quantile of the first `most` values, of which there must be one. `most` may not fall from call to call. */
  quantile(most: number, probability: number): number {
    const { values, sorted } = this;
    const count = Math.min(most, this.count);
    for (let index = this.sortedCount; index < count; index++) {
      const value = values[index];
      let place = index;
      for (; place > 0 && sorted[place - 1] > value; place--) sorted[place] = sorted[place - 1];
      sorted[place] = value;
    }
    this.sortedCount = count;
    const position = (count - 1) * probability;
    const below = position | 0;
    return sorted[below] + (position - below) * (sorted[Math.min(below + 1, count - 1)] - sorted[below]);
  }
}

/** Far below any real noise in a window's rows, and far above their rounding. */
export const TINY = 1e-5;

/** Weights that sum to 1 and fall steeply with each error. */
export function weighByErrors(errors: readonly number[], sharpness: number): number[] {
  const least = Math.min(...errors) + TINY;
  const weights = errors.map((error) => (least / (error + TINY)) ** sharpness);
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}
