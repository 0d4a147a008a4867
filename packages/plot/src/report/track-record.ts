import { trackRecordFigure } from "../charts/track-record";
import { chart, choiceList, remark } from "./blocks";
import { type Content, html } from "./html";
import type { ForecastReportSeries } from "./types";

/** How the same forecast did on the series' own past: in words, in figures and as a chart. */
export function trackRecordSection({ history, rowNumbers, trackRecord }: ForecastReportSeries): Content {
  if (!trackRecord) return undefined;
  const { folds, level, summary, figures } = trackRecord;
  const drawn = chart((size) => trackRecordFigure(history, folds, size, { level, rowNumbers }));
  return html`<div><h3>Track record</h3>${summary && remark(summary)}${choiceList(figures)}${drawn}</div>`;
}
