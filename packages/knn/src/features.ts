import type { RegressorColumn } from "@pathcast/core";
import {
  checkBoolean,
  encodeRegressors,
  mean,
  type RegressorTerm,
  regressorTerms,
  standardDeviation,
} from "@pathcast/core/kit";

export type Columns = Record<string, RegressorColumn>;

/** One position of a row's regressor vector: (term − centre) / scale. */
export interface Feature extends RegressorTerm {
  centre: number;
  scale: number;
}

/** The features of `regressors`. With `standardize`, their first `trainingRows` rows set the scaling. */
export function learnFeatures(
  regressors: Columns = {},
  standardize = false,
  trainingRows = Infinity,
): Feature[] {
  const terms = [...regressorTerms(regressors), ...firstCategories(regressors)];
  if (!checkBoolean("standardize", standardize))
    return terms.map((term) => ({ ...term, centre: 0, scale: 1 }));
  return encodeRegressors(terms, regressors).map((column, index) => {
    const training = column.subarray(0, trainingRows);
    return { ...terms[index], centre: mean(training) || 0, scale: standardDeviation(training) || 1 };
  });
}

/** A regression needs no column for the first category. A distance does, to keep all categories equally far apart. */
function firstCategories(regressors: Columns): RegressorTerm[] {
  return Object.keys(regressors)
    .sort()
    .flatMap((regressor) => {
      const column = regressors[regressor];
      if (column instanceof Float64Array) return [];
      const [category] = [...new Set(column)].filter((cell) => cell !== null).sort();
      return category === undefined ? [] : { regressor, category };
    });
}

/** The regressor vectors of the rows of each part in turn, row after row. */
export function featureTable(features: readonly Feature[], parts: readonly Columns[]): Float64Array {
  const encoded = parts.map((part) => encodeRegressors(features, part));
  const table = new Float64Array(encoded.flat().reduce((cells, column) => cells + column.length, 0));
  let cell = 0;
  for (const columns of encoded) {
    for (let row = 0; row < (columns[0]?.length ?? 0); row++) {
      for (const [index, { centre, scale }] of features.entries()) {
        table[cell++] = (columns[index][row] - centre) / scale;
      }
    }
  }
  return table;
}
