import type { KernelChoice, RegularSeries, Series, Values } from "@pathcast/core";
import { prepareSeries } from "@pathcast/core";
import { checkChoice, checkNumber, checkOptions, regressorTerms, resolvePeriod } from "@pathcast/core/kit";
import { loadKernel } from "./algebra/kernel";
import { estimate } from "./estimate";
import { buildStructural, exactPatternOf, internalsOf, type StructuralModel } from "./model";
import { priorFor, type Setting } from "./prior";
import type { StructuralTransform } from "./transform";
import { MOST_ROWS, takeWindow, termColumns, windowBounds } from "./window";

/** The options of `fitStructural`. */
export interface StructuralOptions {
  /**
   * The rows in a season, or in each of several, such as `[24, 168]`. Fractions such as 52.18 work.
   * By default from the series' times, else 1, which is no season.
   */
  period?: number | readonly number[];
  /** `"none"` by default. Under `"log"`, a series that comes near 0 or goes below is shifted up first. */
  transform?: StructuralTransform;
  /** Whether WebAssembly SIMD does the arithmetic. `"auto"` by default. */
  kernel?: KernelChoice;
}

/** With fewer observations than this, the prior decides more than the data. It only sets a warning. */
const FEW_ROWS = 5;

/**
 * Fits a level, a slope, seasons, passing shocks and regressors as one Gaussian process, learning
 * how large and how changeable each part is. Spikes and level shifts are set aside.
 * @example fitStructural(sales, { period: 12, transform: "log" }).predict({ horizon: 12 })
 */
export function fitStructural(input: Values | Series, options: StructuralOptions = {}): StructuralModel {
  return fitFrom(input, options);
}

/**
 * A model of the same series and seasons, on logs. Its search starts where the given
 * model's ended, which spares about 40% of the time.
 */
export function refitOnLogs(model: StructuralModel): StructuralModel {
  const { series, periods, kernel } = model;
  return fitFrom(
    series,
    { period: periods, transform: "log", kernel: kernel === "plain" ? kernel : "auto" },
    internalsOf(model).settings[0],
  );
}

function fitFrom(input: Values | Series, options: StructuralOptions, like?: Setting): StructuralModel {
  checkOptions("fitStructural", options, ["period", "transform", "kernel"]);
  const transform = checkChoice("transform", options.transform ?? "none", ["none", "log"]);
  const kernel = loadKernel(options.kernel);
  const { series, warnings } = prepareSeries(input);
  const asked = readPeriods(options.period, series);
  const { from, to } = windowBounds(series, asked);
  const rows = to - from;
  const periods = asked.filter((period) => {
    const problem =
      (period > MOST_ROWS / 2 && `it is above the limit of ${MOST_ROWS / 2}`) ||
      (rows < period + 2 && `${rows} rows are too few to see it repeat`);
    if (problem) warnings.push(`The season of ${period} rows was left out: ${problem}.`);
    return !problem;
  });

  const window = takeWindow(series, periods, transform);
  const terms = regressorTerms(series.regressors);
  const exact = exactPatternOf(window, { periods, terms });
  const observations = window.values.length - window.missing.length;
  if (exact)
    warnings.push(
      "The series follows an exact pattern, so the paths have no spread for as long as it holds.",
    );
  else if (observations < FEW_ROWS)
    warnings.push(`${observations} values give only a rough forecast and range.`);
  const estimated = exact
    ? { settings: [priorFor(periods).means], coefficients: new Float64Array(terms.length) }
    : estimate(window, periods, termColumns(terms, series), kernel, like);
  return buildStructural({
    series,
    warnings,
    periods,
    transform,
    terms,
    ...estimated,
    kernel: kernel.name,
  });
}

function readPeriods(period: StructuralOptions["period"], series: RegularSeries): number[] {
  const given = [period === undefined ? resolvePeriod(undefined, series) : period].flat();
  const periods = given
    .filter((rows) => rows !== 1)
    .map((rows) => checkNumber("A period other than 1", rows, { min: 2 }));
  return [...new Set(periods)].sort((a, b) => a - b);
}
