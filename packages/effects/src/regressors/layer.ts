import type { RegressorColumn } from "@pathcast/core";
import { addMultiple } from "@pathcast/core/kit";
import type { Layer } from "../layer";
import { clip } from "../robust";
import type { RegressorEffect } from "../types";
import { columnAdder } from "./columns";
import { logRatio } from "./size";

/** However far a value is from those seen, an error of a proportional effect stays within this, as a log ratio. */
const MOST_LOG_ERROR = 0.3;

export function regressorLayer(
  effect: RegressorEffect,
  cells: RegressorColumn,
  from: number,
  to: number,
  isFuture = false,
): Layer {
  const { name, proportional, shift, terms, relativeError, intermittent } = effect;
  const [least, most] = effect.limits;
  const addColumn = columnAdder(cells, from, to);
  const sizes = new Float64Array(to - from);
  for (const term of terms) addColumn(sizes, term, term.coefficient);
  const errors = new Float64Array(sizes.length);
  for (let row = 0; row < sizes.length; row++) {
    sizes[row] = clip(intermittent ? logRatio(sizes[row], intermittent.rate) : sizes[row], least, most);
    errors[row] = effect.errors ? 0 : sizes[row] * relativeError;
  }
  const columns =
    isFuture && effect.errors && terms.map((term) => addColumn(new Float64Array(sizes.length), term, 1));
  const widest = proportional ? MOST_LOG_ERROR : Infinity;
  const moreErrors = !columns
    ? undefined
    : effect.errors?.map((part) => {
        const own = new Float64Array(sizes.length);
        for (const [index, column] of columns.entries()) addMultiple(own, column, part[index]);
        return own.map((error) => clip(error, -widest, widest));
      });
  return {
    kind: "regressor",
    name,
    proportional,
    shift,
    sizes,
    errors,
    moreErrors,
    counts: intermittent?.counts,
  };
}
