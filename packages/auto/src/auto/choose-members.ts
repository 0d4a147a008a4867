import { type AutoregressionModel, fitAutoregression } from "@pathcast/autoregression";
import { pastForecasts as pastOfAutoregression } from "@pathcast/autoregression/kit";
import type { KernelChoice, RegularSeries } from "@pathcast/core";
import { daysPerRow, observed } from "@pathcast/core/kit";
import type { EnsembleMember } from "@pathcast/ensemble";
import { blendFitted, normalize, sharedErrors } from "@pathcast/ensemble/kit";
import { fitNeural, type NeuralModel } from "@pathcast/neural";
import { pastForecasts as pastOfStructural } from "@pathcast/structural/kit";
import {
  type Contender,
  networkTrials,
  planTrials,
  type TrialPlan,
  type Trials,
  weighByTrials,
} from "./evidence";
import { drawingFromHistory, fitFadingDraws, isIntermittent, sellsRarely } from "./intermittent";
import { withLongerSeenOnce } from "./periods";
import { hasSteadyDays, shownPeriods } from "./steady-days";
import { steadyGrowthMember } from "./steady-growth";
import { type StructuralMember, structuralMembers } from "./structural-members";

/**
 * The network's weight beside the structural model's before any trial: on a long series or one of weeks
 * or less (tuned on the business tasks and M4), and on any other (tuned on M3).
 */
const NETWORK_ON_FAST = 0.8;
const NETWORK_ON_SLOW = 0.4;
const LONG_ROWS = 200;
/** Autoregression is tried on this many cycles of this many rows or more. Tuned on M4 and the business tasks. */
const AUTOREGRESSION_CYCLES = 8;
const AUTOREGRESSION_PERIOD = 12;
const AUTOREGRESSION_PRIOR = 0.3;
/** A short intermittent series gets the smooth models only if their squared error is under this share of the draws'. */
const SMOOTH_ERROR_SHARE = 0.4;
/** A member with less weight than this is not worth its time. */
const LEAST_WEIGHT = 0.02;

export interface Choice {
  members: EnsembleMember[];
  /** Those of the offered periods that the members use. */
  periods: readonly number[];
  /** Present if the members were weighed by trials. */
  trialPlan?: TrialPlan;
}

/** Members that are weighed as one. */
interface Team extends Contender {
  members: readonly EnsembleMember[];
}

export function chooseMembers(series: RegularSeries, offered: number[], kernel?: KernelChoice): Choice {
  const { values, calendar } = series;
  const period = Math.round(offered[0] ?? 1);
  const count = observed(values).length;
  const isLong = count >= LONG_ROWS;
  const isSparse = isIntermittent(series);
  const neural = () => fitNeural(series, { period: withLongerSeenOnce(offered, series), kernel });
  const fromHistory = () => drawsOf(series, period, kernel);
  if (isSparse && isLong) {
    if (sellsRarely(series)) return fromHistory();
    // Blending would smear the zeros, and the network alone does better here.
    return { members: [{ name: "neural", weight: 1, model: neural() }], periods: offered };
  }

  const hasLags = isLong && period >= AUTOREGRESSION_PERIOD && count >= AUTOREGRESSION_CYCLES * period;
  // On such series the structural model would take half of the time, and does harm in the benchmarks.
  const structural =
    hasLags && hasSteadyDays(values, offered) ? [] : structuralMembers(series, offered, kernel);
  const { periods, logLikelihood } = structural[0]?.model ?? { periods: shownPeriods(values, offered) };
  const draws = isSparse && drawsUnlessBeaten(series, fromHistory(), structural);
  if (draws) return draws;
  if (logLikelihood === Infinity) return { members: structural, periods };

  const isFast = isLong || (calendar !== undefined && daysPerRow(calendar) <= 7);
  const spacing = Math.max(4, Math.min(period, offered.length > 1 ? 48 : 12));
  // A few years of months cannot tell the members apart: trials gained nothing on M3.
  const trials = isFast ? planTrials(values, period, spacing) : { origins: [], horizon: 0 };
  const prior = isFast ? NETWORK_ON_FAST : NETWORK_ON_SLOW;
  const teams = [networkTeam(neural(), prior, trials)];
  if (structural.length > 0) teams.push(structuralTeam(structural, 1 - prior, trials));
  if (hasLags) teams.push(autoregressionTeam(fitAutoregression(series, { period }), trials));
  const weights = weighByTrials(values, trials, teams);
  const growth = isFast ? undefined : steadyGrowthMember(values, period);
  const rest = 1 - (growth?.weight ?? 0);
  const members = teams.flatMap((team, index) =>
    team.members.map((member) => ({ ...member, weight: rest * member.weight * weights[index] })),
  );
  if (growth) members.push(growth);
  return {
    members: withoutSlightMembers(members),
    periods,
    ...(isFast && { trialPlan: { period, spacing } }),
  };
}

function networkTeam(model: NeuralModel, prior: number, trials: Trials): Team {
  const forecasts = networkTrials(model, trials).map(({ medians }) => medians);
  return { members: [{ name: "neural", weight: 1, model }], prior, forecasts };
}

function autoregressionTeam(model: AutoregressionModel, { origins, horizon }: Trials): Team {
  const forecasts = pastOfAutoregression(model, origins, horizon);
  return { members: [{ name: "autoregression", weight: 1, model }], prior: AUTOREGRESSION_PRIOR, forecasts };
}

function structuralTeam(members: StructuralMember[], prior: number, { origins, horizon }: Trials): Team {
  const own = members.map(({ model }) => pastOfStructural(model, origins, horizon));
  const forecasts = own[0].map((forecast, trial) =>
    forecast.map((_, step) =>
      members.reduce((total, { weight }, index) => total + weight * own[index][trial][step], 0),
    ),
  );
  return { members, prior, forecasts };
}

function drawsOf(series: RegularSeries, period: number, kernel?: KernelChoice): Choice {
  const model = drawingFromHistory(fitFadingDraws(series, period, kernel));
  return {
    members: [{ name: "fading draws from the history", weight: 1, model }],
    periods: model.params.alphaSeasonal > 0 ? [period] : [],
  };
}

function drawsUnlessBeaten(
  series: RegularSeries,
  draws: Choice,
  smooth: StructuralMember[],
): Choice | undefined {
  const fitted = [smooth, draws.members].map((members) => blendFitted(members, series.values.length));
  const [smoothError, drawsError] = sharedErrors(series.values, fitted, 2);
  return smoothError < SMOOTH_ERROR_SHARE * drawsError ? undefined : draws;
}

function withoutSlightMembers(members: EnsembleMember[]): EnsembleMember[] {
  const kept = members.filter(({ weight }) => weight >= LEAST_WEIGHT);
  const weights = normalize(kept.map(({ weight }) => weight));
  return kept.map((member, index) => ({ ...member, weight: weights[index] }));
}
