import * as Plot from "@observablehq/plot";
import { type Chart, type ChartForm, renderChart } from "../chart";
import type { LegendItem } from "../drawing/legend";
import { COLOUR } from "../drawing/palette";
import { lineMarks, type Span, visiblePoints } from "../drawing/timeline";
import { countOf } from "../format";
import type { ModelWithFit } from "../inputs";
import { anomalyColumn, anomalyLegend, anomalyMark } from "./anomalies";
import {
  heights,
  historySpan,
  modelHistory,
  readColumn,
  TIME_OPTIONS,
  type TimeChartOptions,
  timePanel,
} from "./history";

/**
 * Draws a series with the model's one-step predictions, and marks its anomalies and missing values.
 * @example plotFit(fitTulip(sales))
 */
export function plotFit<Form extends ChartForm = ChartForm>(
  model: ModelWithFit,
  options: TimeChartOptions<Form> = {},
): Chart<Form> {
  return renderChart("plotFit", options, TIME_OPTIONS, ({ width, height }) => {
    const series = modelHistory("plotFit", model);
    const { values } = series;
    const span = historySpan(series, options, width);
    const { from, to } = span;
    const observed = visiblePoints(span, values);
    const fitted = visiblePoints(span, readColumn("model.fitted", model.fitted, to));

    const found = typeof model.anomalies === "function" ? model.anomalies() : model.anomalies;
    const flagged = anomalyColumn("model.anomalies", found ?? [], values);
    const anomalies = flagged.subarray(from).filter((value) => !Number.isNaN(value)).length;
    const missing = values.subarray(from).filter(Number.isNaN).length;
    const anomalyLabel = countOf(anomalies, "anomaly", "anomalies");
    const missingLabel = countOf(missing, "missing value");

    // Dashes blur on a crowded line, so there the observations fade instead.
    const dense = to - from > width / 3;
    const opacity = dense ? 0.55 : 1;
    const dash = dense ? undefined : "4 3";
    const legend: LegendItem[] = [
      { label: "Observed", shape: "line", colour: COLOUR.ink, opacity },
      { label: "Fitted", shape: "line", colour: COLOUR.blue, dash },
    ];
    if (anomalies > 0) legend.push(anomalyLegend(anomalyLabel));
    if (missing > 0) legend.push({ label: missingLabel, shape: "tick", colour: COLOUR.pink });

    const marks = [
      Plot.ruleX(missingTimes(span, values), { stroke: COLOUR.pink, opacity: 0.55, className: "missing" }),
      lineMarks(observed, { stroke: COLOUR.ink, opacity, className: "history" }),
      lineMarks(fitted, {
        stroke: COLOUR.blue,
        strokeDasharray: dash,
        className: "fitted",
      }),
      anomalyMark(span, flagged),
    ];
    return {
      description: `The model's fit to ${countOf(to - from, "row")}, with ${anomalyLabel} and ${missingLabel}.`,
      legend,
      panels: [timePanel(span, height, [heights(observed), heights(fitted)], marks)],
    };
  });
}

/** The time of one missing value in each column of pixels that has any. */
function missingTimes({ timeline, from, to, width }: Span, values: Float64Array): number[] {
  const rowByColumn = new Map<number, number>();
  for (let row = from; row < to; row++) {
    if (Number.isNaN(values[row])) rowByColumn.set(Math.floor(((row - from) * width) / (to - from)), row);
  }
  return Array.from(rowByColumn.values(), timeline.at);
}
