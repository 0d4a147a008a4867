/** A value this many times the others' range outside that range is far beyond what the network was trained on. */
const RANGES = 8;
const LEAST_ROWS = 8;
/** One of the last rows may be the start of a new level. */
const UNDECIDED_ROWS = 2;

/**
 * The values, with a lone giant among the latest `rows` brought to the edge of the others' range.
 * The network measures in mean errors, so it would see nothing of the series but that value.
 */
export function withoutLoneSpike(values: Float64Array, rows: number): Float64Array {
  const from = Math.max(0, values.length - rows);
  let [lowest, low, high, highest] = [Infinity, Infinity, -Infinity, -Infinity];
  let count = 0;
  for (let row = from; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) continue;
    count++;
    high = Math.max(high, Math.min(highest, value));
    highest = Math.max(highest, value);
    low = Math.min(low, Math.max(lowest, value));
    lowest = Math.min(lowest, value);
  }
  const isUpward = highest - high >= low - lowest;
  const [spike, edge, range] = isUpward ? [highest, high, high - lowest] : [lowest, low, highest - low];
  const row = values.lastIndexOf(spike);
  const isLone = count >= LEAST_ROWS && range > 0 && Math.abs(spike - edge) > RANGES * range;
  return isLone && row < values.length - UNDECIDED_ROWS ? values.slice().fill(edge, row, row + 1) : values;
}
