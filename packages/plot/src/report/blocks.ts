// The pieces that reports are built from.
import { defaultHeight } from "../chart";
import { serialize } from "../drawing/document";
import { drawFigure, type Figure, type Size } from "../drawing/figure";
import { formatFixed } from "../format";
import { type Content, html, Markup } from "./html";
import type { ReportSeries } from "./types";

/** The page has no script, so a chart is drawn at three widths and the style sheet shows one. */
const CHART_WIDTHS = { narrow: 320, medium: 600, wide: 920 };

export function chart(layOut: (size: Size) => Figure): Markup {
  const versions = Object.entries(CHART_WIDTHS).map(([name, width]) => {
    const figure = layOut({ width, height: defaultHeight(width) });
    const svg = serialize(drawFigure(figure, { width, theme: "auto", background: false }));
    return html`<div class="${name}">${new Markup(svg)}</div>`;
  });
  return html`<div class="chart">${versions}</div>`;
}

const MAX_CHOICES = 40;

export function choiceList(choices: ReportSeries["choices"] = {}): Content {
  const items = Object.entries(choices)
    .filter(([, value]) => value !== undefined)
    .slice(0, MAX_CHOICES)
    .map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`);
  return items.length > 0 && html`<dl>${items}</dl>`;
}

export function remark(text: Content): Markup {
  return html`<p class="remark">${text}</p>`;
}

/** The first `limit` of `total` items, and a count of the rest. */
export function boundedList(items: readonly Content[], limit: number, total = items.length): Markup {
  const shown = items.slice(0, limit);
  const more = total - shown.length;
  return html`<ul>${shown.map((item) => html`<li>${item}</li>`)}${more > 0 && html`<li>and ${formatFixed(more, 0)} more</li>`}</ul>`;
}

export function disclosure(summary: string, open: boolean, content: Content): Markup {
  return html`<details${open && html` open`}><summary>${summary}</summary>${content}</details>`;
}
