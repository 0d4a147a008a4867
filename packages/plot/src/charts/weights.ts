import * as Plot from "@observablehq/plot";
import { type Chart, type ChartForm, renderChart } from "../chart";
import { COLOUR } from "../drawing/palette";
import { extent, linearAxis } from "../drawing/ticks";
import { lineMarks, timeAxis, visiblePoints } from "../drawing/timeline";
import { countOf, formatPercent } from "../format";
import type { ModelWithWeights } from "../inputs";
import {
  contextRows,
  heights,
  historySpan,
  modelHistory,
  readColumn,
  TIME_OPTIONS,
  type TimeChartOptions,
  timePanel,
} from "./history";

const MARKED_ROWS = 5;

/**
 * Draws the weight that each row has in threedx's next forecast, below the series. By default a long
 * series is cut to the latest rows that hold 99.9% of the weight.
 * @example plotWeights(fitThreedx(sales))
 */
export function plotWeights<Form extends ChartForm = ChartForm>(
  model: ModelWithWeights,
  options: TimeChartOptions<Form> = {},
): Chart<Form> {
  return renderChart("plotWeights", options, TIME_OPTIONS, ({ width, height }) => {
    const series = modelHistory("plotWeights", model);
    const { values } = series;
    const weights = readColumn("model.weights, as threedx has them,", model.weights, values.length);
    const span = historySpan(
      series,
      options,
      width,
      Math.max(contextRows(width), rowsHolding(weights, 0.999)),
    );
    const { timeline, from, to } = span;

    const observed = visiblePoints(span, values);
    const bars = visiblePoints(span, weights).map(([x, weight]) => ({ x, percent: 100 * weight }));
    const heaviest = Array.from({ length: to - from }, (_, offset) => to - 1 - offset)
      .sort((a, b) => weights[b] - weights[a])
      .slice(0, MARKED_ROWS)
      .filter((row, _, [first]) => weights[row] > weights[first] / 100);
    const share = (rows: ArrayLike<number>) =>
      formatPercent(
        Array.from(rows).reduce((sum, weight) => sum + weight, 0),
        1,
      );
    const marked = `${countOf(heaviest.length, "heaviest row")}: ${share(heaviest.map((row) => weights[row]))}`;

    const seriesPanel = timePanel(
      span,
      Math.round(height * 0.65),
      [heights(observed)],
      [
        lineMarks(observed, { stroke: COLOUR.ink, className: "history" }),
        Plot.dot(
          heaviest.map((row) => [timeline.at(row), values[row]]),
          { fill: COLOUR.orange, stroke: COLOUR.paper, r: 4.5, className: "heaviest" },
        ),
      ],
    );
    const axis = linearAxis(extent([0, ...bars.map(({ percent }) => percent)]), height / 100);
    const strokeWidth = Math.max(1, Math.min(8, Math.floor((0.65 * width) / (to - from))));
    return {
      description: `The weight of each row in the next forecast. ${marked}.`,
      legend: [
        { label: "History", shape: "line", colour: COLOUR.ink },
        { label: marked, shape: "circle", colour: COLOUR.orange },
      ],
      panels: [
        { ...seriesPanel, hideX: true },
        {
          heading: "Weight in the next forecast",
          height: Math.round(height * 0.45),
          x: timeAxis(span),
          y: { ...axis, format: (tick) => `${axis.format(tick)}%` },
          marks: [
            Plot.ruleX(bars, { x: "x", y: "percent", stroke: COLOUR.blue, strokeWidth, className: "weight" }),
          ],
        },
      ],
      note:
        from > 0
          ? `These are the last ${countOf(to - from, "row")}, which hold ${share(weights.subarray(from))} of the weight.`
          : undefined,
    };
  });
}

/** How many of the latest rows it takes to hold `share` of the weight. */
function rowsHolding(weights: Float64Array, share: number): number {
  let count = 0;
  for (let held = 0; held < share && count < weights.length; count++)
    held += weights[weights.length - 1 - count];
  return count;
}
