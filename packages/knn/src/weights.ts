import { PathcastError } from "@pathcast/core";
import { checkNumber, checkOptions } from "@pathcast/core/kit";

/** How much each kind of similarity counts. Only the ratios matter. */
export interface KnnWeights {
  /** For rows that are close in time. */
  time: number;
  /** For rows at nearby places in the season. */
  season: number;
  /** For rows with similar regressors. */
  regressors: number;
}

export const PARTS = ["time", "season", "regressors"] as const;
export type Part = (typeof PARTS)[number];

export function mapParts<Value>(forPart: (part: Part) => Value): Record<Part, Value> {
  return { time: forPart("time"), season: forPart("season"), regressors: forPart("regressors") };
}

/** A checked copy, with 0 for each weight that is left out. */
export function checkWeights(name: string, given: Partial<KnnWeights>): KnnWeights {
  checkOptions(name, given, PARTS);
  const weights = mapParts((part) => checkNumber(`${name}.${part}`, given[part] ?? 0, { min: 0 }));
  if (PARTS.some((part) => weights[part] > 0)) return weights;
  throw new PathcastError(
    "INVALID_OPTION",
    `${name} must have at least one of ${PARTS.join(", ")} above 0; got only zeros.`,
  );
}

/** The weights with 0 for every part that is not among `parts`. */
export function keepParts(weights: KnnWeights, parts: readonly Part[]): KnnWeights {
  return mapParts((part) => (parts.includes(part) ? weights[part] : 0));
}

/** The weights of `parts`, scaled to sum to 1. */
export function shareAmong(weights: KnnWeights, parts: readonly Part[]): KnnWeights {
  const kept = keepParts(weights, parts);
  const total = kept.time + kept.season + kept.regressors;
  return mapParts((part) => kept[part] / total);
}

export function equalWeights(parts: readonly Part[]): KnnWeights {
  return shareAmong({ time: 1, season: 1, regressors: 1 }, parts);
}
