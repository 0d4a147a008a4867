import type {
  FittedModel,
  PointForecastOptions,
  PredictOptions,
  SavedModel,
  Series,
  Values,
} from "@pathcast/core";
import {
  checkOptions,
  checkSavedModel,
  createModel,
  type Future,
  type ModelParts,
  type ModelState,
  openState,
  readFuture,
  saveState,
  withNewClockChanges,
} from "@pathcast/core/kit";
import {
  describeEffects,
  type Effect,
  type FoundEffect,
  futureWarnings,
  layOutEffects,
  putBackEffects,
  putEffectsIntoPaths,
  regressorsIn,
} from "@pathcast/effects";
import type { EnsembleModel } from "@pathcast/ensemble";
import { withOpeningWarnings } from "@pathcast/ensemble/kit";
import { explainable } from "../explain/methods";
import type { Explainable, ExplainOptions } from "../explain/types";
import { type BoundSettings, confine, confinePaths, limitNotes, limitsOf } from "./bounds";
import { scenariosOf, unknownFutureWarnings, withEmptyFutures } from "./future-regressors";
import { type OpenHours, unpackPeriods } from "./open-hours";
import { kernelOf, loadRemainder, type Remainder } from "./remainder";
import { remainderOf, stretchOf } from "./remainder-rows";
import { stopNotes } from "./rules";
import { withoutLastSlip } from "./slips";
import { stalenessNotes } from "./staleness";

/** The default forecaster, fitted: the effects that it found, and an ensemble for what they leave. */
export interface AutoModel extends EnsembleModel, Explainable {
  /** The seasons that were chosen, in rows, shortest first. */
  readonly periods: readonly number[];
  /** What was chosen and with what weights, in one line for people. */
  readonly description: string;
  /** The closures, holidays, regressors, patterns and shocks that were seen. `members` see the series without them. */
  readonly effects: readonly FoundEffect[];
  /** The code that did the members' arithmetic. */
  readonly kernel: "simd" | "plain";
  /**
   * What a forecast with these options has to assume: a regressor whose future is not given and so is itself
   * forecast, a value far from those seen, or a holiday that the history does not have.
   */
  forecastWarnings(options: PointForecastOptions): string[];
}

export interface AutoState extends ModelState {
  effects: readonly Effect[];
  remainder: Remainder;
  bounds: BoundSettings;
  openHours?: OpenHours;
  /** The rows that the remainder has gained by `update` since the fit. */
  addedRows?: number;
}

export const AUTO_KIND = "auto";
/** Version 3 added patterns and clock changes. A model of version 2 stays so, and draws its paths as it did. */
const FORMAT_VERSION = 3;

export function buildAuto(state: AutoState, formatVersion = FORMAT_VERSION): AutoModel {
  const { series, effects, remainder, openHours } = state;
  const rows = series.values.length;
  const ahead = (horizon: number) => stretchOf(series, openHours, rows, rows + horizon);
  const periods = unpackPeriods(openHours, remainder.periods);
  const kernel = kernelOf(remainder);
  const used = regressorsIn(effects);
  const scenarios = (future: Future) =>
    scenariosOf(series, future, used, periods, kernel === "plain" ? kernel : "auto");
  const limits = limitsOf(state.bounds, series.values);
  const layOut = (future?: Future) => layOutEffects(effects, series, future);
  let fitted: Float64Array | undefined;
  let residuals: Float64Array | undefined;
  const fit = () =>
    (fitted ??= confine(
      putBackEffects(layOut(), stretchOf(series, openHours, 0, rows).unpack(remainder.fitted)),
      limits,
    ));

  function grow(grown: AutoState): AutoModel {
    const left = remainderOf(grown.series, effects, openHours).values;
    const { values, notes } = withoutLastSlip(left, remainder.periods, state.bounds.skipRules);
    const added = values.subarray(remainder.series.values.length);
    if (added.length === 0) return buildAuto(grown, formatVersion);
    const warnings = [...new Set([...grown.warnings, ...notes])];
    const addedRows = (state.addedRows ?? 0) + added.length;
    return buildAuto({ ...grown, warnings, remainder: remainder.update(added), addedRows }, formatVersion);
  }

  const parts: ModelParts<AutoState, FittedModel> = {
    kind: AUTO_KIND,
    formatVersion,
    state,
    // The getters below take its place.
    fitted: series.values,
    pointForecast(future) {
      const { length, unpack } = ahead(future.horizon);
      const point = unpack(remainder.pointForecast({ horizon: length }));
      return confinePaths(putBackEffects(layOut(scenarios(future).centre), point), 1, limits);
    },
    simulate(simulation) {
      const { horizon, samples, random, paths } = simulation;
      const { length, unpack } = ahead(horizon);
      const left = unpack(remainder.predict({ horizon: length, samples, seed: random() }).paths, samples);
      const seed = formatVersion > 2 ? random() : undefined;
      const { all } = scenarios(simulation);
      // Every scenario makes the same draws, and the paths take them in turn.
      for (const [index, future] of all.entries()) {
        const own = index === 0 ? paths : new Float64Array(paths.length);
        own.set(left);
        putEffectsIntoPaths(layOut(future), own, seed ?? random);
        for (let path = index; index > 0 && path < samples; path += all.length)
          for (let at = path; at < paths.length; at += samples) paths[at] = own[at];
      }
      confinePaths(paths, samples, limits);
      for (let step = 0; step < horizon; step++) simulation.record(step);
    },
    rebuild: grow,
  };
  // This one needs every regressor's future, if only as empty cells.
  const strict = createModel(parts, {});
  const futureOf = (options: PointForecastOptions) => readFuture(series, withEmptyFutures(series, options));
  const explainer = explainable(() => ({
    series,
    effects,
    limits,
    periods,
    pointForecast: model.pointForecast,
  }));
  const model: AutoModel = createModel(parts, {
    pointForecast: (options: PointForecastOptions) => strict.pointForecast(withEmptyFutures(series, options)),
    predict: (options: PredictOptions) => strict.predict(withEmptyFutures(series, options)),
    update(more: Values | Series) {
      const rebuild = (grown: AutoState) => {
        const { calendar } = grown.series;
        const timed =
          calendar && formatVersion > 2 ? withNewClockChanges(calendar, more as Series) : calendar;
        return grow({ ...grown, series: { ...grown.series, calendar: timed } });
      };
      return createModel({ ...parts, rebuild }, {}).update(more) as AutoModel;
    },
    forecastWarnings(options: PointForecastOptions) {
      const future = futureOf(checkOptions("forecastWarnings", options, ["horizon", "regressors"]));
      return [...unknownFutureWarnings(series, future, used), ...futureWarnings(effects, series, future)];
    },
    // These notes hold only for the present rows, and so are not saved.
    warnings: Object.freeze([
      ...state.warnings,
      ...stopNotes(effects, series.values),
      ...limitNotes(limits),
      ...stalenessNotes(remainder, state.addedRows ?? 0),
    ]),
    members: remainder.members,
    kernel,
    periods,
    description: remainder.description + (openHours ? ", counting open rows only" : ""),
    effects: Object.freeze(
      describeEffects(effects.filter((effect) => !("assumed" in effect && effect.assumed))).map((effect) =>
        Object.freeze(effect),
      ),
    ),
    ...explainer,
    explain: (options?: ExplainOptions) =>
      explainer.explain(
        series.regressors && options?.horizon !== undefined
          ? {
              ...options,
              ...scenarios(futureOf({ horizon: options.horizon, regressors: options.regressors })).centre,
            }
          : options,
      ),
    get fitted() {
      return fit();
    },
    get residuals() {
      residuals ??= fit().map((expected, row) => series.values[row] - expected);
      return residuals;
    },
    toJSON: () => saveState(AUTO_KIND, formatVersion, { ...state, remainder: remainder.toJSON() }),
  });
  return model;
}

export function openAuto(saved: unknown): AutoModel {
  type Saved = Omit<AutoState, "remainder"> & { remainder: SavedModel };
  const state = openState<Saved>(saved, AUTO_KIND, FORMAT_VERSION);
  const remainder = loadRemainder(state.remainder);
  const warnings = withOpeningWarnings(state.warnings, state.remainder, remainder);
  return buildAuto({ ...state, remainder, warnings }, checkSavedModel(saved).formatVersion);
}
