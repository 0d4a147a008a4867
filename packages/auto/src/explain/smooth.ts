// Smoothers that cost O(n) whatever their width, and pass over NaN.
import { fillMissing } from "@pathcast/core/kit";

/**
 * At each row, the line through all values by weights that fall by a factor e every `reach` rows.
 * With an `ownWeight` of 0 the row's own value is left out, which tells how well the line predicts.
 */
export function localLine(values: Float64Array, reach: number, ownWeight = 1): Float64Array {
  const rows = values.length;
  const fade = Math.exp(-1 / reach);
  // The weighted sums of 1, the distance, its square, the value, and the value times the distance.
  const sums = Array.from({ length: 5 }, () => new Float64Array(rows));
  for (const direction of [1, -1]) {
    let [weight, distance, square, total, moment] = [0, 0, 0, 0, 0];
    for (let row = direction > 0 ? 0 : rows - 1; row >= 0 && row < rows; row += direction) {
      square = fade * (square + 2 * distance + weight);
      distance = fade * (distance + weight);
      moment = fade * (moment + total);
      const own = Number.isNaN(values[row]) ? 0 : 1;
      weight = fade * weight + own;
      total = fade * total + (values[row] || 0);
      // Both passes hold the row itself.
      sums[0][row] += weight - own * (1 - ownWeight / 2);
      sums[1][row] += direction * distance;
      sums[2][row] += square;
      sums[3][row] += total - (values[row] || 0) * (1 - ownWeight / 2);
      sums[4][row] += direction * moment;
    }
  }
  const line = values.map((value, row) => {
    // In a long gap the nearer side's slope would run on unchecked, so gaps are bridged instead.
    if (Number.isNaN(value)) return value;
    const weight = sums[0][row];
    const distance = sums[1][row];
    const spread = sums[2][row] * weight - distance * distance;
    return spread > 1e-9 ? (sums[3][row] * sums[2][row] - sums[4][row] * distance) / spread : value;
  });
  return fillMissing(line).map((value) => value || 0);
}

/** The mean over `width` rows around each row, moved inward at the ends. NaN where they are all missing. */
export function movingMean(values: Float64Array, width: number): Float64Array {
  const rows = values.length;
  const totals = new Float64Array(rows + 1);
  const counts = new Float64Array(rows + 1);
  for (let row = 0; row < rows; row++) {
    totals[row + 1] = totals[row] + (values[row] || 0);
    counts[row + 1] = counts[row] + Number(!Number.isNaN(values[row]));
  }
  return values.map((_, row) => {
    const from = Math.max(0, Math.min(row - (width >> 1), rows - width));
    const to = Math.min(rows, from + width);
    return (totals[to] - totals[from]) / (counts[to] - counts[from]);
  });
}

/** The values minus all of `parts`. */
export function less(values: Float64Array, parts: readonly Float64Array[]): Float64Array {
  const rest = values.slice();
  for (const part of parts) for (let row = 0; row < rest.length; row++) rest[row] -= part[row];
  return rest;
}
