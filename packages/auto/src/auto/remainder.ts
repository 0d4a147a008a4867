import { loadAutoregression } from "@pathcast/autoregression";
import type { KernelChoice, RegularSeries } from "@pathcast/core";
import { checkSavedModel } from "@pathcast/core/kit";
import type { EnsembleMember, EnsembleModel, MemberModel } from "@pathcast/ensemble";
import { buildEnsemble, type EnsembleState, openEnsemble } from "@pathcast/ensemble/kit";
import { loadNeural } from "@pathcast/neural";
import { loadStructural } from "@pathcast/structural";
import { loadThreedx } from "@pathcast/threedx";
import { calibrate } from "./calibrate";
import { chooseMembers } from "./choose-members";
import type { TrialPlan } from "./evidence";
import { drawingFromHistory } from "./intermittent";
import { GROWTH_KIND, loadGrowth } from "./steady-growth";

/** The forecaster of what is left of a series once its effects are out. */
export interface Remainder extends EnsembleModel {
  /** The seasons that were chosen, in rows, shortest first. */
  readonly periods: readonly number[];
  /** What was chosen and with what weights, in one line for people. */
  readonly description: string;
}

interface Details extends Pick<Remainder, "periods" | "description"> {
  /** Absent from models of the default's format 2, whose spread stays uncorrected. */
  trialPlan?: TrialPlan;
}

const KIND = "remainder";

const calibrationOf = ({ members, details: { trialPlan } }: EnsembleState<Details>) =>
  trialPlan && calibrate(members, trialPlan);

/** Fits a series without regressors, whose closed rows are missing. Its paths are not bounded. */
export function fitRemainder(series: RegularSeries, offered: number[], kernel?: KernelChoice): Remainder {
  const { members, ...details } = chooseMembers(series, offered, kernel);
  return buildEnsemble<Details>(
    KIND,
    {
      series,
      warnings: [...new Set(members.flatMap(({ model }) => model.warnings ?? []))],
      members,
      floorAtZero: false,
      widens: true,
      details: { ...details, description: describe(members, details.periods) },
    },
    calibrationOf,
  );
}

export function loadRemainder(saved: unknown): Remainder {
  return openEnsemble(KIND, saved, loadMember, calibrationOf);
}

export function kernelOf({ members }: EnsembleModel): "simd" | "plain" {
  return members.some(({ model }) => "kernel" in model && model.kernel === "simd") ? "simd" : "plain";
}

function loadMember(saved: unknown): MemberModel {
  const { kind } = checkSavedModel(saved);
  if (kind === "threedx") return drawingFromHistory(loadThreedx(saved));
  if (kind === GROWTH_KIND) return loadGrowth(saved);
  if (kind === "neural") return loadNeural(saved);
  return kind === "autoregression" ? loadAutoregression(saved) : loadStructural(saved);
}

function describe(members: EnsembleMember[], periods: readonly number[]): string {
  const shares = members.map(({ name, weight }) => `${Math.round(100 * weight)}% ${name}`).join(", ");
  const lengths = periods.map((period) => Number(period.toFixed(2))).join(" and ");
  return `${shares}; ${periods.length === 0 ? "no season" : `${periods.length === 1 ? "period" : "periods"} ${lengths}`}`;
}
