import { largestMagnitude, logGamma, observed } from "@pathcast/core/kit";
import { randomParamGrid } from "./grids/random";
import type { TulipInitialStates } from "./initial-states";
import type { Settings } from "./options";
import { FIXED_ROW, packGrid } from "./params";
import { anomalyLogPriors, rowLogPriors, type TulipPriors } from "./priors";
import { type Course, NO_CLEANING, planCleaning } from "./recursion";
import type { Line } from "./robust-line";
import { negligibleSize } from "./spread";

/** All that the scores of a grid depend on, besides the series. */
export interface ContestRules {
  settings: Settings;
  /** Packed. Absent for the default grid. */
  paramGrid?: Float64Array;
  priors: TulipPriors;
  initialStates: TulipInitialStates;
  globalLine: Line;
  /** Rows that every row of the grid treats as anomalies. */
  earlySpikes: readonly number[];
}

/** Rows of weights that run over the same course. */
export interface Field {
  course: Course;
  grid: Float64Array;
  rowLogPriors: Float64Array;
}

/** A grid ready to be scored. Values are in multiples of `unit`, so that no square overflows or vanishes. */
export interface Contest {
  /** A power of two, so dividing by it loses nothing. */
  unit: number;
  observedRows: number;
  field: Field;
  /** The global fit as a field of one row, if it competes. */
  fixedField?: Field;
  /** By the number of anomalies. */
  anomalyLogPriors: Float64Array;
  /** The inverse gamma prior of σ², and the logarithm of its normalizing factor. */
  variancePrior: { shape: number; scale: number; logFactor: number };
}

let defaultGrid: Float64Array | undefined;
/** The row priors of the latest fit on the default grid, since a batch uses the same for every series. */
let latest: { key: string; logPriors: Float64Array } | undefined;

export function prepareContest(values: Float64Array, rules: ContestRules): Contest {
  const { settings, priors, initialStates } = rules;
  const unit = 2 ** Math.floor(Math.log2(largestMagnitude(values) || 1));
  const multiplicative = settings.method === "multiplicative";
  const scaled = values.map((value) => value / unit);
  // A period longer than the series has phases that no row reaches.
  const season = initialStates.season.slice(0, values.length).map((s) => (multiplicative ? s : s / unit));
  const startAt = ({ level, trend }: Line) => ({ level: level / unit, trend: trend / unit, season });
  const course: Course = {
    values: scaled,
    multiplicative,
    start: startAt(initialStates),
    cleaning: planCleaning(settings, values.length, initialStates.anomalyCandidates, rules.earlySpikes),
    negligible: negligibleSize(scaled),
  };

  const observedRows = observed(values).length;
  const shape = priors.error.n / 2;
  const scale = (priors.error.guess / unit) ** 2 * shape;
  return {
    unit,
    observedRows,
    field: { course, ...(rules.paramGrid ? withPriors(rules.paramGrid, priors) : defaultRows(priors)) },
    fixedField: settings.tryFixedInitialFit
      ? {
          course: { ...course, start: startAt(rules.globalLine), cleaning: NO_CLEANING },
          ...withPriors(packGrid([FIXED_ROW]), priors),
        }
      : undefined,
    anomalyLogPriors: anomalyLogPriors(
      course.cleaning.known.length + course.cleaning.candidates.length,
      observedRows,
      priors.anomaly.probability,
    ),
    variancePrior: { shape, scale, logFactor: shape * Math.log(scale) - logGamma(shape) },
  };
}

function withPriors(grid: Float64Array, priors: TulipPriors) {
  return { grid, rowLogPriors: rowLogPriors(grid, priors) };
}

function defaultRows(priors: TulipPriors) {
  defaultGrid ??= packGrid(randomParamGrid());
  const key = JSON.stringify([priors.level, priors.trend, priors.seasonality]);
  if (latest?.key !== key) latest = { key, logPriors: rowLogPriors(defaultGrid, priors) };
  return { grid: defaultGrid, rowLogPriors: latest.logPriors };
}
