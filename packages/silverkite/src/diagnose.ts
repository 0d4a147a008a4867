import { variance } from "@pathcast/core/kit";
import type { Column } from "./design/design";
import type { ScaledDesign } from "./design/scaling";
import type { Regression } from "./regression/regress";

/** Warnings about a fit, from the residuals of its training rows. */
export function diagnose(
  columns: readonly Column[],
  { scales }: ScaledDesign,
  { penalty, degreesOfFreedom }: Regression,
  residuals: Float64Array,
): string[] {
  const rows = residuals.length;
  const warnings = columns
    .filter(({ group }, column) => group === "regressors" && scales[column] === 0)
    .map(
      ({ name }) =>
        `The regressor ${JSON.stringify(name)} never varies on the training rows, so it has no effect.`,
    );
  if (rows > 1 && rows - degreesOfFreedom < 1) {
    warnings.push(
      `${rows} rows are too few for ${columns.length} columns, so the intervals are too narrow. Use fewer harmonics, changepoints or regressors.`,
    );
  }
  // The outer folds are extrapolated, so a series that keeps turning round can make a flat model win.
  if (penalty > rows && isSmooth(residuals)) {
    warnings.push(
      'Cross-validation chose a penalty that leaves the model nearly flat, though the series is not. Try fitAlgorithm "linear", or lags.',
    );
  }
  return warnings;
}

/** Whether neighbouring values have a correlation above 0.9. */
function isSmooth(values: Float64Array): boolean {
  const changes = values.subarray(1).map((value, row) => value - values[row]);
  return variance(changes) < 0.2 * variance(values);
}
