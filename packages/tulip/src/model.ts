import type { FittedModel } from "@pathcast/core";
import {
  checkBoolean,
  checkChoice,
  createModel,
  largestMagnitude,
  type ModelState,
  mad,
  observed,
  openState,
} from "@pathcast/core/kit";
import { type ContestRules, prepareContest } from "./contest";
import { type GlobalLine, residualsFrom, rowsBeyond } from "./global-fit";
import type { TulipInitialStates } from "./initial-states";
import { checkSuitsMethod, FAMILIES, type TulipFamily, type TulipMethod } from "./options";
import type { TulipParams } from "./params";
import type { TulipPriors } from "./priors";
import { type Course, NO_CLEANING, planCleaning, smooth } from "./recursion";
import { allRows, scoreRows } from "./score";
import { shocksFrom } from "./shocks";
import { quietPath, simulatePaths, type TulipPredictOptions } from "./simulate";
import { negligibleSize, outlierDistance } from "./spread";

/** A fitted tulip model. Each history has one entry for each row of `series`. */
export interface TulipModel extends FittedModel<TulipPredictOptions> {
  /** The rows in a season. */
  readonly period: number;
  /** How the season acts on the level and trend. */
  readonly method: TulipMethod;
  /** The winning row of the grid. */
  readonly params: TulipParams;
  /**
   * The index of `params` in the grid. It is the grid's length if the fixed initial fit won, and −1 if
   * the series is an exact line and season, which leaves nothing to choose.
   */
  readonly winner: number;
  /** The winning distribution of the errors. */
  readonly family: TulipFamily;
  /** The scale of that distribution. */
  readonly sigma: number;
  /** The rows that were replaced by their predictions, in order. */
  readonly anomalies: readonly number[];
  /** The values that moved the states: the series, with predictions for anomalies and missing values. */
  readonly cleaned: Float64Array;
  /** The level after each row. */
  readonly level: Float64Array;
  /** The trend after each row, as a change per row. */
  readonly trend: Float64Array;
  /** After each row, the season of that row's phase: a term or a factor, by the method. */
  readonly season: Float64Array;
  /** Where the rows of the grid started. Pass it to another fit to share it. */
  readonly initialStates: TulipInitialStates;
  /** The priors in use, defaults included. */
  readonly priors: TulipPriors;
  /** What scored the grid. */
  readonly kernel: "simd" | "plain";
  /**
   * The log joint density of each row of the grid under a family, by default the winning one, with −∞
   * for a row that was skipped. It is computed when called, on the rows of the fit without any updates.
   */
  logJoint(family?: TulipFamily): Float64Array;
}

/** All that is saved. */
export interface TulipState extends ModelState, ContestRules {
  globalLine: GlobalLine;
  /** How many of the series' rows the fit saw. Later ones came from `update`. */
  fitRows: number;
  params: TulipParams;
  winner: number;
  family: TulipFamily;
  sigma: number;
  /** Among the rows of the fit. */
  anomalies: readonly number[];
  /** Whether the model is the global line and season, unsmoothed. */
  fixed: boolean;
  kernel: "simd" | "plain";
}

export const KIND = "tulip";
const FORMAT_VERSION = 1;

/** Restores a tulip model from its `toJSON()`. */
export function loadTulip(saved: unknown): TulipModel {
  return buildTulip(openState(saved, KIND, FORMAT_VERSION));
}

export function buildTulip(state: TulipState): TulipModel {
  const { series, settings, params, sigma, initialStates } = state;
  const { values } = series;
  const { period, method } = settings;
  checkSuitsMethod(values, method);
  const course = courseOf(state);
  const [fitted, level, trend, season, scratch] = Array.from(
    { length: 5 },
    () => new Float64Array(values.length),
  );
  const errors = observed(values);
  const end = smooth(course, params, { errors, scratch, histories: { fitted, level, trend, season } });
  const cleaned = values.map((value, row) => (Number.isNaN(value) ? fitted[row] : value));
  for (const row of end.anomalies) cleaned[row] = fitted[row];

  const nextSeason = end.season.map((_, step) => end.season[(values.length + step) % period]);
  const start = { level: end.level, trend: end.trend, season: nextSeason };
  const dynamics = { params, multiplicative: course.multiplicative, start };

  return createModel(
    {
      kind: KIND,
      formatVersion: FORMAT_VERSION,
      state: { ...state, warnings: withStalenessWarning(state, errors, course.negligible) },
      fitted,
      defaultSamples: 10_000,
      predictOptions: ["family", "removeAnomalies"],
      pointForecast: ({ horizon }) => quietPath(dynamics, horizon),
      simulate(simulation, { family = state.family, removeAnomalies = true }: TulipPredictOptions) {
        const draw = shocksFrom(checkChoice("family", family, [...FAMILIES, "bootstrap"]), sigma, errors);
        const limit = checkBoolean("removeAnomalies", removeAnomalies)
          ? outlierDistance(mad(errors), course.negligible)
          : Infinity;
        simulatePaths(dynamics, simulation, draw, limit);
      },
      rebuild: buildTulip,
    },
    {
      period,
      method,
      params: Object.freeze(params),
      winner: state.winner,
      family: state.family,
      sigma,
      anomalies: Object.freeze(end.anomalies),
      cleaned,
      level,
      trend,
      season,
      initialStates: Object.freeze({
        ...initialStates,
        season: initialStates.season.slice(),
        anomalyCandidates: Object.freeze(initialStates.anomalyCandidates),
      }),
      priors: freezePriors(state.priors),
      kernel: state.kernel,
      logJoint(family: TulipFamily = state.family) {
        checkChoice("family", family, FAMILIES);
        const contest = prepareContest(values.subarray(0, state.fitRows), state);
        return Float64Array.from(scoreRows(contest, allRows(contest), [family]), (score) => score.logJoint);
      },
    },
  );
}

/** The fit's anomalies stand. Newer rows face its rules: its global line, and what is left of its budget. */
function courseOf(state: TulipState): Course {
  const { series, settings, globalLine, fitRows, fixed } = state;
  const { values } = series;
  const { season } = state.initialStates;
  const multiplicative = settings.method === "multiplicative";
  const { level, trend } = fixed ? globalLine : state.initialStates;
  const residuals = residualsFrom(values, globalLine, season, multiplicative);
  const candidates = rowsBeyond(residuals, globalLine.candidateDistance, fitRows);
  return {
    values,
    multiplicative,
    start: { level, trend, season },
    cleaning: fixed ? NO_CLEANING : planCleaning(settings, values.length, candidates, state.anomalies),
    negligible: negligibleSize(values),
  };
}

function withStalenessWarning(
  state: TulipState,
  errors: Float64Array,
  negligible: number,
): readonly string[] {
  // The recursion gathers a little rounding with each row.
  const departs = state.sigma === 0 && largestMagnitude(errors) > negligible * (errors.length + 100);
  if (!departs) return state.warnings;
  const warning =
    "The new rows leave the exact pattern that the model was fitted to, and it cannot follow. Fit it again.";
  return [...new Set([...state.warnings, warning])];
}

function freezePriors(priors: TulipPriors): TulipPriors {
  Object.values(priors).forEach(Object.freeze);
  return Object.freeze(priors);
}
