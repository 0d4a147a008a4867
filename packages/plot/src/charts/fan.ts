// The picture of a forecast, from plain columns, so that reports can draw it without the paths.
import * as Plot from "@observablehq/plot";
import type { Figure, Size } from "../drawing/figure";
import type { LegendItem } from "../drawing/legend";
import { COLOUR } from "../drawing/palette";
import { lineMarks, type Span, type Timeline, visiblePoints, visibleRows } from "../drawing/timeline";
import { columnFormat, countOf } from "../format";
import { anomalyLegend, anomalyMark } from "./anomalies";
import { firstRow, heights, overviewPanel, timePanel } from "./history";

export interface Band {
  label: string;
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
}

export interface Curve {
  label: string;
  values: ArrayLike<number>;
}

export interface Fan {
  /** The history. */
  values: Float64Array;
  timeline: Timeline;
  centre: Curve;
  /** Widest first. */
  bands: readonly Band[];
  /** Quantiles that have no partner to form a band with. */
  quantiles?: readonly Curve[];
  paths?: readonly ArrayLike<number>[];
  actual?: Float64Array;
  /** As `anomalyColumn` gives. */
  anomalies?: Float64Array;
  percent?: boolean;
}

const DASHES = ["5 3", "1 3", "8 3 1 3"];

/** Enough rows for context, yet few enough to leave the forecast a readable part of the width. */
function defaultHistory(rows: number, horizon: number, width: number): number {
  // A long horizon needs more of the width, or its steps would blur.
  const [short, long] = width < 520 ? [3, 1.5] : [7, 3];
  const enough = Math.ceil(Math.max(short * Math.min(Math.max(horizon, 6), 12), long * horizon));
  return rows <= 1.8 * enough ? rows : enough;
}

export function fanFigure(fan: Fan, { width, height }: Size, history?: number | "all"): Figure {
  const { values, timeline, centre, bands, quantiles = [], paths = [], actual = new Float64Array() } = fan;
  const rows = values.length;
  const horizon = centre.values.length;
  const { anomalies, percent } = fan;
  const from = firstRow(history ?? defaultHistory(rows, horizon, width), rows, 0);
  const span = { timeline, from, to: rows + horizon, width, percent };
  const withOverview = history === undefined && from > 0;
  const future = (column: ArrayLike<number>) => visiblePoints(span, column, rows);

  const past = visiblePoints(span, values);
  // The fan opens from the last value, if that is in view.
  const origin = past.slice(-1).filter(([, y]) => !Number.isNaN(y));
  const joined = (column: ArrayLike<number>) => [...origin, ...future(column)];
  const opacity = Math.min(0.24, 1 - 0.5 ** (1 / bands.length));
  const pathOpacity = Math.min(0.7, 1.6 / Math.sqrt(paths.length));
  const dash = (index: number) => DASHES[index % DASHES.length];

  const marks = [
    from < rows ? Plot.ruleX([timeline.at(rows - 1)], { stroke: COLOUR.grey, strokeDasharray: "2 3" }) : null,
    bands.map((band) => bandMark(span, band, rows, origin, opacity)),
    paths.map((path) =>
      Plot.line(joined(path), {
        stroke: COLOUR.orange,
        strokeWidth: 0.8,
        opacity: pathOpacity,
        className: "path",
      }),
    ),
    lineMarks(past, { stroke: COLOUR.ink, className: "history" }),
    quantiles.map((curve, index) =>
      lineMarks(joined(curve.values), {
        stroke: COLOUR.blue,
        strokeDasharray: dash(index),
        className: "quantile",
      }),
    ),
    lineMarks(joined(centre.values), { stroke: COLOUR.blue, strokeWidth: 2.25, className: "centre" }),
    horizon === 1 ? Plot.dot(future(centre.values), { fill: COLOUR.blue, r: 3.5 }) : null,
    Plot.dot(future(actual), { fill: COLOUR.ink, r: 2.25, className: "actual" }),
    anomalies && anomalyMark(span, anomalies),
  ];
  const edges = bands.flatMap(({ lower, upper }) => [lower, upper]);
  const columns = [
    heights(past),
    centre.values,
    actual,
    ...edges,
    ...paths,
    ...quantiles.map((q) => q.values),
  ];

  const legend: LegendItem[] = [];
  if (from < rows) legend.push({ label: "History", shape: "line", colour: COLOUR.ink });
  legend.push({ label: centre.label, shape: "line", colour: COLOUR.blue });
  for (let depth = bands.length; depth > 0; depth--) {
    // A swatch is as dark as its band looks on top of the wider ones.
    const stacked = Number((1 - (1 - opacity) ** depth).toFixed(3));
    legend.push({ label: bands[depth - 1].label, shape: "band", colour: COLOUR.blue, opacity: stacked });
  }
  for (const [index, { label }] of quantiles.entries()) {
    legend.push({ label, shape: "line", colour: COLOUR.blue, dash: dash(index) });
  }
  if (paths.length > 0) {
    legend.push({ label: countOf(paths.length, "sample path"), shape: "line", colour: COLOUR.orange });
  }
  if (actual.length > 0) legend.push({ label: "Actual", shape: "circle", colour: COLOUR.ink });
  const marked = anomalies?.subarray(withOverview ? 0 : from).filter((value) => !Number.isNaN(value)).length;
  if (marked) legend.push(anomalyLegend(countOf(marked, "anomaly", "anomalies")));

  const ends = [centre.values[0], centre.values[horizon - 1]];
  const [first, last] = ends.map(columnFormat(ends));
  return {
    description: `A forecast of ${countOf(horizon, "step")} from ${timeline.label(rows)}. The ${centre.label.toLowerCase()} starts at ${first} and ends at ${last}.`,
    legend,
    panels: [
      timePanel(span, height, columns, marks),
      ...(withOverview ? [overviewPanel(values, span, anomalies)] : []),
    ],
  };
}

export function bandMark(
  span: Span,
  band: Omit<Band, "label">,
  rows: number,
  origin: [number, number][],
  opacity: number,
): Plot.Markish {
  const { lower, upper } = band;
  const kept = [...new Set([...visibleRows(span, lower, rows), ...visibleRows(span, upper, rows)])];
  const points = [
    ...origin.map(([x, y]) => ({ x, y1: y, y2: y })),
    ...kept
      .sort((a, b) => a - b)
      .map((row) => ({ x: span.timeline.at(row), y1: lower[row - rows], y2: upper[row - rows] })),
  ];
  const look = { x: "x", y1: "y1", y2: "y2", opacity: Number(opacity.toFixed(3)), className: "band" };
  // A single step has no area, so it is drawn as a bar.
  return points.length === 1
    ? Plot.ruleX(points, { ...look, stroke: COLOUR.blue, strokeWidth: 14 })
    : Plot.areaY(points, { ...look, fill: COLOUR.blue });
}
