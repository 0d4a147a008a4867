import * as Plot from "@observablehq/plot";
import { COLOUR } from "./palette";
import { fitText, textWidth } from "./text";
import { type Axis, labelWidth } from "./ticks";

/** One row for each label, the first on top, at positions 0, 1, 2 and so on. */
export interface LabelAxis {
  type: "labels";
  labels: readonly string[];
}

/** One plot of a chart. Panels are stacked, and share their margins so that they line up. */
export interface Panel {
  heading?: string;
  /** The height of the plotting area. */
  height: number;
  x: Axis;
  y: Axis | LabelAxis;
  /** Leaves the x axis' labels to a panel below. */
  hideX?: boolean;
  xLabel?: string;
  marks: Plot.Markish[];
}

const TICK_PADDING = 8;

/** The room that a panel's y labels need; long names may take up to two fifths of the width. */
export function leftMargin({ y }: Panel, width: number): number {
  if (y.type !== "labels") return Math.ceil(labelWidth(y)) + TICK_PADDING;
  return (
    Math.ceil(Math.min(width * 0.4, Math.max(...y.labels.map((label) => textWidth(label))))) + TICK_PADDING
  );
}

function xMarks({ x, y, hideX, xLabel }: Panel): Plot.Markish[] {
  const look = { fill: COLOUR.muted, stroke: COLOUR.grey, textStroke: "none", tickSize: 4, tickPadding: 5 };
  const label = {
    label: xLabel ?? null,
    labelAnchor: "center",
    labelArrow: "none",
    labelOffset: 36,
  } as const;
  const { ticks, format: tickFormat } = x;
  return [
    y.type === "labels" ? Plot.gridX({ ticks, stroke: COLOUR.grid, strokeOpacity: 1 }) : null,
    hideX ? null : Plot.axisX({ ...look, ...label, ticks, tickFormat, lineHeight: 1.2 }),
  ];
}

function yMarks({ y }: Panel, margin: number): Plot.Markish[] {
  const look = { fill: COLOUR.muted, tickSize: 0, tickPadding: TICK_PADDING, label: null };
  if (y.type === "labels") {
    const tickFormat = (row: number) => fitText(y.labels[row], margin - TICK_PADDING);
    return [Plot.axisY({ ...look, fill: COLOUR.ink, ticks: y.labels.map((_, row) => row), tickFormat })];
  }
  return [
    Plot.gridY({ ticks: y.ticks, stroke: COLOUR.grid, strokeOpacity: 1 }),
    Plot.axisY({ ...look, ticks: y.ticks, tickFormat: y.format }),
  ];
}

/** Draws a panel, and gives its groups of marks and the height that they take. */
export function drawPanel(
  panel: Panel,
  frame: { document: Document; width: number; marginLeft: number; marginRight: number },
): { groups: Element[]; height: number } {
  const { x, y } = panel;
  const marginTop = 8;
  const twoLines = panel.xLabel || x.ticks.some((tick) => x.format(tick).includes("\n"));
  const marginBottom = panel.hideX ? 8 : twoLines ? 38 : 24;
  const height = marginTop + panel.height + marginBottom;
  const svg = Plot.plot({
    ...frame,
    height,
    marginTop,
    marginBottom,
    x: { type: x.type, domain: x.domain, axis: null },
    y:
      y.type === "labels"
        ? { type: "linear", domain: [y.labels.length - 0.5, -0.5], axis: null }
        : { type: y.type, domain: y.domain, axis: null },
    marks: [xMarks(panel), yMarks(panel, frame.marginLeft), panel.marks],
  });
  // The chart is one labelled image; labels on its parts, which have no role, are invalid ARIA.
  for (const part of Array.from(svg.querySelectorAll("[aria-label]"))) part.removeAttribute("aria-label");
  for (const path of Array.from(svg.querySelectorAll("path"))) {
    path.setAttribute("d", (path.getAttribute("d") ?? "").replace(/\d+\.\d{2,}(?![\de])/g, toTenths));
  }
  return {
    groups: Array.from(svg.children).filter((child) => child.localName === "g"),
    height,
  };
}

function toTenths(coordinate: string): string {
  return String(Math.round(Number(coordinate) * 10) / 10);
}
