import { prepareSeries, type Series, type Values } from "@pathcast/core";
import { checkBoolean, checkInteger, checkOptions } from "@pathcast/core/kit";
import { checkMetric } from "./distances";
import { buildKnn, type KnnModel } from "./model";
import { selfTune } from "./self-tune";
import { activeParts, createSpace, type KnnSimilarityOptions, SIMILARITY_OPTIONS } from "./space";
import { checkWeights, equalWeights, type KnnWeights, keepParts } from "./weights";

/** The options of `fitKnn`. */
export interface KnnOptions extends KnnSimilarityOptions {
  /** How many neighbours make an estimate. By default it is tuned on the latest rows. */
  k?: number;
  /** The mix of the three similarities, with 0 for any left out. By default equal if `k` is given, else tuned. */
  weights?: Partial<KnnWeights>;
  /** How many first rows get no fitted value or residual. k by default. */
  burnIn?: number;
}

/**
 * Nearest-neighbour forecasting, after Trupiano (2021). A row is estimated by the mean of the k rows
 * most like it in time, in season and in their regressors. Paths add residuals drawn with replacement.
 * @example fitKnn({ values: sales, regressors: { price } }, { period: 12, k: 5 })
 */
export function fitKnn(input: Values | Series, options: KnnOptions = {}): KnnModel {
  checkOptions("fitKnn", options, [...SIMILARITY_OPTIONS, "k", "weights", "burnIn"]);
  if (options.k !== undefined) checkInteger("k", options.k, { min: 1 });
  if (options.burnIn !== undefined) checkInteger("burnIn", options.burnIn, { min: 0 });
  const mix = options.weights === undefined ? undefined : checkWeights("weights", options.weights);
  checkMetric(options);
  checkBoolean("standardize", options.standardize ?? false);
  const { series, warnings } = prepareSeries(input);
  const space = createSpace(series, options);
  const parts = activeParts(space);
  const given = mix && keepParts(mix, parts);
  if (given && parts.every((part) => given[part] === 0)) {
    warnings.push(
      `weights gives nothing to ${parts.join(" or ")}, which is all this series has, so every row ties and the earliest are used.`,
    );
  }

  const tuned = options.k === undefined ? selfTune(space, series, given) : undefined;
  if (options.k === undefined && !tuned) warnings.push("There are too few values to tune on, so k is 1.");
  const { k, weights } = tuned ?? { k: options.k ?? 1, weights: given ?? equalWeights(parts) };
  return buildKnn({ series, warnings, space, k, weights, burnIn: options.burnIn ?? k });
}
