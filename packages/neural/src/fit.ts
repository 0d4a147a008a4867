import {
  type KernelChoice,
  PathcastError,
  type RegularSeries,
  type Series,
  type Values,
} from "@pathcast/core";
import {
  calendarPeriods,
  checkNumber,
  checkOptions,
  daysPerRow,
  observed,
  prepareUnivariate,
} from "@pathcast/core/kit";
import { buildNeural, type NeuralModel } from "./model";
import { loadKernel } from "./network/dense";
import { WEIGHTS_NAME } from "./network/weights";

/** The options of `fitNeural`. */
export interface NeuralOptions {
  /**
   * The rows in a season, or in each of two, such as `[24, 168]`. Fractions such as 52.18 work.
   * By default from the series' times, else 1, which is no season.
   */
  period?: number | readonly number[];
  /** Whether WebAssembly SIMD does the arithmetic. `"auto"` by default. */
  kernel?: KernelChoice;
}

const DAYS_PER_YEAR = 365.25;
/** With fewer observations than this, the training decides more than the data. */
const FEW_ROWS = 5;

/**
 * Forecasts with a small pretrained network. Nothing is estimated: it reads the latest rows when it is
 * asked for a forecast. It does not use regressors.
 * @example fitNeural(sales, { period: 12 }).predict({ horizon: 12 }).interval(0.8)
 */
export function fitNeural(input: Values | Series, options: NeuralOptions = {}): NeuralModel {
  checkOptions("fitNeural", options, ["period", "kernel"]);
  const kernel = loadKernel(options.kernel) ? "simd" : "plain";
  const given = options.period === undefined ? undefined : readPeriods(options.period);
  const { series, warnings } = prepareUnivariate(input, "neural");
  const periods = given ?? usualPeriods(series);
  const count = observed(series.values).length;
  if (count < FEW_ROWS) warnings.push(`${count} values give only a rough forecast and range.`);
  const rows = series.values.length;
  const unseen = periods.filter((period, index) => rows <= period && (index === 0 || given));
  for (const period of unseen) {
    warnings.push(
      `The season of ${Number(period.toFixed(2))} rows was left out: ${rows} rows are too few to see it repeat.`,
    );
  }
  return buildNeural({ series, warnings, periods, weights: WEIGHTS_NAME, kernel });
}

/** The calendar's cycles, with a year as long as it really is. */
function usualPeriods({ calendar }: RegularSeries): number[] {
  if (!calendar) return [];
  const year = DAYS_PER_YEAR / daysPerRow(calendar);
  return calendarPeriods(calendar).map((period) =>
    calendar.unit !== "month" && Math.round(year) === period ? year : period,
  );
}

function readPeriods(period: number | readonly number[]): number[] {
  const given = [period].flat().filter((rows) => rows !== 1);
  const periods = [...new Set(given.map((rows) => checkNumber("A period other than 1", rows, { min: 2 })))];
  if (periods.length <= 2) return periods.sort((a, b) => a - b);
  throw new PathcastError(
    "INVALID_OPTION",
    `The network takes at most two periods; got ${periods.join(", ")}. Keep the two strongest, or use fitStructural.`,
  );
}
