import { PathcastError, type RegularSeries } from "@pathcast/core";
import { resolvePeriod } from "@pathcast/core/kit";
import { checkMetric, DISTANCE_OPTIONS, type KnnDistanceOptions, type Metric } from "./distances";
import { type Feature, learnFeatures } from "./features";
import { checkMatrices, type KnnMatrices, type Matrices, partsOf, sizeOf } from "./given-matrices";
import { PARTS, type Part } from "./weights";

/** What makes two rows similar. `fitKnn` and `tuneKnn` both take these. */
export interface KnnSimilarityOptions extends KnnDistanceOptions {
  /** The rows in a season. By default from the series' times, else 1, which means no season. */
  period?: number;
  /**
   * Similarities of your own, in place of the period and the regressors. They cover the series' rows
   * and then every row that the model is to forecast.
   */
  matrices?: KnnMatrices;
}

export const SIMILARITY_OPTIONS = ["period", ...DISTANCE_OPTIONS, "matrices"] as const;

/** The checked form of those options. */
export interface Space extends Metric {
  period: number;
  features: Feature[];
  matrices?: Matrices;
}

/** Only the first `trainingRows` rows set the scaling of the regressors. */
export function createSpace(
  series: RegularSeries,
  options: KnnSimilarityOptions,
  trainingRows?: number,
): Space {
  const metric = checkMetric(options);
  if (options.matrices === undefined) {
    const features = learnFeatures(series.regressors, options.standardize, trainingRows);
    return { ...metric, period: resolvePeriod(options.period, series), features };
  }
  const unused = SIMILARITY_OPTIONS.find((name) => name !== "matrices" && options[name] !== undefined);
  if (unused || series.regressors) {
    throw new PathcastError(
      "INVALID_OPTION",
      `matrices take the place of ${unused ?? "the series' regressors"}; got both. Leave one of them out.`,
    );
  }
  const space = { ...metric, period: 1, features: [], matrices: checkMatrices(options.matrices) };
  checkCovers(space, series.values.length, 0);
  return space;
}

export function checkCovers({ matrices }: Space, rows: number, horizon: number): void {
  if (!matrices || sizeOf(matrices) >= rows + horizon) return;
  throw new PathcastError(
    "INVALID_OPTION",
    `matrices must cover the series' ${rows} rows${horizon > 0 ? ` and a horizon of ${horizon}` : ""}; got ${sizeOf(matrices)} rows. Fit with larger ones.`,
  );
}

/** The parts of the similarity that can tell rows apart. The others have weight 0. */
export function activeParts({ period, features, matrices }: Space): Part[] {
  if (matrices) return partsOf(matrices);
  const active = { time: true, season: period > 1, regressors: features.length > 0 };
  return PARTS.filter((part) => active[part]);
}
