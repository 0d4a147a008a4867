// The trend and seasons from nearby cycles, such that an odd row casts no doubt on the others.
import { mad, median, quantileInPlace } from "@pathcast/core/kit";
import { less, movingMean } from "./smooth";

/** A row's season is told by this many cycles on each side. */
const NEARBY_CYCLES = 7;
const LEAST_OTHERS = 3;
/** A longer season is seen less often, so it is pooled over this many rows, but for detail beyond so many standard errors. */
const POOLED_ROWS = 13;
const DETAIL_ERRORS = 2;

/** What the first look found. */
export interface Earlier {
  parts: Float64Array[];
  /** At each row, the sum of the shifts so far. */
  offsets: Float64Array;
}

/**
 * A straight trend, and a season for each period. `isWary` gives up some accuracy so that no shift or outage
 * passes for either. After an `earlier` look, whose odd rows are NaN by now,
 * no row has a say in its own season, nor has a cycle beyond a shift if there are enough others.
 */
export function trendAndSeasons(
  levels: Float64Array,
  periods: readonly number[],
  { earlier, isWary = !earlier }: { earlier?: Earlier; isWary?: boolean } = {},
): Float64Array[] {
  const rises = (values: Float64Array, lag: number) => less(values.subarray(lag), [values]);
  const steady = earlier ? less(levels, [earlier.offsets]) : levels;
  // Over a longer lag the noise matters less, but until the shifts are out, more of the rises span one.
  const [cycle = 1, share] = isWary ? [periods[0], 1 / 20] : [periods.at(-1), 1 / 4];
  const lag = Math.round(cycle * Math.ceil((share * levels.length) / cycle));
  const slope = median(rises(steady, lag)) / lag || 0;
  const parts: Float64Array[] = [levels.map((_, row) => slope * row)];
  for (const [index, period] of periods.entries()) {
    const rest = less(steady, [...parts, ...(earlier?.parts.slice(index + 2) ?? [])]);
    // A cycle with gaps has a true mean only once its season is out.
    const level = movingMean(earlier ? less(rest, [earlier.parts[index + 1]]) : rest, Math.round(period));
    const season = seasonOf(less(rest, [level]), period, isWary, earlier?.offsets);
    if (index === 0) parts.push(season);
    else {
      const others = Math.min(2 * NEARBY_CYCLES, levels.length / period - 1);
      parts.push(pool(season, (DETAIL_ERRORS * mad(rises(rest, 1))) / Math.sqrt(2 * others)));
    }
  }
  return parts;
}

/** By a running median, which keeps the edge of a weekend sharp. */
function pool(season: Float64Array, doubt: number): Float64Array {
  const near = new Float64Array(POOLED_ROWS);
  return season.map((own, row) => {
    const from = Math.max(0, Math.min(row - (POOLED_ROWS >> 1), season.length - POOLED_ROWS));
    for (let step = 0; step < POOLED_ROWS; step++) near[step] = season[from + step];
    return Math.max(own - doubt, Math.min(quantileInPlace(near, 0.5), own + doubt));
  });
}

function seasonOf(
  swings: Float64Array,
  period: number,
  isWary: boolean,
  offsets?: Float64Array,
): Float64Array {
  const cycles = new Float64Array(2 * NEARBY_CYCLES + 2);
  function gather(row: number, offset?: number): number {
    const later = Math.floor((swings.length - 1 - row) / period);
    const first = Math.max(-Math.floor(row / period), Math.min(-NEARBY_CYCLES, later - 2 * NEARBY_CYCLES));
    let count = 0;
    for (let away = first; away <= Math.min(later, first + 2 * NEARBY_CYCLES); away++) {
      const other = Math.round(row + away * period);
      if (Number.isNaN(swings[other]) || (offsets && away === 0)) continue;
      if (offset === undefined || offsets?.[other] === offset) cycles[count++] = swings[other];
    }
    return count;
  }
  return swings.map((own, row) => {
    let count = gather(row, offsets?.[row]);
    if (offsets && count < LEAST_OTHERS) count = gather(row);
    // Of two cycles that disagree, the one nearer to no season is believed.
    if (isWary && count === 2) cycles[count++] = 0;
    return count > 0 ? middleMean(cycles, count) : own || 0;
  });
}

/** The mean of the middle third of the first `count` values, which it sorts. It is as robust as a season needs, and steadier than the median. */
function middleMean(values: Float64Array, count: number): number {
  for (let next = 1; next < count; next++) {
    const value = values[next];
    let place = next;
    for (; place > 0 && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
  const skipped = Math.floor(count / 3);
  let total = 0;
  for (let place = skipped; place < count - skipped; place++) total += values[place];
  return total / (count - 2 * skipped);
}
