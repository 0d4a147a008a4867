import { fitAutoregression } from "@pathcast/autoregression";
import type { RegularSeries } from "@pathcast/core";
import { mean, observed } from "@pathcast/core/kit";
import { fitStructural } from "@pathcast/structural";
import { weightedMean } from "../ensemble/blend";
import type { EnsembleMember } from "../ensemble/members";
import { normalize, sharedErrors, weighByErrors } from "../ensemble/weights";
import { drawingFromHistory, fitFadingDraws, isIntermittent } from "./intermittent";

/** The likelihood overstates how sure the choice of transform is, so its log is scaled by this over √rows. */
const TRANSFORM_TRUST = 0.7;
/** Autoregression joins once the series has this many rows, and this many strong cycles. */
const AUTOREGRESSION_ROWS = 200;
const AUTOREGRESSION_CYCLES = 8;
/** A cycle is strong if rows a period apart differ by under this share of what rows half a period apart do. */
const STRONG_CYCLE = 0.6;
/** An intermittent series gets the smooth models only if their squared error is under this share of the draws'. */
const SMOOTH_ERROR_SHARE = 0.6;
/** A member with less weight than this is not worth its time. */
const LEAST_WEIGHT = 0.02;

export function chooseMembers(series: RegularSeries, periods: number[]): EnsembleMember[] {
  const smooth = smoothMembers(series, periods);
  if (series.regressors || !isIntermittent(series)) return smooth;
  const model = drawingFromHistory(fitFadingDraws(series, Math.round(periods[0] ?? 1)));
  const [smoothError, drawsError] = sharedErrors(series.values, [fittedOf(smooth, series), model.fitted], 2);
  return smoothError < SMOOTH_ERROR_SHARE * drawsError
    ? smooth
    : [{ name: "fading draws", weight: 1, model }];
}

function smoothMembers(series: RegularSeries, periods: number[]): EnsembleMember[] {
  const members = withAutoregression(structuralMembers(series, periods), series, Math.round(periods[0] ?? 1));
  const kept = members.filter(({ weight }) => weight >= LEAST_WEIGHT);
  const weights = normalize(kept.map(({ weight }) => weight));
  return kept.map((member, index) => ({ ...member, weight: weights[index] }));
}

/** The structural model on the values and, if none is negative, on their logs too. */
function structuralMembers(series: RegularSeries, period: number[]): EnsembleMember[] {
  const plain = fitStructural(series, { period });
  const alone = [{ name: "structural", weight: 1, model: plain }];
  if (plain.logLikelihood === Infinity || series.values.some((value) => value < 0)) return alone;
  const logged = fitStructural(series, { period, transform: "log" });
  const rows = observed(plain.residuals).length;
  const lead = (TRANSFORM_TRUST * (logged.logLikelihood - plain.logLikelihood)) / Math.sqrt(rows);
  const weight = 1 / (1 + Math.exp(-lead));
  if (Number.isNaN(weight)) return alone;
  return [
    { ...alone[0], weight: 1 - weight },
    { name: "structural on logs", weight, model: logged },
  ];
}

function withAutoregression(
  members: EnsembleMember[],
  series: RegularSeries,
  period: number,
): EnsembleMember[] {
  if (series.regressors || !hasManyStrongCycles(series.values, period)) return members;
  const model = fitAutoregression(series, { period });
  const [own, others] = sharedErrors(series.values, [model.fitted, fittedOf(members, series)]);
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

function fittedOf(members: EnsembleMember[], { values }: RegularSeries): Float64Array {
  return weightedMean(
    members,
    members.map(({ model }) => model.fitted),
    values.length,
  );
}
