import { PathcastError } from "@pathcast/core";
// The manifest's `browser` field makes this an empty module in a browser bundle.
import * as linkedom from "linkedom";

export function hasPage(): boolean {
  return typeof document !== "undefined";
}

/** The page's document, or linkedom's where there is no page. */
export function drawingDocument(): Document {
  if (hasPage()) return document;
  // Spread, since bundlers complain of a named import from the empty module.
  const { DOMParser } = { ...linkedom };
  if (!DOMParser) {
    throw new PathcastError(
      "NO_DOCUMENT",
      "A chart needs a document to draw in, and a worker has none. Send the data to the page and draw it there.",
    );
  }
  return new DOMParser().parseFromString("<svg/>", "image/svg+xml") as unknown as Document;
}

/** Well-formed XML, which is also valid inside HTML. */
export function serialize(svg: SVGSVGElement): string {
  if (hasPage()) return new XMLSerializer().serializeToString(svg);
  svg.setAttribute("xmlns", SVG_NAMESPACE);
  return svg.outerHTML;
}

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

export type Attributes = Record<string, string | number | undefined>;

export function createSvgElement<Name extends keyof SVGElementTagNameMap>(
  document: Document,
  name: Name,
  attributes: Attributes = {},
  text?: string,
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS(SVG_NAMESPACE, name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(key, String(value));
  }
  if (text !== undefined) element.textContent = text;
  return element;
}
