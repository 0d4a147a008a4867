import { mean } from "@pathcast/core/kit";
import { less, localLine, movingMean, sumOverCycles } from "./smooth";

// These set how smooth the parts look, and change no forecast. They were chosen by eye, not tuned.
const ROUNDS = 4;
/** A season's shape is drawn from about this many cycles on each side. */
const CYCLES_REMEMBERED = 5;
/** A season this long is seen too seldom to trust single rows, so they are pooled over this share of it. */
const LONG_PERIOD = 200;
const POOLED_SHARE = 1 / 36;
/** The level reaches over a cycle and over this many rows at least, and further while its misfit grows by less than this. */
const LEAST_LEVEL_ROWS = 3;
const TOLERATED_MISFIT = 1.05;

/** A level and a season for each period, with a value for every row. */
export interface Decomposition {
  level: Float64Array;
  seasons: Float64Array[];
}

/**
 * Splits values by backfitting: each part in turn is smoothed from what the others leave. Seasons
 * average 0 over a cycle, change slowly, and grow with the level if that fits better.
 */
export function decompose(values: Float64Array, periods: readonly number[]): Decomposition {
  const kinds = periods.length === 0 || values.some((value) => value < 0) ? [false] : [false, true];
  const fits = kinds.map((isProportional) => {
    const seasons = backfitSeasons(values, periods, isProportional);
    return {
      seasons,
      ...smoothLevel(less(values, seasons), isNested(periods) ? periods[1] : (periods[0] ?? 1)),
    };
  });
  return fits.reduce((best, fit) => (fit.misfit < best.misfit ? fit : best));
}

/** Whether the longer season is whole cycles of the shorter, as a week is of days. */
const isNested = (periods: readonly number[]) => periods.length > 1 && periods[1] % periods[0] === 0;

/** The reach is tripled for as long as each row is still told about as well from the others. */
function smoothLevel(values: Float64Array, period: number): { level: Float64Array; misfit: number } {
  const misfitAt = (reach: number) =>
    mean(less(values, [localLine(values, reach, 0)]).map((error) => error * error));
  let reach = Math.max(LEAST_LEVEL_ROWS, period);
  const misfit = misfitAt(reach);
  while (3 * reach < values.length && misfitAt(3 * reach) < TOLERATED_MISFIT * misfit) reach *= 3;
  return { level: localLine(values, reach), misfit };
}

function backfitSeasons(
  values: Float64Array,
  periods: readonly number[],
  isProportional: boolean,
): Float64Array[] {
  const longest = periods.at(-1) ?? 1;
  // A day within a week: both have one memory, or the day's season would take on the weekend's.
  const nested = isNested(periods);
  const seasons: Float64Array[] = periods.map(() => new Float64Array(values.length));
  for (let round = 0; round < ROUNDS && periods.length > 0; round++) {
    // So stiff a level cannot follow the longest season, which is left to claim its own.
    const level = localLine(less(values, seasons), longest / 2);
    for (const [index, period] of periods.entries()) {
      const rest = less(values, [level, ...seasons.filter((_, other) => other !== index)]);
      const longer = nested ? [] : seasons.slice(index + 1);
      const sizes = level.map((own, row) =>
        isProportional
          ? Math.max(
              0,
              longer.reduce((total, season) => total + season[row], own),
            )
          : 1,
      );
      const pooled = nested || period < LONG_PERIOD ? 1 : 2 * Math.round((POOLED_SHARE * period) / 2) + 1;
      seasons[index] = seasonOf(rest, sizes, period, CYCLES_REMEMBERED * (nested ? longest : period), pooled);
    }
  }
  return seasons;
}

/** The multiple of `sizes` that best fits `rest` at each place in the cycle; 0 at a place never seen. */
function seasonOf(
  rest: Float64Array,
  sizes: Float64Array,
  period: number,
  reach: number,
  pooled: number,
): Float64Array {
  const pool = (values: Float64Array) => {
    const sums = sumOverCycles(values, period, reach);
    return pooled > 1 ? movingMean(movingMean(sums, pooled), pooled) : sums;
  };
  const weights = pool(sizes.map((size, row) => (Number.isNaN(rest[row]) ? 0 : size)));
  const shape = pool(rest).map((total, row) => (weights[row] > 0 ? total / weights[row] : Number.NaN));
  const centres = movingMean(shape, Math.round(period));
  return shape.map((multiple, row) => (multiple - centres[row]) * sizes[row] || 0);
}
