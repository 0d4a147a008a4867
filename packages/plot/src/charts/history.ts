// What the charts over time share.
import * as Plot from "@observablehq/plot";
import { prepareSeries, type RegularSeries, type Series, type Values } from "@pathcast/core";
import { checkInteger, invalidOption, isRecord, readNumbers } from "@pathcast/core/kit";
import type { ChartForm, ChartOptions } from "../chart";
import { COLOUR } from "../drawing/palette";
import type { Panel } from "../drawing/panel";
import { extent, linearAxis } from "../drawing/ticks";
import { createTimeline, lineMarks, type Span, timeAxis, visiblePoints } from "../drawing/timeline";
import type { ModelWithHistory, RowNumbers } from "../inputs";
import { anomalyMark } from "./anomalies";

/** The options of every chart over time. */
export interface TimeChartOptions<Form extends ChartForm = ChartForm> extends ChartOptions<Form> {
  /** How many of the latest rows to show, or `"all"`. */
  history?: number | "all";
  /** The numbers on the axis of a series without dates. The default is 0, 1, 2 and so on. */
  rowNumbers?: RowNumbers;
  /** Labels the values as percentages, so that 0.9 is 90%. */
  percent?: boolean;
}

export const TIME_OPTIONS = ["history", "rowNumbers", "percent"] as const;

/** The checked rows of a model or a series. */
export function readHistory(source: ModelWithHistory | Values | Series): RegularSeries {
  const series = isRecord(source) && "series" in source ? source.series : source;
  return prepareSeries(series as Values | Series).series;
}

/** The checked rows of a model, where a bare series would not do. */
export function modelHistory(owner: string, model: ModelWithHistory): RegularSeries {
  if (isRecord(model) && model.series !== undefined) return readHistory(model);
  throw invalidOption(`The model of ${owner}`, "a fitted model that keeps its history in `series`", model);
}

/** A checked column with a value for each of a model's rows. */
export function readColumn(name: string, column: unknown, rows: number): Float64Array {
  const values = readNumbers(name, column, "INVALID_OPTION");
  if (values.length === rows) return values;
  throw invalidOption(name, `an array with a value for each of the series' ${rows} rows`, column);
}

/** The first row to show under the `history` option, which must leave at least `least` rows. */
export function firstRow(history: number | "all", rows: number, least = 1): number {
  if (history === "all") return 0;
  return Math.max(0, rows - checkInteger('history, unless it is "all",', history, { min: least }));
}

/** The rows of a series that a chart shows: those of the `history` option, or else of `usual`. */
export function historySpan(
  { values, calendar }: RegularSeries,
  { history, rowNumbers, percent }: TimeChartOptions,
  width: number,
  usual: number | "all" = "all",
): Span {
  const to = values.length;
  const from = firstRow(history ?? usual, to);
  return { timeline: createTimeline(calendar, rowNumbers), from, to, width, percent };
}

/** The fewest rows that a chart of the latest ones shows: as many as stay distinct at this width. */
export function contextRows(width: number): number {
  return Math.round(width / 9);
}

/** A panel over a span whose y axis covers `columns`. */
export function timePanel(
  span: Span,
  height: number,
  columns: ArrayLike<number>[],
  marks: Plot.Markish[],
): Panel {
  return { height, x: timeAxis(span), y: linearAxis(extent(...columns), height / 55, span.percent), marks };
}

export function heights(points: [number, number][]): number[] {
  return points.map(([, y]) => y);
}

/** A strip with the whole series, on which the part that the main panel shows is shaded. */
export function overviewPanel(values: Float64Array, shown: Span, anomalies?: Float64Array): Panel {
  const whole = { ...shown, from: 0 };
  const points = visiblePoints(whole, values);
  const { at } = shown.timeline;
  const panel = timePanel(
    whole,
    44,
    [heights(points)],
    [
      Plot.rect([0], {
        x1: at(shown.from),
        x2: at(shown.to - 1),
        fill: COLOUR.blue,
        opacity: 0.18,
        inset: -1,
      }),
      lineMarks(points, { stroke: COLOUR.grey, strokeWidth: 1, className: "overview" }),
      anomalies && anomalyMark(whole, anomalies, 3),
    ],
  );
  const y = linearAxis(extent(heights(points)), 2, shown.percent);
  const ends = y.ticks.filter((_, index) => index === 0 || index === y.ticks.length - 1);
  return { ...panel, heading: "The whole series", y: { ...y, ticks: ends } };
}
