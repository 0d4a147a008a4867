import { loadAutoregression } from "@pathcast/autoregression";
import { prepareSeries, type Series, type Values } from "@pathcast/core";
import { checkBoolean, checkOptions, checkSavedModel } from "@pathcast/core/kit";
import type { EnsembleMember, EnsembleModel, MemberModel } from "@pathcast/ensemble";
import { buildEnsemble, openEnsemble } from "@pathcast/ensemble/kit";
import { loadStructural } from "@pathcast/structural";
import { loadThreedx } from "@pathcast/threedx";
import { chooseMembers } from "./choose-members";
import { drawingFromHistory } from "./intermittent";
import { choosePeriods } from "./periods";

/** The options of `fitAuto`. */
export interface AutoOptions {
  /** The rows in the shortest season; 1 is none. By default from the series' times, else detected. */
  period?: number;
  /** Lets a history without negative values have a negative forecast. False by default. */
  allowNegative?: boolean;
}

/** The default forecaster, fitted: an ensemble whose members it chose itself. */
export interface AutoModel extends EnsembleModel {
  /** The seasons that were chosen, in rows, shortest first. */
  readonly periods: readonly number[];
  /** What was chosen and with what weights, in one line for people. */
  readonly description: string;
}

const KIND = "auto";

/**
 * The default forecaster, which needs no settings. It weighs a structural model of the values
 * against one of their logs, adds an autoregression on long series, and draws from the history of
 * intermittent ones. `members` and `description` tell what it chose.
 * @example fitAuto(sales).predict({ horizon: 12 }).quantile(0.9)
 */
export function fitAuto(input: Values | Series, options: AutoOptions = {}): AutoModel {
  const { period, allowNegative = false } = checkOptions("fitAuto", options, ["period", "allowNegative"]);
  const floorAtZero = !checkBoolean("allowNegative", allowNegative);
  const { series, warnings } = prepareSeries(input);
  const { members, periods } = chooseMembers(series, choosePeriods(series, period));
  return buildEnsemble(KIND, {
    series,
    warnings: [...new Set([...warnings, ...members.flatMap(({ model }) => model.warnings ?? [])])],
    members,
    floorAtZero,
    details: { periods, description: describe(members, periods) },
  });
}

/** Restores a saved default model. */
export function loadAuto(saved: unknown): AutoModel {
  return openEnsemble<Pick<AutoModel, "periods" | "description">>(KIND, saved, loadMember);
}

function loadMember(saved: unknown): MemberModel {
  const { kind } = checkSavedModel(saved);
  if (kind === "threedx") return drawingFromHistory(loadThreedx(saved));
  return kind === "autoregression" ? loadAutoregression(saved) : loadStructural(saved);
}

function describe(members: EnsembleMember[], periods: readonly number[]): string {
  const shares = members.map(({ name, weight }) => `${Math.round(100 * weight)}% ${name}`).join(", ");
  const lengths = periods.map((period) => Number(period.toFixed(2))).join(" and ");
  return `${shares}; ${periods.length === 0 ? "no season" : `${periods.length === 1 ? "period" : "periods"} ${lengths}`}`;
}
