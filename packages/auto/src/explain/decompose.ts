import { mean } from "@pathcast/core/kit";
import { trendAndSeasons } from "./robust-seasons";
import { chooseTransform } from "./scale";
import { less, localLine, movingMean } from "./smooth";

/** The level reaches over a cycle and over this many rows at least, and further while its misfit grows by less than this. */
const LEAST_LEVEL_ROWS = 3;
const TOLERATED_MISFIT = 1.05;
/** A year of days is smoothed twice over this many rows, which changes only how it looks. */
const POOLED_ROWS = 11;

/** A level and a season for each period, with a value for every row. */
export interface Decomposition {
  level: Float64Array;
  seasons: Float64Array[];
}

/** The seasons that anomalies are judged by, in the values' own units, around a smooth level. */
export function decompose(values: Float64Array, periods: readonly number[]): Decomposition {
  const { power, toLevel, toValue } = chooseTransform(values, periods);
  const levels = values.map(toLevel);
  const parts = trendAndSeasons(levels, periods, { isWary: false });
  const isNested = periods.length > 1 && periods[1] % periods[0] === 0;
  const reach = isNested ? periods[1] : (periods[0] ?? 1);
  let sum = smoothLevel(less(levels, parts.slice(1)), reach);
  const seasons = periods.map((period, index) => {
    const rough = parts[index + 1];
    const season = index > 0 && !isNested ? movingMean(movingMean(rough, POOLED_ROWS), POOLED_ROWS) : rough;
    const base = sum.map(toValue);
    sum = sum.map((own, row) => own + season[row]);
    const swings = less(sum.map(toValue), [base]);
    // On logs or roots a season rises further than it falls, and that excess belongs to the level.
    const sizes = base.map((own) => (power === 1 ? 1 : own));
    const excess = movingMean(
      swings.map((swing, row) => (sizes[row] > 0 ? swing / sizes[row] : 0)),
      Math.round(period),
    );
    return swings.map((swing, row) => swing - sizes[row] * excess[row]);
  });
  return { level: smoothLevel(less(values, seasons), reach), seasons };
}

/** The reach is tripled for as long as each row is still told about as well from the others. */
function smoothLevel(values: Float64Array, period: number): Float64Array {
  const misfitAt = (reach: number) =>
    mean(less(values, [localLine(values, reach, 0)]).map((error) => error * error));
  let reach = Math.max(LEAST_LEVEL_ROWS, period);
  const misfit = misfitAt(reach);
  while (3 * reach < values.length && misfitAt(3 * reach) < TOLERATED_MISFIT * misfit) reach *= 3;
  return localLine(values, reach);
}
