import { type Attributes, createSvgElement } from "./document";
import { COLOUR } from "./palette";
import { fitText, textWidth } from "./text";

/** Outlines centred on the origin, so that no series is told from another by colour alone. */
const OUTLINES = {
  line: "M-8,0H8",
  band: "M-5,-5h10v10h-10Z",
  tick: "M0,-5V5",
  circle: "M-4,0a4,4 0 1 0 8,0a4,4 0 1 0 -8,0",
  diamond2: "M0,-5.5L5.5,0L0,5.5L-5.5,0Z",
};

export interface LegendItem {
  label: string;
  shape: keyof typeof OUTLINES;
  colour: string;
  opacity?: number;
  dash?: string;
  hollow?: boolean;
}

const LINE_HEIGHT = 20;
const GAP = 10;

function swatchPaint({ shape, colour, opacity, dash, hollow }: LegendItem): Attributes {
  if (shape !== "line" && shape !== "tick" && !hollow) return { fill: colour, opacity };
  return {
    fill: "none",
    stroke: colour,
    "stroke-width": hollow ? 1.75 : 2,
    "stroke-dasharray": dash,
    opacity,
  };
}

/** Lays a legend out in rows inside the SVG, where Observable Plot would make HTML beside it. */
export function drawLegend(document: Document, items: readonly LegendItem[], width: number) {
  const group = createSvgElement(document, "g", {
    class: "legend",
    fill: COLOUR.muted,
    "text-anchor": "start",
  });
  let left = 0;
  let middle = LINE_HEIGHT / 2;
  for (const item of items) {
    const swatch = item.shape === "line" ? 16 : 10;
    const label = fitText(item.label, width - swatch - 6);
    const needed = swatch + 6 + Math.ceil(textWidth(label));
    if (left > 0 && left + needed > width) [left, middle] = [0, middle + LINE_HEIGHT];
    const transform = `translate(${left + swatch / 2},${middle})`;
    group.append(
      createSvgElement(document, "path", { d: OUTLINES[item.shape], transform, ...swatchPaint(item) }),
      createSvgElement(document, "text", { x: left + swatch + 6, y: middle + 4 }, label),
    );
    left += needed + GAP;
  }
  return { group, height: middle + LINE_HEIGHT / 2 };
}
