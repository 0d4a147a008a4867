import type { RegularSeries } from "@pathcast/core";
import { observed } from "@pathcast/core/kit";
import { fitStructural, type StructuralModel } from "@pathcast/structural";
import { refitOnLogs } from "@pathcast/structural/kit";

/** The likelihood overstates how sure the choice of transform is, so its log is scaled by this. Tuned on M3 and M4. */
const TRANSFORM_TRUST = 0.12;
/** Beyond this many rows, that trust falls with their square root, or one transform would always win outright. */
const TRUSTED_ROWS = 100;

export interface StructuralMember {
  name: string;
  weight: number;
  model: StructuralModel;
}

/** The structural model on the values and, if none is negative, on their logs too. Their weights sum to 1. */
export function structuralMembers(series: RegularSeries, period: number[]): StructuralMember[] {
  const plain = fitStructural(series, { period });
  if (plain.logLikelihood === Infinity || series.values.some((value) => value < 0))
    return [{ name: "structural", weight: 1, model: plain }];
  const logged = refitOnLogs(plain);
  const trust = TRANSFORM_TRUST / Math.sqrt(Math.max(1, observed(plain.residuals).length / TRUSTED_ROWS));
  const weight = 1 / (1 + Math.exp(trust * (plain.logLikelihood - logged.logLikelihood))) || 0;
  return [
    { name: "structural", weight: 1 - weight, model: plain },
    { name: "structural on logs", weight, model: logged },
  ];
}
