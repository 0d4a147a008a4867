import * as Plot from "@observablehq/plot";
import type { Regressors } from "@pathcast/core";
import { checkFunction, checkInteger, mean } from "@pathcast/core/kit";
import { type Chart, type ChartForm, renderChart } from "../chart";
import { COLOUR } from "../drawing/palette";
import { extent, linearAxis } from "../drawing/ticks";
import { lineMarks, timeAxis, visiblePoints } from "../drawing/timeline";
import { countOf, formatNumber } from "../format";
import type { ModelWithNeighbours } from "../inputs";
import {
  contextRows,
  heights,
  historySpan,
  modelHistory,
  TIME_OPTIONS,
  type TimeChartOptions,
  timePanel,
} from "./history";

/** The options of `plotNeighbours`. */
export interface NeighboursChartOptions<Form extends ChartForm = ChartForm> extends TimeChartOptions<Form> {
  /** The step of the forecast to explain. The default is 0, the first. */
  step?: number;
  /** The future values of the model's regressors, as far as that step. */
  regressors?: Regressors;
}

/**
 * Marks the rows whose mean is knn's forecast of one step, above how similar each is to that step.
 * By default a long series starts shortly before the earliest of them.
 * @example plotNeighbours(fitKnn(sales), { step: 2 })
 */
export function plotNeighbours<Form extends ChartForm = ChartForm>(
  model: ModelWithNeighbours,
  options: NeighboursChartOptions<Form> = {},
): Chart<Form> {
  return renderChart(
    "plotNeighbours",
    options,
    ["step", "regressors", ...TIME_OPTIONS],
    ({ width, height }) => {
      const series = modelHistory("plotNeighbours", model);
      const { values } = series;
      checkFunction("model.neighbours, as knn has it,", model.neighbours);
      const step = checkInteger("step", options.step ?? 0, { min: 0 });
      const { rows, similarities } = model.neighbours({ horizon: step + 1, regressors: options.regressors })[
        step
      ];
      const reach = Math.ceil(1.2 * (values.length - extent(rows)[0]));
      const target = values.length + step;
      const span = {
        ...historySpan(series, options, width, Math.max(contextRows(width), reach)),
        to: target + 1,
      };
      const { timeline, from } = span;

      const all = Array.from(rows, (row, rank) => ({
        row,
        x: timeline.at(row),
        y: values[row],
        similarity: similarities[rank],
      }));
      const shown = all.filter(({ row }) => row >= from);
      const estimate = mean(all.map(({ y }) => y));
      const outcome = `${timeline.dated ? "" : "row "}${timeline.label(target)}: ${formatNumber(estimate)}`;
      const observed = visiblePoints(span, values);
      const dot = { fill: COLOUR.orange, stroke: COLOUR.paper };
      const seriesPanel = timePanel(
        span,
        Math.round(height * 0.8),
        [heights(observed), [estimate]],
        [
          Plot.ruleY([estimate], { stroke: COLOUR.blue, strokeDasharray: "4 3" }),
          lineMarks(observed, { stroke: COLOUR.ink, className: "history" }),
          Plot.dot(shown, { ...dot, x: "x", y: "y", r: 4.5, className: "neighbour" }),
          Plot.dot([[timeline.at(target), estimate]], {
            ...dot,
            fill: COLOUR.blue,
            symbol: "diamond2",
            r: 7,
          }),
        ],
      );
      const hidden = all.length - shown.length;
      return {
        description: `The ${countOf(all.length, "row")} whose mean is the forecast for ${outcome}.`,
        legend: [
          { label: "History", shape: "line", colour: COLOUR.ink },
          { label: countOf(all.length, "neighbour"), shape: "circle", colour: COLOUR.orange },
          { label: `Their mean, for ${outcome}`, shape: "diamond2", colour: COLOUR.blue },
        ],
        panels: [
          { ...seriesPanel, hideX: true },
          {
            heading: "Similarity to that step",
            height: Math.round(height * 0.3),
            x: timeAxis(span),
            y: linearAxis(extent([0], similarities), 2),
            marks: [Plot.ruleX(shown, { x: "x", y: "similarity", stroke: COLOUR.orange, strokeWidth: 2 })],
          },
        ],
        note: hidden > 0 ? `Not shown: ${countOf(hidden, "earlier neighbour")}.` : undefined,
      };
    },
  );
}
