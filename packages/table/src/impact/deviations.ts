// Series as their deviations from the usual for their place in the season, which is what controls can explain.
import { fillMissing, median, quantile, standardDeviation } from "@pathcast/core/kit";

/** Zeros are closures in a series whose low values are above this share of its median, and above the smallest counts. */
const FAR_FROM_ZERO = 0.15;
const SMALL_COUNT = 3;

/** The values, with NaN for zeros that are closures, as the rows before `start` show. */
export function openValues(values: Float64Array, start: number): Float64Array {
  if (!values.includes(0)) return values;
  const others = values.map((value) => value || Number.NaN);
  const past = others.subarray(0, start);
  const low = quantile(past, 0.02);
  const areCounts = past.every((value) => !(value % 1));
  return low > Math.max(FAR_FROM_ZERO * median(past), areCounts ? SMALL_COUNT : 0) ? others : values;
}

/** Each value less the mean of its place in the season before `start`; undefined if it has no such deviations. */
export function deviationsOf(values: Float64Array, start: number, period: number, inLogs: boolean) {
  if (inLogs && values.subarray(0, start).some((value) => value <= 0)) return undefined;
  const levels = inLogs ? values.map((value) => (value > 0 ? Math.log(value) : Number.NaN)) : values;
  const [sums, counts] = [new Float64Array(period), new Float64Array(period)];
  for (let row = 0; row < start; row++) {
    if (Number.isNaN(levels[row])) continue;
    sums[row % period] += levels[row];
    counts[row % period]++;
  }
  const deviations = levels.map((level, row) => level - sums[row % period] / counts[row % period]);
  return standardDeviation(deviations.subarray(0, start)) > 0 ? deviations : undefined;
}

/** The columns without gaps: in one, a control moves with the others' mean as it usually does. */
export function fillGaps(columns: readonly Float64Array[], start: number): Float64Array[] {
  const rows = columns[0]?.length ?? 0;
  const [sums, counts] = [new Float64Array(rows), new Float64Array(rows)];
  const spreads = columns.map((column) => standardDeviation(column.subarray(0, start)));
  for (const [index, column] of columns.entries()) {
    for (let row = 0; row < rows; row++) {
      if (Number.isNaN(column[row])) continue;
      sums[row] += column[row] / spreads[index];
      counts[row]++;
    }
  }
  return columns.map((column, index) => {
    if (!column.includes(Number.NaN)) return column;
    const others = sums.map((sum, row) =>
      Number.isNaN(column[row])
        ? sum / counts[row]
        : (sum - column[row] / spreads[index]) / (counts[row] - 1),
    );
    let [products, squares] = [0, 0];
    for (let row = 0; row < start; row++) {
      if (!Number.isFinite(column[row] * others[row])) continue;
      products += column[row] * others[row];
      squares += others[row] ** 2;
    }
    const slope = products / squares || 0;
    const shared = fillMissing(others.map((value) => (Number.isFinite(value) ? slope * value : Number.NaN)));
    const own = fillMissing(column.map((value, row) => value - (shared[row] || 0)));
    return own.map((value, row) => value + (shared[row] || 0));
  });
}
