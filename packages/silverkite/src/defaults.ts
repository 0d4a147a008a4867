import { calendarPeriods, largestMagnitude, observed } from "@pathcast/core/kit";
import { type Training, trainingValues } from "./design/inputs";
import type { SilverkiteOptions } from "./options";

const NO_SEASONS: SilverkiteOptions = {
  yearlySeasonality: false,
  quarterlySeasonality: false,
  monthlySeasonality: false,
  weeklySeasonality: false,
  dailySeasonality: false,
  featureSets: false,
};

const MIN_ROWS = 5;
const MAX_EXACT_PERIOD = 400;

/**
 * The options, with other defaults where the usual ones would serve the series badly. An option that
 * was given stays. `exact` says that the series is a line plus a cycle of rows, without any noise.
 */
export function adaptDefaults(
  options: SilverkiteOptions,
  training: Training,
  warnings: string[],
): { options: SilverkiteOptions; exact: boolean } {
  const { series } = training;
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const plain = { ...NO_SEASONS, changepoints: null, autoregression: null };
  const count = observed(series.values).length;
  if (count < MIN_ROWS) {
    warnings.push(
      `The series has ${count === 1 ? "1 value" : `${count} values`}, and a trend or a season takes ${MIN_ROWS}, so by default there is neither.`,
    );
    return { options: { ...plain, growth: null, periodSeasonality: false, ...given }, exact: false };
  }

  // A penalty would bend an exact pattern, and changepoints would be found in the rounding errors.
  const values = trainingValues(training);
  const cycles = options.period ? [options.period] : series.calendar ? calendarPeriods(series.calendar) : [];
  const cycle = [1, ...cycles].find((rows) => rows <= MAX_EXACT_PERIOD && repeatsExactly(values, rows));
  if (cycle !== undefined) {
    const season = { period: cycle, periodSeasonality: Math.floor(cycle / 2) };
    return { options: { ...plain, ...season, fitAlgorithm: "linear", ...given }, exact: true };
  }
  return { options: options.period === 1 ? { ...NO_SEASONS, ...given } : options, exact: false };
}

/** Whether each value exceeds the one `lag` rows before it by the same amount, over two cycles or more. */
function repeatsExactly(values: Float64Array, lag: number): boolean {
  const changes = values.subarray(lag).map((value, row) => value - values[row]);
  const rounding = 8 * Number.EPSILON * largestMagnitude(values);
  const enough = changes.length >= Math.max(lag, MIN_ROWS - 1);
  return enough && changes.every((change) => Math.abs(change - changes[0]) <= rounding);
}
