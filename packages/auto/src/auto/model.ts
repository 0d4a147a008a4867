import type { RegularSeries, SavedModel } from "@pathcast/core";
import { createModel, type Future, type ModelState, openState, saveState } from "@pathcast/core/kit";
import {
  describeEffects,
  type Effect,
  type FoundEffect,
  layOutEffects,
  putBackEffects,
  putEffectsIntoPaths,
  takeOutEffects,
} from "@pathcast/effects";
import type { EnsembleModel } from "@pathcast/ensemble";
import { explainable } from "../explain/methods";
import type { Explainable } from "../explain/types";
import { type BoundSettings, confine, confinePaths, limitNotes, limitsOf } from "./bounds";
import { type OpenHours, openRowsBefore, packRows, unpackPeriods, unpackRows } from "./open-hours";
import { loadRemainder, type Remainder } from "./remainder";
import { stopNotes } from "./rules";
import { withoutLastSlip } from "./slips";
import { stalenessNotes } from "./staleness";

/** The default forecaster, fitted: the effects that it found, and an ensemble for what they leave. */
export interface AutoModel extends EnsembleModel, Explainable {
  /** The seasons that were chosen, in rows, shortest first. */
  readonly periods: readonly number[];
  /** What was chosen and with what weights, in one line for people. */
  readonly description: string;
  /** The closures, holidays, regressors and shocks that were found. `members` see the series without them. */
  readonly effects: readonly FoundEffect[];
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
const FORMAT_VERSION = 2;

/** The series as the remainder's forecaster sees it. */
export function remainderOf(
  series: RegularSeries,
  effects: readonly Effect[],
  openHours?: OpenHours,
): RegularSeries {
  const values = packRows(openHours, takeOutEffects(layOutEffects(effects, series), series.values));
  return openHours ? { values } : { ...series, values, regressors: undefined };
}

export function buildAuto(state: AutoState): AutoModel {
  const { series, effects, remainder, openHours } = state;
  const rows = series.values.length;
  const stepsFor = (horizon: number) =>
    Math.max(1, openRowsBefore(openHours, rows + horizon) - openRowsBefore(openHours, rows));
  const limits = limitsOf(state.bounds, series.values);
  const layOut = (future?: Future) => layOutEffects(effects, series, future);
  let fitted: Float64Array | undefined;
  let residuals: Float64Array | undefined;
  const fit = () =>
    (fitted ??= confine(putBackEffects(layOut(), unpackRows(openHours, remainder.fitted, 0, rows)), limits));
  const model: AutoModel = createModel(
    {
      kind: AUTO_KIND,
      formatVersion: FORMAT_VERSION,
      state,
      // The getters below take its place.
      fitted: series.values,
      pointForecast(future) {
        const packed = remainder.pointForecast({ horizon: stepsFor(future.horizon) });
        const point = unpackRows(openHours, packed, rows, rows + future.horizon);
        return confinePaths(putBackEffects(layOut(future), point), 1, limits);
      },
      simulate(simulation) {
        const { horizon, samples, random, paths } = simulation;
        const layout = layOut(simulation);
        const packed = remainder.predict({ horizon: stepsFor(horizon), samples, seed: random() }).paths;
        paths.set(unpackRows(openHours, packed, rows, rows + horizon, samples));
        putEffectsIntoPaths(layout, paths, random);
        confinePaths(paths, samples, limits);
        for (let step = 0; step < horizon; step++) simulation.record(step);
      },
      rebuild(grown) {
        const left = remainderOf(grown.series, effects, openHours).values;
        const { values, notes } = withoutLastSlip(left, remainder.periods, state.bounds.skipRules);
        const added = values.subarray(openRowsBefore(openHours, rows));
        if (added.length === 0) return buildAuto(grown);
        return buildAuto({
          ...grown,
          warnings: [...new Set([...grown.warnings, ...notes])],
          remainder: remainder.update(added),
          addedRows: (state.addedRows ?? 0) + added.length,
        });
      },
    },
    {
      // These notes hold only for the present rows, and so are not saved.
      warnings: Object.freeze([
        ...state.warnings,
        ...stopNotes(effects, series.values),
        ...limitNotes(limits),
        ...stalenessNotes(remainder, state.addedRows ?? 0),
      ]),
      members: remainder.members,
      periods: unpackPeriods(openHours, remainder.periods),
      description: remainder.description + (openHours ? ", counting open rows only" : ""),
      effects: Object.freeze(describeEffects(effects).map((effect) => Object.freeze(effect))),
      ...explainable(() => ({
        series,
        effects,
        limits,
        periods: model.periods,
        pointForecast: model.pointForecast,
      })),
      get fitted() {
        return fit();
      },
      get residuals() {
        residuals ??= fit().map((expected, row) => series.values[row] - expected);
        return residuals;
      },
      toJSON: () => saveState(AUTO_KIND, FORMAT_VERSION, { ...state, remainder: remainder.toJSON() }),
    },
  );
  return model;
}

export function openAuto(saved: unknown): AutoModel {
  type Saved = Omit<AutoState, "remainder"> & { remainder: SavedModel };
  const state = openState<Saved>(saved, AUTO_KIND, FORMAT_VERSION);
  return buildAuto({ ...state, remainder: loadRemainder(state.remainder) });
}
