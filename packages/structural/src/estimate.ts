import type { Kernel } from "./algebra/kernel";
import { invertToeplitz } from "./algebra/precision";
import { clean } from "./clean";
import { meanCovariance } from "./covariance";
import { findMode } from "./mode";
import { atLikeliestScale, priorFor, rescale, type Setting } from "./prior";
import { regress, regressorEffect } from "./regression";
import { posteriorSurface } from "./surface";
import { differences, type Window } from "./window";

export interface Estimate {
  /** The posterior mode of the variances and time scales. A saved model may hold draws from the posterior instead. */
  settings: Setting[];
  /** One for each regressor term, in levels. */
  coefficients: Float64Array;
}

/** The search starts on the latest rows, where a step is cheap: at least this many, and this many shortest cycles. Not tuned. */
const FIRST_ROWS = 256;
const FIRST_CYCLES = 3;
/**
 * The gains in log posterior at which that search stops, and the one on the whole window for each of
 * its rows. Tuned for speed on samples of M4 weekly and hourly and the business tasks, where tighter
 * ones gained about 1% of loss for a third more steps.
 */
const FIRST_TOLERANCE = 3;
const TOLERANCE_PER_ROW = 0.004;

/**
 * Alternates between the settings and, given those, the regressors, gaps and outliers. A search for the
 * mode starts from `like`, the setting of a similar fit, if that is given.
 */
export function estimate(
  window: Window,
  periods: readonly number[],
  columns: Float64Array[],
  kernel: Kernel,
  like?: Setting,
): Estimate {
  const data = adjuster(window, periods, columns, kernel);
  const mode = searchSetting(data, periods, kernel, like);
  // Two decimals of a logarithm are far finer than the posterior's spread, and keep a saved model small.
  const settings = [mode.map((value) => Math.round(100 * value) / 100)];
  if (columns.length > 0) data.adjust(settings);
  return { settings, coefficients: data.coefficients };
}

/** A window's changes, which `adjust` frees of the regressors, gaps and outliers as some settings see them. */
function adjuster(window: Window, periods: readonly number[], columns: Float64Array[], kernel: Kernel) {
  const { from, to } = window;
  const columnChanges = columns.map((column) => differences(column.subarray(from, to)));
  const effect = () => regressorEffect(columns, state.coefficients, from, to);
  const state = {
    window,
    changes: differences(window.levels),
    coefficients: new Float64Array(columns.length) as Float64Array,
    adjust(settings: Setting[]): void {
      const precision = invertToeplitz(meanCovariance(settings, periods, to - from - 1).whole, kernel);
      if (columns.length > 0) {
        const explained = differences(effect());
        const target = state.changes.map((change, row) => change + explained[row]);
        state.coefficients = regress(columnChanges, target, precision);
      }
      state.changes = clean(window, effect(), precision).changes;
    },
  };
  return state;
}

type Adjuster = ReturnType<typeof adjuster>;

function searchSetting(data: Adjuster, periods: readonly number[], kernel: Kernel, like?: Setting): Setting {
  const prior = priorFor(periods);
  const surface = (changes: Float64Array) => posteriorSurface(changes, periods, prior, kernel);
  function roughSetting(): Setting {
    if (data.coefficients.length > 0) data.adjust([prior.means]);
    let rows = FIRST_ROWS;
    while (rows < FIRST_CYCLES * (periods[0] ?? 1)) rows *= 2;
    return findMode(surface(data.changes.subarray(-rows)), prior.means, FIRST_TOLERANCE).setting;
  }
  const start = like ? atLikeliestScale(like, prior) : roughSetting();
  data.adjust([start]);
  const tolerance = TOLERANCE_PER_ROW * data.changes.length;
  const { setting, scale } = findMode(surface(data.changes), start, tolerance);
  return rescale(setting, scale);
}
