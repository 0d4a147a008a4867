import type { FittedModel } from "@pathcast/core";
import {
  createModel,
  type ExactPattern,
  expectedAt,
  type Future,
  findExactPattern,
  type ModelState,
  openState,
  type RegressorTerm,
  type Simulation,
} from "@pathcast/core/kit";
import { loadKernel } from "./algebra/kernel";
import type { Estimate } from "./estimate";
import { condition } from "./posterior";
import { regressorEffect } from "./regression";
import { simulatePaths } from "./simulate";
import type { StructuralTransform } from "./transform";
import { takeWindow, termColumns, type Window } from "./window";

/** A fitted structural model. */
export interface StructuralModel extends FittedModel {
  /** The lengths of the seasons in use, in rows. */
  readonly periods: readonly number[];
  readonly transform: StructuralTransform;
  /**
   * Of the rows in the window, up to a constant, and comparable between transforms of one series.
   * Infinity for a series that follows an exact pattern.
   */
  readonly logLikelihood: number;
  /** The code that scored the settings. */
  readonly kernel: "simd" | "plain";
}

export interface StructuralState extends ModelState, Estimate {
  periods: number[];
  transform: StructuralTransform;
  terms: RegressorTerm[];
  kernel: "simd" | "plain";
}

/** What an exact pattern and the Gaussian process each provide. */
interface Behaviour {
  /** For the rows of the window. */
  fitted: Float64Array;
  logLikelihood: number;
  pointForecast(future: Future): Float64Array;
  simulate(simulation: Simulation): void;
  /** The values of up to `horizon` rows of the window from each origin on. The origins rise, from 1. */
  forecastsFrom(origins: readonly number[], horizon: number): Float64Array[];
}

const KIND = "structural";
const FORMAT_VERSION = 1;

/** What the kit needs of a model. The key is registered, so that two copies of this package agree. */
const INTERNALS = /* @__PURE__ */ Symbol.for("pathcast.structural.internals");
interface Internals
  extends Pick<Behaviour, "forecastsFrom">,
    Pick<Window, "from" | "to">,
    Pick<Estimate, "settings"> {}

export function internalsOf(model: StructuralModel): Internals {
  return (model as StructuralModel & { [INTERNALS]: Internals })[INTERNALS];
}

/** Restores a saved structural model. */
export function loadStructural(saved: unknown): StructuralModel {
  return buildStructural(openState(saved, KIND, FORMAT_VERSION));
}

export function buildStructural(state: StructuralState): StructuralModel {
  const { series, periods, transform, kernel } = state;
  const window = takeWindow(series, periods, transform);
  const skipped = series.values.length - window.to;
  const pattern = exactPatternOf(window, state);
  const { logLikelihood, forecastsFrom, ...behaviour } = pattern
    ? followPattern(window, pattern, skipped)
    : followProcess(window, state, skipped);
  const fitted = new Float64Array(series.values.length).fill(Number.NaN);
  fitted.set(behaviour.fitted, window.from);
  const details = { periods: Object.freeze([...periods]), transform, logLikelihood, kernel };
  const internals: Internals = { forecastsFrom, from: window.from, to: window.to, settings: state.settings };
  return createModel(
    { ...behaviour, kind: KIND, formatVersion: FORMAT_VERSION, state, fitted, rebuild: buildStructural },
    Object.defineProperty(details, INTERNALS, { value: internals }),
  );
}

/** A repeating series may owe its pattern to its regressors, so with those only a constant counts. */
export function exactPatternOf(
  { values }: Window,
  { periods, terms }: Pick<StructuralState, "periods" | "terms">,
): ExactPattern | undefined {
  const pattern = findExactPattern(values, periods);
  return terms.length === 0 || (pattern?.lag === 1 && pattern.rise === 0) ? pattern : undefined;
}

function followPattern({ values }: Window, pattern: ExactPattern, skipped: number): Behaviour {
  const at = (step: number) => expectedAt(values, pattern, values.length + skipped + step);
  return {
    fitted: values.map((_, row) => expectedAt(values, pattern, row)),
    logLikelihood: Infinity,
    pointForecast: ({ horizon }) => new Float64Array(horizon).map((_, step) => at(step)),
    forecastsFrom: (origins, horizon) =>
      origins.map((origin) =>
        values
          .slice(origin, origin + horizon)
          .map((_, step) => expectedAt(values.subarray(0, origin), pattern, origin + step)),
      ),
    simulate({ horizon, step, record }) {
      for (let index = 0; index < horizon; index++) {
        step(index).fill(at(index));
        record(index);
      }
    },
  };
}

function followProcess(window: Window, state: StructuralState, skipped: number): Behaviour {
  const { series, terms, coefficients, settings, periods } = state;
  const { toValue } = window.transform;
  const rows = series.values.length;
  const pastEffect = regressorEffect(termColumns(terms, series), coefficients, window.from, window.to);
  // A model may be loaded where WebAssembly cannot run.
  const kernel = state.kernel === "plain" ? "plain" : "auto";
  const posterior = condition(window, settings, periods, pastEffect, loadKernel(kernel));

  function pointForecast({ horizon, regressors }: Future): Float64Array {
    const effect = regressorEffect(
      termColumns(terms, series, regressors),
      coefficients,
      rows,
      rows + horizon,
    );
    const levels = posterior.outlook(skipped + horizon).levels.subarray(skipped);
    return levels.map((level, step) => toValue(level + effect[step]));
  }

  return {
    fitted: posterior.fitted.map(toValue),
    logLikelihood: posterior.logLikelihood,
    pointForecast,
    forecastsFrom: (origins, horizon) =>
      posterior.levelsFrom(origins, horizon).map((levels) => levels.map(toValue)),
    simulate: (simulation) =>
      simulatePaths(simulation, window, posterior, pointForecast(simulation), skipped, kernel),
  };
}
