import type { FittedModel } from "@pathcast/core";
import { createModel, type ModelState, openState, saveState } from "@pathcast/core/kit";
import { blendFitted, blendPaths, type Calibration, memberForecasts, weightedMean } from "./blend";
import {
  type EnsembleMember,
  type MemberModel,
  rowsForMember,
  type SavedMember,
  saveMember,
  updateMember,
} from "./members";
import { withOpeningWarnings } from "./opening-warnings";

/** Several fitted models that forecast as one. */
export interface EnsembleModel extends FittedModel {
  readonly members: readonly EnsembleMember[];
}

/** All that an ensemble is built from. */
export interface EnsembleState<Details> extends ModelState {
  /** Their weights sum to 1. */
  members: readonly EnsembleMember[];
  /** Whether the forecast stays at 0 or above for as long as the history does. */
  floorAtZero: boolean;
  /** Whether the members' disagreement widens the paths. Format 1 lacks it, and forecasts without. */
  widens?: boolean;
  /** Plain data that becomes further properties of the model. */
  details: Details;
}

/** It is asked when paths are first drawn, and again after an update. */
type Calibrator<Details> = (state: EnsembleState<Details>) => Calibration | undefined;

const FORMAT_VERSION = 2;

/** The model of members that are already fitted and weighed. */
export function buildEnsemble<Details extends object>(
  kind: string,
  state: EnsembleState<Details>,
  calibrate?: Calibrator<Details>,
): EnsembleModel & Details {
  const { series, members } = state;
  const rows = series.values.length;
  const floored = state.floorAtZero && !series.values.some((value) => value < 0);
  const applyFloor = (values: Float64Array) => {
    for (let index = 0; floored && index < values.length; index++) if (values[index] < 0) values[index] = 0;
    return values;
  };
  const formatVersion = state.widens === undefined ? 1 : FORMAT_VERSION;
  // A member may work out its fitted values only when asked, and so does the ensemble.
  let known: Float64Array | undefined;
  function fitted(): Float64Array {
    known ??= applyFloor(blendFitted(members, rows));
    return known;
  }
  let calibration: Calibration | undefined;
  return createModel(
    {
      kind,
      formatVersion,
      state,
      fitted: series.values,
      pointForecast: (future) =>
        applyFloor(weightedMean(members, memberForecasts(members, future), future.horizon)),
      simulate(simulation) {
        calibration ??= calibrate?.(state);
        blendPaths(members, simulation, state.widens ?? false, calibration);
        applyFloor(simulation.paths);
        for (let step = 0; step < simulation.horizon; step++) simulation.record(step);
      },
      rebuild: (grown) =>
        buildEnsemble(
          kind,
          {
            ...grown,
            members: members.map((member) => updateMember(member, rowsForMember(grown.series, rows))),
          },
          calibrate,
        ),
    },
    {
      ...state.details,
      get fitted() {
        return fitted();
      },
      get residuals() {
        return fitted().map((expected, row) => series.values[row] - expected);
      },
      members: Object.freeze(members.map((member) => Object.freeze(member))),
      toJSON: () => saveState(kind, formatVersion, { ...state, members: members.map(saveMember) }),
    },
  );
}

/** Restores what `buildEnsemble` made under this `kind`. */
export function openEnsemble<Details extends object>(
  kind: string,
  saved: unknown,
  loadMember: (saved: unknown) => MemberModel,
  calibrate?: Calibrator<Details>,
): EnsembleModel & Details {
  type Saved = Omit<EnsembleState<Details>, "members"> & { members: SavedMember[] };
  const state = openState<Saved>(saved, kind, FORMAT_VERSION);
  const members = state.members.map((member) => ({ ...member, model: loadMember(member.model) }));
  const warnings = members.reduce(
    (told, { model }, index) => withOpeningWarnings(told, state.members[index].model, model),
    state.warnings,
  );
  return buildEnsemble(kind, { ...state, members, warnings }, calibrate);
}
