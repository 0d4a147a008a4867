import type { Future } from "@pathcast/core/kit";
import { createDesign, type Design, type Inputs, type Structure } from "./design/design";
import { gatherInputs, type Training } from "./design/inputs";
import type { Regression } from "./regression/regress";

/** A regression and what it was fitted to. */
export interface Trained extends Training {
  structure: Structure;
  regression: Regression;
}

export interface Prediction {
  predicted: Float64Array;
  /** Ready for every row up to the last one predicted. */
  design: Design;
  inputs: Inputs;
}

/**
 * Predicts the rows of `future`, or without it those of the series. Where a lag falls on a row after
 * the training rows that has no value, it reads that row's prediction.
 */
export function predictRows(trained: Trained, future?: Future): Prediction {
  const { series, structure, regression, trainingRows } = trained;
  const { intercept, coefficients, means } = regression;
  const inputs = gatherInputs(trained, structure, future);
  const design = createDesign(structure, inputs);
  const rows = series.values.length;
  const predicted = new Float64Array(rows + (future?.horizon ?? 0));
  for (let row = future ? trainingRows : 0; row < predicted.length; row++) {
    const values = design.row(row);
    let total = 0;
    for (let column = 0; column < values.length; column++) {
      total += coefficients[column] * (values[column] - means[column]);
    }
    predicted[row] = intercept + total;
    if (row < trainingRows) continue;
    inputs.history.push(
      row < rows && !Number.isNaN(series.values[row]) ? series.values[row] : predicted[row],
    );
  }
  return { predicted: future ? predicted.slice(rows) : predicted, design, inputs };
}
