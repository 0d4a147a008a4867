import type { KernelChoice, RegularSeries } from "@pathcast/core";
import { largestMagnitude, mean, observed } from "@pathcast/core/kit";
import { fitStructural, type StructuralModel } from "@pathcast/structural";
import { refitOnLogs } from "@pathcast/structural/kit";
import { withoutStrayLows } from "./slips";

/** The likelihood overstates how sure the choice of transform is, so its log is scaled by this. Tuned on M3 and M4. */
const TRANSFORM_TRUST = 0.12;
/** Beyond this many rows, that trust falls with their square root, or one transform would always win outright. */
const TRUSTED_ROWS = 100;

/** Logs are nearly a straight line over values whose largest is under this many times the least. Tuned on M3. */
const LEAST_RANGE = 1.5;
/** A level is steady if its yearly mean has changed by less than this factor in two years. Not tuned. */
const STEADY_RANGE = 1.25;

export interface StructuralMember {
  name: string;
  weight: number;
  model: StructuralModel;
}

/** The structural model on the values and, where that may help, on their logs too. Their weights sum to 1. */
export function structuralMembers(
  given: RegularSeries,
  period: number[],
  kernel?: KernelChoice,
): StructuralMember[] {
  const series = { ...given, values: withoutStrayLows(given.values) };
  const plain = fitStructural(series, { period, kernel });
  if (plain.logLikelihood === Infinity || !areLogsWorthTrying(series.values, plain.periods))
    return [{ name: "structural", weight: 1, model: plain }];
  const logged = refitOnLogs(plain);
  const trust = TRANSFORM_TRUST / Math.sqrt(Math.max(1, observed(plain.residuals).length / TRUSTED_ROWS));
  const weight = 1 / (1 + Math.exp(trust * (plain.logLikelihood - logged.logLikelihood))) || 0;
  return [
    { name: "structural", weight: 1 - weight, model: plain },
    { name: "structural on logs", weight, model: logged },
  ];
}

function areLogsWorthTrying(values: Float64Array, periods: readonly number[]): boolean {
  // On years of days a second fit takes a fifth of the time, and gained nothing on the business tasks, whose levels are steady.
  if (periods.length > 1 && periods[0] <= 7 && isSteady(values, Math.round(periods[1]))) return false;
  const least = observed(values).reduce((lowest, value) => Math.min(lowest, value));
  return least >= 0 && largestMagnitude(values) > LEAST_RANGE * least;
}

function isSteady(values: Float64Array, year: number): boolean {
  const [earlier, latest] = [values.subarray(-3 * year).subarray(0, year), values.subarray(-year)].map(mean);
  return Math.max(earlier, latest) < STEADY_RANGE * Math.min(earlier, latest);
}
