import * as Plot from "@observablehq/plot";
import { checkInteger, invalidOption, isArrayLike } from "@pathcast/core/kit";
import type { LegendItem } from "../drawing/legend";
import { COLOUR } from "../drawing/palette";
import { type Span, visiblePoints } from "../drawing/timeline";
import type { AnomalySummary } from "../inputs";

/** The values of the anomalies, with NaN in every other row. */
export function anomalyColumn(
  name: string,
  anomalies: ArrayLike<number | AnomalySummary>,
  values: Float64Array,
): Float64Array {
  if (!isArrayLike(anomalies)) throw invalidOption(name, "an array of rows", anomalies);
  const column = new Float64Array(values.length).fill(Number.NaN);
  for (const anomaly of Array.from(anomalies)) {
    const given = typeof anomaly === "number" ? anomaly : anomaly?.row;
    const row = checkInteger("An anomaly's row", given, { min: 0, max: values.length - 1 });
    column[row] = values[row];
  }
  return column;
}

/** A ring around each value of an `anomalyColumn`. */
export function anomalyMark(span: Span, column: Float64Array, radius = 5): Plot.Markish {
  const look = { stroke: COLOUR.orange, strokeWidth: 2, r: radius, className: "anomaly" };
  return Plot.dot(visiblePoints(span, column), look);
}

export function anomalyLegend(label: string): LegendItem {
  return { label, shape: "circle", colour: COLOUR.orange, hollow: true };
}
