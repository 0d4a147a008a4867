import { describeValue, PathcastError } from "../errors";
import { mapColumns, matchKind, readRegressor } from "./columns";
import type { RegressorColumn, Regressors, RegularSeries } from "./types";

/** The first `horizon` future values of each regressor of `series`. Undefined if it has none. */
export function readFutureRegressors(
  series: RegularSeries,
  future: Regressors | undefined,
  horizon: number,
): Record<string, RegressorColumn> | undefined {
  return (
    series.regressors &&
    mapColumns(series.regressors, (past, name) => {
      const given = future && Object.hasOwn(future, name) ? readRegressor(name, future[name]) : [];
      if (given.length >= horizon) return matchKind(name, given.slice(0, horizon), past);
      throw new PathcastError(
        "INVALID_REGRESSORS",
        `The model uses the regressor ${describeValue(name)}, so a horizon of ${horizon} needs ${horizon} future values of it; got ${given.length}. Give them in \`regressors\` (in a file, as rows after the last value), or shorten the horizon.`,
      );
    })
  );
}

/** Whether a column marks a few rows and leaves the rest empty, so that an empty cell is no gap. */
export function marksRows(column: RegressorColumn): boolean {
  if (!(column instanceof Float64Array))
    return column.filter((cell) => cell === null).length > column.length / 2;
  const values = new Set(column);
  return values.has(Number.NaN) && values.size <= 2;
}

/** One numeric column made from a regressor. */
export interface RegressorTerm {
  regressor: string;
  /** For text, the category that this column marks with 1. */
  category?: string;
}

const MAX_CATEGORIES = 500;

/** A term for each numeric regressor, and for each category of a text one but the first in sorted order. */
export function regressorTerms(regressors: Record<string, RegressorColumn> = {}): RegressorTerm[] {
  // Sorted by name, so that the order of the keys never changes a result.
  const names = Object.keys(regressors).sort();
  return names.flatMap((regressor): RegressorTerm[] => {
    const column = regressors[regressor];
    if (column instanceof Float64Array) return [{ regressor }];
    const categories = [...new Set(column)].filter((category) => category !== null).sort();
    if (categories.length > MAX_CATEGORIES) {
      throw new PathcastError(
        "LIMIT_EXCEEDED",
        `The regressor ${describeValue(regressor)} has ${categories.length} categories, above the limit of ${MAX_CATEGORIES}. Group them, or pass numbers if it holds numbers.`,
      );
    }
    return categories.slice(1).map((category) => ({ regressor, category }));
  });
}

/** The terms' values, NaN where the regressor is missing. An unseen category counts as the first. */
export function encodeRegressors(
  terms: readonly RegressorTerm[],
  regressors: Record<string, RegressorColumn> = {},
): Float64Array[] {
  return terms.map(({ regressor, category }) => {
    const column = regressors[regressor];
    if (column instanceof Float64Array) return column;
    return Float64Array.from(column, (cell) => (cell === null ? Number.NaN : Number(cell === category)));
  });
}
