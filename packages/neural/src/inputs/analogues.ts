// Earlier moments that looked like the present. What followed them forecasts shapes that keep to no season.
import { scratch } from "./scratch";
import type { Window } from "./window";

export interface Analogues {
  /** The rows from each moment to the present, best match first. */
  lags: number[];
  /** How far the latest rows lie above those before each moment. */
  rises: number[];
  /** The root mean square mismatch of the best moment, the worst one kept, the one a season ago, and an average one. */
  mismatch: { best: number; worst: number; seasonal: number; usual: number };
}

const KEPT = 7;
const BLOCKS = 8;
const SEARCHED_ROWS = 2700;

/**
 * Compares the latest `reach` rows with earlier ones, as the means of blocks that widen with their age.
 * `forgiven` is the share of a difference in level that does not count as a mismatch.
 */
export function findAnalogues(
  { rows: { length }, cycle }: Window,
  totals: Float64Array,
  wanted: { reach: number; forgiven: number },
): Analogues {
  const reach = Math.min(wanted.reach, Math.ceil(length / 3));
  const count = Math.min(length - reach, SEARCHED_ROWS) + 1;
  const [sums, squares] = [scratch(count), scratch(count)];
  let blocks = 0;
  for (let near = 0; near < reach; blocks++) {
    const far = Math.max(near + 1, Math.round(reach * ((blocks + 1) / BLOCKS) ** 2));
    compareBlock(totals, length - far, length - near, sums, squares);
    near = far;
  }
  const forgiven = wanted.forgiven / blocks;
  let total = 0;
  for (let lag = 1; lag < count; lag++) {
    squares[lag] -= forgiven * sums[lag] * sums[lag];
    total += squares[lag];
  }
  const lags = deepestDips(squares);
  const size = (square = 0) => Math.sqrt(Math.max(0, square) / blocks);
  return {
    lags,
    rises: lags.map((lag) => sums[lag] / blocks),
    mismatch: {
      best: size(squares[lags[0] ?? 0]),
      worst: size(squares[lags.at(-1) ?? 0]),
      seasonal: size(squares[cycle < count ? cycle : 0]),
      usual: size(total / count),
    },
  };
}

/** For each lag, adds by how much the mean of the rows [from, to) exceeds that of the rows so much earlier. */
function compareBlock(
  totals: Float64Array,
  from: number,
  to: number,
  sums: Float64Array,
  squares: Float64Array,
): void {
  const perRow = 1 / (to - from);
  const own = totals[to] - totals[from];
  for (let lag = 1; lag < sums.length; lag++) {
    const excess = (own - totals[to - lag] + totals[from - lag]) * perRow;
    sums[lag] += excess;
    squares[lag] += excess * excess;
  }
}

/** Counts tie often. A later lag must be better by this share, so that rounding does not decide. */
const MARGIN = 1 - 1e-7;
const ROUNDING = 1e-12;
const isBelow = (value: number, other: number) => value < MARGIN * other - ROUNDING;

/** The places of the lowest local minima, lowest first. */
function deepestDips(values: Float64Array): number[] {
  const places: number[] = [];
  let bar = Infinity;
  for (let place = 2; place < values.length - 1; place++) {
    const value = values[place];
    if (!isBelow(value, bar) || !isBelow(value, values[place - 1]) || isBelow(values[place + 1], value))
      continue;
    let rank = Math.min(places.length, KEPT - 1);
    for (; rank > 0 && isBelow(value, values[places[rank - 1]]); rank--) places[rank] = places[rank - 1];
    places[rank] = place;
    if (places.length === KEPT) bar = values[places[KEPT - 1]];
  }
  return places;
}

/** The value so many rows after the moment `lag` rows ago. A moment that is too recent repeats itself. */
export function sequel(rows: Float64Array, lag: number, ahead: number): number {
  return rows[rows.length - lag + ((ahead - 1) % lag)];
}
