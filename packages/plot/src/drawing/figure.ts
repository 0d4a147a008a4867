import { createSvgElement, drawingDocument } from "./document";
import { drawLegend, type LegendItem } from "./legend";
import { applyTheme, type ChartTheme, COLOUR } from "./palette";
import { drawPanel, leftMargin, type Panel } from "./panel";
import { FONT_SIZE, printable, wrapText } from "./text";
import { labelWidth } from "./ticks";

/** A chart before it is drawn. */
export interface Figure {
  /** What a screen reader says. */
  description: string;
  legend: LegendItem[];
  panels: Panel[];
  /** A remark below the panels, such as what was left out. */
  note?: string;
}

/** The room that a figure lays itself out for. */
export interface Size {
  width: number;
  /** Of the plotting area of the main panel. */
  height: number;
}

export interface Appearance {
  width: number;
  theme: ChartTheme;
  background: boolean;
  title?: string;
}

const FONTS = "system-ui, -apple-system, Segoe UI, Roboto, Helvetica, Arial, sans-serif";
const FLUID = ":where(.pathcast-chart){display:block;max-width:100%;height:auto}";

/** Stacks a figure's title, legend, panels and note in one SVG that needs nothing else. */
export function drawFigure(figure: Figure, { width, theme, background, title }: Appearance): SVGSVGElement {
  const document = drawingDocument();
  const padding = background ? (width < 480 ? 10 : 16) : 1;
  const inner = width - 2 * padding;
  const content = createSvgElement(document, "g", { fill: COLOUR.ink, "text-anchor": "middle" });
  let top = padding;

  const place = (parts: Element[], height: number) => {
    const group = createSvgElement(document, "g", { transform: `translate(${padding},${top})` });
    group.append(...parts);
    content.append(group);
    top += height;
  };
  const write = (text: string, size: number, fill: string, weight?: number) => {
    const look = { y: size, fill, "font-size": size, "font-weight": weight, "text-anchor": "start" };
    for (const line of wrapText(text, weight ? inner * 0.9 : inner, size)) {
      place([createSvgElement(document, "text", look, line)], size + 6);
    }
  };

  if (title) write(title, 15, COLOUR.ink, 600);
  if (figure.legend.length > 0) {
    const { group, height } = drawLegend(document, figure.legend, inner);
    place([group], height + 6);
  }
  // The outermost x labels are centred on the ends of the axis, so half of each hangs over.
  const overhang = Math.ceil(Math.max(16, ...figure.panels.map(({ x }) => labelWidth(x))) / 2);
  const marginLeft = Math.max(overhang, ...figure.panels.map((panel) => leftMargin(panel, inner)));
  for (const panel of figure.panels) {
    if (panel.heading) {
      top += panel === figure.panels[0] ? 2 : 10;
      write(panel.heading, FONT_SIZE, COLOUR.ink, 600);
    }
    const { groups, height } = drawPanel(panel, {
      document,
      width: inner,
      marginLeft,
      marginRight: overhang,
    });
    place(groups, height + 2);
  }
  if (figure.note) {
    top += 4;
    write(figure.note, FONT_SIZE, COLOUR.muted);
  }

  const height = top + padding;
  const svg = createSvgElement(document, "svg", {
    class: `pathcast-chart pathcast-${theme}`,
    role: "img",
    "aria-label": printable(title ? `${title}. ${figure.description}` : figure.description),
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": FONTS,
    "font-size": FONT_SIZE,
  });
  if (background)
    svg.append(createSvgElement(document, "rect", { width, height, rx: 8, fill: COLOUR.paper }));
  svg.append(content);
  svg.prepend(createSvgElement(document, "style", {}, FLUID + applyTheme(svg, theme)));
  return svg;
}
