import type { Column } from "../design/design";
import type { Timeline } from "../design/timeline";
import type { Trained } from "../prediction";

/**
 * The change of slope per row at each changepoint. A hinge also acts through its products with weekdays
 * and waves, each of which counts by its average.
 */
export function slopeChanges(
  trained: Omit<Trained, "series">,
  columns: readonly Column[],
  { time }: Timeline,
): Float64Array {
  const { structure, regression, trainingRows } = trained;
  const { coefficients, means } = regression;
  const yearsPerRow = time[trainingRows - 1] / Math.max(1, trainingRows - 1);
  const firstHinge = structure.growth === null ? 0 : 1;
  return Float64Array.from(structure.changepoints, (_, index) => {
    const hinge = firstHinge + index;
    const [factor] = columns[hinge].factors;
    const effect = columns.reduce(
      (total, { factors }, column) =>
        factors[0] === factor ? total + coefficients[column] * means[column] : total,
      0,
    );
    return means[hinge] > 0 ? (effect / means[hinge]) * yearsPerRow : 0;
  });
}
