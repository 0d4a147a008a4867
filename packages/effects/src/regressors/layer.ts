import type { RegressorColumn } from "@pathcast/core";
import type { Layer } from "../layer";
import { clip } from "../robust";
import type { RegressorEffect } from "../types";
import { columnAdder } from "./columns";
import { logRatio } from "./size";

export function regressorLayer(
  effect: RegressorEffect,
  cells: RegressorColumn,
  from: number,
  to: number,
): Layer {
  const { name, proportional, shift, terms, relativeError, intermittent } = effect;
  const [least, most] = effect.limits;
  const addColumn = columnAdder(cells, from, to);
  const sizes = new Float64Array(to - from);
  for (const term of terms) addColumn(sizes, term, term.coefficient);
  const errors = new Float64Array(sizes.length);
  for (let row = 0; row < sizes.length; row++) {
    sizes[row] = clip(intermittent ? logRatio(sizes[row], intermittent.rate) : sizes[row], least, most);
    errors[row] = sizes[row] * relativeError;
  }
  return { kind: "regressor", name, proportional, shift, sizes, errors, counts: intermittent?.counts };
}
