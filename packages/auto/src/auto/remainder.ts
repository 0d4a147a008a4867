import { loadAutoregression } from "@pathcast/autoregression";
import type { RegularSeries } from "@pathcast/core";
import { checkSavedModel } from "@pathcast/core/kit";
import type { EnsembleMember, EnsembleModel, MemberModel } from "@pathcast/ensemble";
import { buildEnsemble, openEnsemble } from "@pathcast/ensemble/kit";
import { loadNeural } from "@pathcast/neural";
import { loadStructural } from "@pathcast/structural";
import { loadThreedx } from "@pathcast/threedx";
import { chooseMembers } from "./choose-members";
import { drawingFromHistory } from "./intermittent";

/** The forecaster of what is left of a series once its effects are out. */
export interface Remainder extends EnsembleModel {
  /** The seasons that were chosen, in rows, shortest first. */
  readonly periods: readonly number[];
  /** What was chosen and with what weights, in one line for people. */
  readonly description: string;
}

const KIND = "remainder";

/** Fits a series without regressors, whose closed rows are missing. Its paths are not bounded. */
export function fitRemainder(series: RegularSeries, offered: number[]): Remainder {
  const { members, periods } = chooseMembers(series, offered);
  return buildEnsemble(KIND, {
    series,
    warnings: [...new Set(members.flatMap(({ model }) => model.warnings ?? []))],
    members,
    floorAtZero: false,
    widens: true,
    details: { periods, description: describe(members, periods) },
  });
}

export function loadRemainder(saved: unknown): Remainder {
  return openEnsemble<Pick<Remainder, "periods" | "description">>(KIND, saved, loadMember);
}

function loadMember(saved: unknown): MemberModel {
  const { kind } = checkSavedModel(saved);
  if (kind === "threedx") return drawingFromHistory(loadThreedx(saved));
  if (kind === "neural") return loadNeural(saved);
  return kind === "autoregression" ? loadAutoregression(saved) : loadStructural(saved);
}

function describe(members: EnsembleMember[], periods: readonly number[]): string {
  const shares = members.map(({ name, weight }) => `${Math.round(100 * weight)}% ${name}`).join(", ");
  const lengths = periods.map((period) => Number(period.toFixed(2))).join(" and ");
  return `${shares}; ${periods.length === 0 ? "no season" : `${periods.length === 1 ? "period" : "periods"} ${lengths}`}`;
}
