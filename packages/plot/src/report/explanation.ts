// Why a forecast is what it is: the effects that were found, the rows that were odd, and the parts.
import { invalidOption, isRecord } from "@pathcast/core/kit";
import { legibleRows, partsFigure, readParts } from "../charts/parts";
import type { Timeline } from "../drawing/timeline";
import { columnFormat, countOf, formatFixed } from "../format";
import type { AnomalySummary, PartSummary } from "../inputs";
import { chart, disclosure, remark } from "./blocks";
import { type Content, html } from "./html";
import { figures, table } from "./table";
import type { ReportEffect } from "./types";

const MAX_EFFECTS = 60;
const MAX_ANOMALIES = 100;
const MAX_PARTS = 12;

export function effectList(effects: readonly ReportEffect[], open: boolean): Content {
  if (
    !Array.isArray(effects) ||
    !effects.every((effect) => isRecord(effect) && typeof effect.description === "string")
  ) {
    throw invalidOption("effects", "an array of { name, description }", effects);
  }
  if (effects.length === 0) return undefined;
  const shareOf = ({ size = 0, proportional }: ReportEffect) =>
    proportional && Number.isFinite(size) ? size : 0;
  const shown: ReportEffect[] = [...effects]
    .sort((a, b) => Math.abs(shareOf(b)) - Math.abs(shareOf(a)))
    .slice(0, MAX_EFFECTS);
  const largest = Math.max(...shown.map((effect) => Math.abs(shareOf(effect))));
  const items = shown.map((effect) => {
    const { name, description } = effect;
    const share = shareOf(effect);
    const bar =
      share !== 0 &&
      html`<span class="bar${share < 0 && " less"}" style="--size:${(Math.abs(share) / largest).toFixed(2)}"></span>`;
    return html`<li><span>${name}</span><strong>${description.replace(`${name}: `, "")}</strong>${bar}</li>`;
  });
  return disclosure(`Holidays and other effects found (${formatFixed(effects.length, 0)})`, open, [
    remark([
      "Each is the change from what the series would otherwise be.",
      shown.length < effects.length && ` These are the first ${MAX_EFFECTS}.`,
    ]),
    html`<ul class="effects">${items}</ul>`,
  ]);
}

export function anomalyList(
  anomalies: readonly AnomalySummary[],
  values: Float64Array,
  timeline: Timeline,
  open: boolean,
): Content {
  if (anomalies.length === 0) return undefined;
  const latest = [...anomalies].sort((a, b) => b.row - a.row).slice(0, MAX_ANOMALIES);
  const seen = latest.map(({ row }) => values[row]);
  const expected = latest.map((anomaly) => anomaly.expected);
  const format = columnFormat([...seen, ...expected]);
  return disclosure(countOf(anomalies.length, "anomaly", "anomalies"), open, [
    remark([
      "Rows far from what the model expected, latest first.",
      latest.length < anomalies.length && ` These are the latest ${MAX_ANOMALIES}.`,
    ]),
    table("The anomalies", [
      { heading: timeline.dated ? "Time" : "Row", cells: latest.map(({ row }) => timeline.label(row)) },
      figures("Value", seen, format),
      figures("Expected", expected, format),
    ]),
  ]);
}

export function partsChart(
  given: readonly PartSummary[],
  values: Float64Array,
  timeline: Timeline,
  open: boolean,
): Content {
  if (given.length === 0) return undefined;
  const parts = readParts(given, values.length);
  const others = parts.splice(parts.length > MAX_PARTS ? MAX_PARTS - 1 : MAX_PARTS);
  if (others.length > 0) {
    const name = `${others.length} more parts`;
    const sum = others[0].values.map((_, row) => others.reduce((total, part) => total + part.values[row], 0));
    parts.push({ name, heading: name, values: sum });
  }
  return disclosure("What the forecast is made of", open, [
    remark("The parts add up to the mean forecast. Each has its own scale."),
    chart(({ width, height }) => {
      const from = Math.max(0, values.length - legibleRows(width));
      return partsFigure(values, parts, { timeline, from, to: parts[0].values.length, width }, 0.75 * height);
    }),
  ]);
}
