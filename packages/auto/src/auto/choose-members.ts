import { fitAutoregression } from "@pathcast/autoregression";
import { pastForecasts as pastOfAutoregression } from "@pathcast/autoregression/kit";
import type { RegularSeries } from "@pathcast/core";
import { daysPerRow, mean, observed } from "@pathcast/core/kit";
import type { EnsembleMember } from "@pathcast/ensemble";
import { blendFitted, normalize, sharedErrors } from "@pathcast/ensemble/kit";
import { fitNeural } from "@pathcast/neural";
import { pastForecasts as pastOfNeural } from "@pathcast/neural/kit";
import { pastForecasts as pastOfStructural } from "@pathcast/structural/kit";
import { type Contender, planTrials, type Trials, weighByTrials } from "./evidence";
import { drawingFromHistory, fitFadingDraws, isIntermittent } from "./intermittent";
import { withLongerSeenOnce } from "./periods";
import { type StructuralMember, structuralMembers } from "./structural-members";

/**
 * The network's weight beside the structural model's before any trial: on a long series or one of weeks
 * or less (tuned on the business tasks and M4), and on any other (tuned on M3).
 */
const NETWORK_ON_FAST = 0.75;
const NETWORK_ON_SLOW = 0.4;
const LONG_ROWS = 200;
/** A few months or years tell the members apart only when one is far off, so they get fewer trials. */
const TRIALS_ON_SLOW = 2;
/** Autoregression is tried on this many strong cycles of this many rows or more. Tuned on M4 and the business tasks. */
const AUTOREGRESSION_CYCLES = 8;
const AUTOREGRESSION_PERIOD = 12;
const AUTOREGRESSION_PRIOR = 0.2;
/** A cycle is strong if rows a period apart differ by under this share of what rows half a period apart do. */
const STRONG_CYCLE = 0.6;
/** A short intermittent series gets the smooth models only if their squared error is under this share of the draws'. */
const SMOOTH_ERROR_SHARE = 0.4;
/** A member with less weight than this is not worth its time. */
const LEAST_WEIGHT = 0.02;

export interface Choice {
  members: EnsembleMember[];
  /** Those of the offered periods that the members use. */
  periods: readonly number[];
}

/** Members that are weighed as one. */
interface Team extends Contender {
  members: readonly EnsembleMember[];
}

export function chooseMembers(series: RegularSeries, offered: number[]): Choice {
  const { values, calendar } = series;
  const period = Math.round(offered[0] ?? 1);
  const isLong = observed(values).length >= LONG_ROWS;
  const isSparse = isIntermittent(series);
  const neural = () => fitNeural(series, { period: withLongerSeenOnce(offered, series) });
  // Blending would smear the zeros, and the network alone does better here.
  if (isSparse && isLong)
    return { members: [{ name: "neural", weight: 1, model: neural() }], periods: offered };

  const structural = structuralMembers(series, offered);
  const { periods, logLikelihood } = structural[0].model;
  const draws = isSparse && drawsUnlessBeaten(series, period, structural);
  if (draws) return draws;
  if (logLikelihood === Infinity) return { members: structural, periods };

  const isFast = isLong || (calendar !== undefined && daysPerRow(calendar) <= 7);
  const spacing = Math.max(4, Math.min(period, offered.length > 1 ? 48 : isFast ? 12 : 6));
  const trials = planTrials(values, period, spacing, isFast ? undefined : TRIALS_ON_SLOW);
  const { origins, horizon } = trials;
  const prior = isFast ? NETWORK_ON_FAST : NETWORK_ON_SLOW;
  const network = neural();
  const teams: Team[] = [
    {
      members: [{ name: "neural", weight: 1, model: network }],
      prior,
      forecasts: pastOfNeural(network, origins, horizon),
    },
    structuralTeam(structural, 1 - prior, trials),
  ];
  if (isLong && hasManyStrongCycles(values, period)) {
    const model = fitAutoregression(series, { period });
    const forecasts = pastOfAutoregression(model, origins, horizon);
    teams.push({
      members: [{ name: "autoregression", weight: 1, model }],
      prior: AUTOREGRESSION_PRIOR,
      forecasts,
    });
  }
  const weights = weighByTrials(values, trials, teams);
  const members = teams.flatMap((team, index) =>
    team.members.map((member) => ({ ...member, weight: member.weight * weights[index] })),
  );
  return { members: withoutSlightMembers(members), periods };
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

function drawsUnlessBeaten(
  series: RegularSeries,
  period: number,
  smooth: StructuralMember[],
): Choice | undefined {
  const model = drawingFromHistory(fitFadingDraws(series, period));
  const fitted = [blendFitted(smooth, series.values.length), model.fitted];
  const [smoothError, drawsError] = sharedErrors(series.values, fitted, 2);
  if (smoothError < SMOOTH_ERROR_SHARE * drawsError) return undefined;
  return {
    members: [{ name: "fading draws from the history", weight: 1, model }],
    periods: model.params.alphaSeasonal > 0 ? [period] : [],
  };
}

function hasManyStrongCycles(values: Float64Array, period: number): boolean {
  if (period < AUTOREGRESSION_PERIOD || observed(values).length < AUTOREGRESSION_CYCLES * period)
    return false;
  const distanceAt = (lag: number) =>
    mean(values.subarray(lag).map((value, row) => Math.abs(value - values[row])));
  return distanceAt(period) < STRONG_CYCLE * distanceAt(Math.floor(period / 2));
}

function withoutSlightMembers(members: EnsembleMember[]): EnsembleMember[] {
  const kept = members.filter(({ weight }) => weight >= LEAST_WEIGHT);
  const weights = normalize(kept.map(({ weight }) => weight));
  return kept.map((member, index) => ({ ...member, weight: weights[index] }));
}
