import { PathcastError } from "@pathcast/core";
import { checkBoolean, checkChoice, checkNumber, checkOptions, invalidOption } from "@pathcast/core/kit";
import { hasPage, serialize } from "./drawing/document";
import { drawFigure, type Figure, type Size } from "./drawing/figure";
import type { ChartTheme } from "./drawing/palette";

/** `"svg"` is the text of an SVG file, and `"element"` an `<svg>` element of the page. */
export type ChartForm = "svg" | "element";

/** `SVGSVGElement` in a program that has the DOM's types, and `never` in one that does not. */
export type ChartElement = typeof globalThis extends { SVGSVGElement: { prototype: infer Svg } }
  ? Svg
  : never;

/**
 * What a chart function returns. Without the `as` option it is an element in a page and a string
 * anywhere else, so its type is `string` in a program without the DOM's types, and either in one with them.
 */
export type Chart<Form extends ChartForm = ChartForm> = Form extends "svg" ? string : ChartElement;

/** The options of every chart. */
export interface ChartOptions<Form extends ChartForm = ChartForm> {
  /** What to return. The default is `"element"` in a page and `"svg"` anywhere else. */
  as?: Form;
  /** In pixels, from 240. The default is 720, or the window's width if that is less. Text keeps its size. */
  width?: number;
  /** Of the main plotting area, in pixels, from 60. The title, legend, axes and further panels add to it. */
  height?: number;
  /** The default, `"auto"`, follows the reader's light or dark setting. */
  theme?: ChartTheme;
  /** Whether the chart paints its own background, which keeps it legible on any page. True by default. */
  background?: boolean;
  /** A heading inside the chart. */
  title?: string;
}

const MIN_WIDTH = 240;
const DEFAULT_WIDTH = 720;
const MAX_PIXELS = 10_000;

function defaultWidth(): number {
  const available = hasPage() ? document.documentElement.clientWidth - 32 : 0;
  return available > 0 ? Math.max(MIN_WIDTH, Math.min(DEFAULT_WIDTH, available)) : DEFAULT_WIDTH;
}

export function defaultHeight(width: number): number {
  return Math.round(Math.max(190, Math.min(width * 0.38, 320)));
}

/** Checks the options that all charts share, beside a chart's `own`, and draws what `layOut` describes. */
export function renderChart<Form extends ChartForm, Options extends ChartOptions<Form>>(
  owner: string,
  options: Options & ChartOptions<Form>,
  own: readonly (keyof Options & string)[],
  layOut: (size: Size) => Figure,
): Chart<Form> {
  checkOptions<Options>(owner, options, [...own, "width", "height", "theme", "background", "title", "as"]);
  const form = checkChoice("as", options.as ?? (hasPage() ? "element" : "svg"), ["svg", "element"]);
  if (form === "element" && !hasPage()) {
    throw new PathcastError("NO_DOCUMENT", 'as: "element" needs a page, and there is none. Use as: "svg".');
  }
  const pixels = (name: string, value: number, min: number) =>
    Math.floor(checkNumber(name, value, { min, max: MAX_PIXELS }));
  const width = pixels("width", options.width ?? defaultWidth(), MIN_WIDTH);
  const height = pixels("height", options.height ?? defaultHeight(width), 60);
  const theme = checkChoice("theme", options.theme ?? "auto", ["auto", "light", "dark"]);
  const background = checkBoolean("background", options.background ?? true);
  const { title } = options;
  if (title !== undefined && typeof title !== "string") throw invalidOption("title", "text", title);

  const svg = drawFigure(layOut({ width, height }), { width, theme, background, title });
  return (form === "svg" ? serialize(svg) : svg) as Chart<Form>;
}
