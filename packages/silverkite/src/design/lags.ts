import type { Calendar } from "@pathcast/core";
import { checkInteger, checkOptions, invalidOption, isRecord } from "@pathcast/core/kit";
import type { SilverkiteOptions } from "../options";
import type { Extent } from "./extent";

/** A column that averages earlier values: those at a list of lags, or at the lags in [from, to). */
export type LagTerm = number[] | { from: number; to: number };

const MAX_AUTOMATIC_DAYS = 30;
const MAX_LAG = 1_000_000;

export function chooseLags(
  option: SilverkiteOptions["autoregression"] = "auto",
  horizon: number | undefined,
  extent: Extent,
  calendar?: Calendar,
): LagTerm[] {
  if (option !== "auto") return readGivenLags(option);
  return horizon && calendar ? automaticLags(horizon, extent.step, calendar) : [];
}

export function readGivenLags(
  option: Exclude<SilverkiteOptions["autoregression"], "auto" | undefined>,
): LagTerm[] {
  if (option === null) return [];
  if (!isRecord(option)) throw invalidOption("autoregression", '"auto", null or { lags, averages }', option);
  const { lags = [], averages = [] } = checkOptions("autoregression", option, ["lags", "averages"]);
  if (!Array.isArray(averages)) throw invalidOption("autoregression.averages", "an array", averages);
  return [
    ...readLags("autoregression.lags", lags).map((lag) => [lag]),
    ...Array.from(averages, (average, index) => readAverage(`autoregression.averages[${index}]`, average)),
  ];
}

/** The three latest values that the horizon allows, the same time in three weeks, and two weekly means. */
function automaticLags(horizon: number, step: number, { unit }: Calendar): LagTerm[] {
  if (horizon * step > MAX_AUTOMATIC_DAYS + 1e-9) return [];
  const latest = [[horizon], [horizon + 1], [horizon + 2]];
  if (step >= 7) return latest;
  const week = Math.ceil((unit === "businessDay" ? 5 : 7) / step - 1e-9);
  const sameTime = week * Math.ceil(horizon / week);
  return [
    ...latest,
    [sameTime, sameTime + week, sameTime + 2 * week],
    { from: horizon, to: horizon + week },
    { from: horizon + week, to: horizon + 2 * week },
  ];
}

function readLags(name: string, lags: unknown): number[] {
  if (!Array.isArray(lags)) throw invalidOption(name, "an array of lags, such as [1, 7]", lags);
  return Array.from(lags, (lag, index) => checkInteger(`${name}[${index}]`, lag, { min: 1, max: MAX_LAG }));
}

function readAverage(name: string, average: unknown): LagTerm {
  if (Array.isArray(average) && average.length > 0) return readLags(name, average);
  if (!isRecord(average)) throw invalidOption(name, "an array of at least one lag, or { from, to }", average);
  checkOptions(name, average, ["from", "to"]);
  const from = checkInteger(`${name}.from`, average.from, { min: 1, max: MAX_LAG });
  return { from, to: checkInteger(`${name}.to`, average.to, { min: from + 1, max: MAX_LAG + 1 }) };
}

export function describeLags(term: LagTerm): string {
  if (!Array.isArray(term)) return `mean of lags ${term.from} to ${term.to - 1}`;
  return term.length === 1 ? `lag ${term[0]}` : `mean of lags ${term.join(", ")}`;
}

/** The summed coefficient of each lag below `limit`, given the coefficient of each term. */
export function weightsByLag(
  terms: readonly LagTerm[],
  coefficients: Float64Array,
  limit: number,
): Float64Array {
  const weights = new Float64Array(terms.length > 0 ? limit : 0);
  terms.forEach((term, index) => {
    if (Array.isArray(term)) {
      for (const lag of term) if (lag < limit) weights[lag] += coefficients[index] / term.length;
      return;
    }
    const share = coefficients[index] / (term.to - term.from);
    for (let lag = term.from; lag < Math.min(term.to, limit); lag++) weights[lag] += share;
  });
  return weights;
}
