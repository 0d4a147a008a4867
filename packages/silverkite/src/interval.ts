import { type Future, quantile, standardDeviation } from "@pathcast/core/kit";
import { addScaled, quadraticForm } from "./algebra/vectors";
import { isDailyOrFiner, measureExtent } from "./design/extent";
import { trainingValues } from "./design/inputs";
import { scaleDesign } from "./design/scaling";
import { hourOfWeek } from "./design/timeline";
import { normalHalfWidth } from "./normal-width";
import { predictRows, type Trained } from "./prediction";
import { centre, foldsOf } from "./regression/moments";
import { ridgeSolver } from "./regression/ridge";

/**
 * The textbook interval of a regression, ŷ ± z·sd·√((n − 1) / (n − ν))·√(1 + ℓ), for ν degrees of
 * freedom and a row's leverage ℓ. The sd is that of the residuals at the same hour of the week.
 */
export function regressionInterval(trained: Trained, fitted: Float64Array, future: Future, coverage: number) {
  const { series, trainingRows, regression } = trained;
  const { predicted, design, inputs } = predictRows(trained, future);
  const residuals = trainingValues(trained).map((value, row) => value - fitted[row]);
  const grouped = isDailyOrFiner(measureExtent(series.calendar, trainingRows));
  const spreadAt = groupSpreads(residuals, (row) => (grouped ? hourOfWeek(inputs.timeline.clock[row]) : 0));

  const scaled = scaleDesign(design, trainingRows);
  const system = centre(foldsOf({ ...scaled, target: residuals }));
  const { solve } = ridgeSolver(system, regression.penalty);
  const correction = (trainingRows - 1) / Math.max(1, trainingRows - regression.degreesOfFreedom);
  const z = normalHalfWidth(coverage);
  const halfWidths = predicted.map((_, step) => {
    const row = series.values.length + step;
    const values = scaled.row(row);
    addScaled(values, -1, system.means);
    const leverage = 1 / trainingRows + quadraticForm(system.gram, solve(values));
    return z * spreadAt(row) * Math.sqrt(correction * (1 + leverage));
  });
  return {
    lower: predicted.map((value, step) => value - halfWidths[step]),
    upper: predicted.map((value, step) => value + halfWidths[step]),
  };
}

const MIN_GROUP = 5;

/** Each row's group's sd. A small group borrows one of the widest, or if all are small that of all rows. */
function groupSpreads(residuals: Float64Array, groupOf: (row: number) => number): (row: number) => number {
  const groups: number[][] = Array.from({ length: 168 }, () => []);
  for (let row = 0; row < residuals.length; row++) groups[groupOf(row)].push(residuals[row]);
  const spreads = groups.map((group) => (group.length < MIN_GROUP ? Number.NaN : standardDeviation(group)));
  const borrowed = spreads.every(Number.isNaN) ? standardDeviation(residuals) || 0 : quantile(spreads, 0.98);
  return (row) => (Number.isNaN(spreads[groupOf(row)]) ? borrowed : spreads[groupOf(row)]);
}
