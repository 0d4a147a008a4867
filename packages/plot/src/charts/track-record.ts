import * as Plot from "@observablehq/plot";
import type { Series, Values } from "@pathcast/core";
import { checkInteger, checkNumber, invalidOption, isRecord, readNumbers } from "@pathcast/core/kit";
import { type Chart, type ChartForm, renderChart } from "../chart";
import type { Figure, Size } from "../drawing/figure";
import { COLOUR } from "../drawing/palette";
import { lineMarks, visiblePoints } from "../drawing/timeline";
import { countOf, formatPercent } from "../format";
import type { ModelWithHistory } from "../inputs";
import { bandMark } from "./fan";
import { heights, historySpan, readHistory, TIME_OPTIONS, type TimeChartOptions, timePanel } from "./history";

/** What is read of a past forecast, as a check's `series` has them. */
export interface FoldSummary {
  /** The row of the history, from 0, that was its first step. */
  row: number;
  /** The median of each step. */
  median: ArrayLike<number>;
  /** Where each step's prediction interval started. */
  lower: ArrayLike<number>;
  /** Where it ended. */
  upper: ArrayLike<number>;
}

/** The options of `plotTrackRecord`. */
export interface TrackRecordChartOptions<Form extends ChartForm = ChartForm> extends TimeChartOptions<Form> {
  /** The share that the intervals should hold, for the legend: 0.8 by default. */
  level?: number;
}

const BAND_OPACITY = 0.24;

/**
 * Draws past forecasts over what happened, and marks the values that fell outside their intervals.
 * @param source The whole series, or a model that was fitted to it.
 * @example plotTrackRecord([5, 7, 6, 9], [{ row: 2, median: [6, 7], lower: [4, 5], upper: [8, 8] }])
 */
export function plotTrackRecord<Form extends ChartForm = ChartForm>(
  source: ModelWithHistory | Values | Series,
  folds: readonly FoldSummary[],
  options: TrackRecordChartOptions<Form> = {},
): Chart<Form> {
  return renderChart("plotTrackRecord", options, ["level", ...TIME_OPTIONS], (size) =>
    trackRecordFigure(source, folds, size, options),
  );
}

export function trackRecordFigure(
  source: ModelWithHistory | Values | Series,
  given: readonly FoldSummary[],
  { width, height }: Size,
  options: TrackRecordChartOptions,
): Figure {
  const series = readHistory(source);
  const { values } = series;
  const folds = readFolds(given, values.length);
  const range = `${formatPercent(checkNumber("level", options.level ?? 0.8, { min: 0, max: 1 }))} range`;
  const first = Math.min(...folds.map(({ row }) => row));
  const span = historySpan(series, options, width, values.length - first + folds[0].median.length);
  const happened = visiblePoints(span, values);
  const outside = folds.flatMap(({ row, lower, upper }) =>
    Array.from(values.subarray(row, row + lower.length)).flatMap((value, step): [number, number][] =>
      (value < lower[step] || value > upper[step]) && row + step >= span.from
        ? [[span.timeline.at(row + step), value]]
        : [],
    ),
  );
  const shown = folds.filter(({ row, median }) => row + median.length > span.from);
  const starts = shown.filter(({ row }) => row >= span.from).map(({ row }) => span.timeline.at(row));
  const marks = [
    Plot.ruleX(starts, { stroke: COLOUR.grey, strokeDasharray: "2 3" }),
    shown.map((fold) => bandMark(span, fold, fold.row, [], BAND_OPACITY)),
    shown.map(({ row, median }) =>
      lineMarks(visiblePoints(span, median, row), {
        stroke: COLOUR.blue,
        strokeWidth: 2,
        className: "centre",
      }),
    ),
    lineMarks(happened, { stroke: COLOUR.ink, strokeWidth: 1.25, className: "history" }),
    Plot.dot(outside, { fill: COLOUR.orange, r: 2.75, className: "outside" }),
  ];
  const edges = shown.flatMap(({ lower, upper }) => [lower, upper]);
  return {
    description: `${countOf(folds.length, "past forecast")} from ${span.timeline.label(first)}, over what happened. ${countOf(outside.length, "value")} fell outside the ${range}.`,
    legend: [
      { label: "What happened", shape: "line", colour: COLOUR.ink },
      { label: "Past forecasts", shape: "line", colour: COLOUR.blue },
      { label: range, shape: "band", colour: COLOUR.blue, opacity: BAND_OPACITY },
      { label: "Outside it", shape: "circle", colour: COLOUR.orange },
    ],
    panels: [timePanel(span, height, [heights(happened), ...edges], marks)],
  };
}

function readFolds(folds: readonly FoldSummary[], rows: number) {
  if (!Array.isArray(folds) || folds.length === 0 || folds.some((fold) => !isRecord(fold))) {
    throw invalidOption("The folds", "an array of { row, median, lower, upper } that is not empty", folds);
  }
  return folds.map((fold: FoldSummary) => {
    const row = checkInteger("A fold's row", fold.row, { min: 0, max: rows - 1 });
    const [median, lower, upper] = (["median", "lower", "upper"] as const).map((name) =>
      readNumbers(`A fold's ${name}`, fold[name], "INVALID_OPTION").subarray(0, rows - row),
    );
    return { row, median, lower, upper };
  });
}
