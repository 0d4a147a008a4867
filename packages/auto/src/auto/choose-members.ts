import { fitAutoregression } from "@pathcast/autoregression";
import type { RegularSeries } from "@pathcast/core";
import { mean, observed } from "@pathcast/core/kit";
import type { EnsembleMember } from "@pathcast/ensemble";
import { blendFitted, normalize, sharedErrors, weighByErrors } from "@pathcast/ensemble/kit";
import { fitNeural } from "@pathcast/neural";
import { fitStructural } from "@pathcast/structural";
import { drawingFromHistory, fitFadingDraws, isIntermittent } from "./intermittent";

/** The likelihood overstates how sure the choice of transform is, so its log is scaled by this. */
const TRANSFORM_TRUST = 0.12;
/** Beyond this many rows, that trust falls with their square root, or one transform would always win outright. */
const TRUSTED_ROWS = 100;
/** Autoregression joins once the series has this many rows, and this many strong cycles. */
const AUTOREGRESSION_ROWS = 200;
const AUTOREGRESSION_CYCLES = 8;
/** A cycle is strong if rows a period apart differ by under this share of what rows half a period apart do. */
const STRONG_CYCLE = 0.6;
/** An intermittent series gets the smooth models only if their squared error is under this share of the draws'. */
const SMOOTH_ERROR_SHARE = 0.4;
/** A member with less weight than this is not worth its time. */
const LEAST_WEIGHT = 0.02;

export interface Choice {
  members: EnsembleMember[];
  /** Those of the offered periods that the members use. */
  periods: readonly number[];
}

export function chooseMembers(series: RegularSeries, offered: number[]): Choice {
  const { members, periods } = structuralMembers(series, offered);
  const period = Math.round(offered[0] ?? 1);
  const smooth = withoutSlightMembers(withAutoregression(members, series, period));
  const neural = { name: "neural", weight: 1, model: fitNeural(series, { period: offered }) };
  if (!isIntermittent(series)) {
    const share = series.values.length > 200 ? 0.7 : 0.5;
    const others = smooth.map((member) => ({ ...member, weight: member.weight * (1 - share) }));
    return { members: [{ ...neural, weight: share }, ...others], periods };
  }
  if (series.values.length > 200) return { members: [neural], periods };

  const model = drawingFromHistory(fitFadingDraws(series, period));
  const [smoothError, drawsError] = sharedErrors(
    series.values,
    [blendFitted(smooth, series.values.length), model.fitted],
    2,
  );
  if (smoothError < SMOOTH_ERROR_SHARE * drawsError) return { members: smooth, periods };
  return {
    members: [{ name: "fading draws from the history", weight: 1, model }],
    periods: model.params.alphaSeasonal > 0 ? [period] : [],
  };
}

/** The structural model on the values and, if none is negative, on their logs too. */
function structuralMembers(series: RegularSeries, period: number[]): Choice {
  const plain = fitStructural(series, { period });
  const members = [{ name: "structural", weight: 1, model: plain }];
  if (plain.logLikelihood < Infinity && !series.values.some((value) => value < 0)) {
    const logged = fitStructural(series, { period, transform: "log" });
    const trust = TRANSFORM_TRUST / Math.sqrt(Math.max(1, observed(plain.residuals).length / TRUSTED_ROWS));
    const weight = 1 / (1 + Math.exp(trust * (plain.logLikelihood - logged.logLikelihood))) || 0;
    members[0].weight -= weight;
    members.push({ name: "structural on logs", weight, model: logged });
  }
  return { members, periods: plain.periods };
}

function withAutoregression(
  members: EnsembleMember[],
  series: RegularSeries,
  period: number,
): EnsembleMember[] {
  if (series.regressors || !hasManyStrongCycles(series.values, period)) return members;
  const model = fitAutoregression(series, { period });
  const [own, others] = sharedErrors(series.values, [
    model.fitted,
    blendFitted(members, series.values.length),
  ]);
  if (!(others > 0)) return members;
  // Least squares flatters itself on the rows that it was fitted to.
  const optimism = 1 + (model.lags.length + 1) / observed(model.residuals).length;
  const [weight] = weighByErrors([own * optimism, others]);
  return [
    ...members.map((member) => ({ ...member, weight: member.weight * (1 - weight) })),
    { name: "autoregression", weight, model },
  ];
}

function hasManyStrongCycles(values: Float64Array, period: number): boolean {
  const enough = Math.max(AUTOREGRESSION_ROWS, AUTOREGRESSION_CYCLES * period);
  if (period < 2 || observed(values).length < enough) return false;
  const distanceAt = (lag: number) =>
    mean(values.subarray(lag).map((value, row) => Math.abs(value - values[row])));
  return distanceAt(period) < STRONG_CYCLE * distanceAt(Math.floor(period / 2));
}

function withoutSlightMembers(members: EnsembleMember[]): EnsembleMember[] {
  const kept = members.filter(({ weight }) => weight >= LEAST_WEIGHT);
  const weights = normalize(kept.map(({ weight }) => weight));
  return kept.map((member, index) => ({ ...member, weight: weights[index] }));
}
