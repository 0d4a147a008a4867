// The picture of a series above its parts, from plain columns, so that reports can draw it without the model.
import * as Plot from "@observablehq/plot";
import { invalidOption, isRecord, readNumbers } from "@pathcast/core/kit";
import type { Figure } from "../drawing/figure";
import { COLOUR } from "../drawing/palette";
import { extent } from "../drawing/ticks";
import { lineMarks, type Span, visiblePoints } from "../drawing/timeline";
import { formatNumber } from "../format";
import type { PartSummary } from "../inputs";
import { heights, readColumn, timePanel } from "./history";

/** A part with a value for each row of the history, and then for each step ahead. */
export interface Part {
  name: string;
  heading: string;
  values: Float64Array;
  /** Whether it is in the series' units, as a factor or a slope is not. */
  additive?: boolean;
}

export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

function headingOf({ name, kind }: PartSummary): string {
  if (kind === "calendar") return name === "calendar" ? "Holidays and other dates" : `Effect of ${name}`;
  if (kind === "shocks") return "One-off shocks";
  if (kind === "season" && !name.includes(" ")) return `${capitalized(name)} pattern`;
  return kind === "regressor" ? `Effect of ${name}` : capitalized(name);
}

/** Checks an explanation's parts, and joins each one's history to its future. */
export function readParts(parts: readonly PartSummary[], rows: number): Part[] {
  if (
    !Array.isArray(parts) ||
    parts.length === 0 ||
    !parts.every((part) => isRecord(part) && typeof part.name === "string")
  ) {
    throw invalidOption("parts", "an array of { name, history, future }", parts);
  }
  const horizon = parts[0].future?.length ?? 0;
  return parts.map((part: PartSummary) => {
    const label = `The future of the part ${part.name}`;
    const future = readNumbers(label, part.future ?? [], "INVALID_OPTION");
    if (future.length !== horizon)
      throw invalidOption(label, `an array of ${horizon} values, as the first is`, future);
    const values = new Float64Array(rows + horizon);
    values.set(readColumn(`The part ${part.name}`, part.history, rows));
    values.set(future, rows);
    return { name: part.name, heading: headingOf(part), values, additive: true };
  });
}

/** As many rows as leave a weekly pattern legible, which on a desktop is a year of days. */
export function legibleRows(width: number): number {
  return Math.round(width / 2.3);
}

/** An additive part's axis spans at least this share of the series' range, so that a ripple does not look like a wave. */
const LEAST_AXIS_SHARE = 0.1;

/** Each part on its own scale. Rows of the span past the observed ones are the forecast. */
export function partsFigure(
  observed: Float64Array,
  parts: readonly Part[],
  span: Span,
  height: number,
): Figure {
  const rows = observed.length;
  const past = visiblePoints(span, observed);
  const [least, most] = extent(heights(past));
  const curves = parts.map(({ name, heading, values, additive }) => {
    const points = visiblePoints(span, values);
    const [low, high] = extent(heights(points));
    const level = heights(points).every(Number.isNaN) ? Number.NaN : low;
    const constant = low === high || Number.isNaN(level) ? `${name} (${formatNumber(level)})` : undefined;
    const reach = additive ? (LEAST_AXIS_SHARE * (most - least)) / 2 : 0;
    return { heading, points, constant, covered: [(low + high) / 2 - reach, (low + high) / 2 + reach] };
  });
  const varying = curves.filter(({ constant }) => !constant);
  const constant = curves.flatMap(({ constant }) => constant ?? []);

  const sums = Array.from({ length: span.to - rows }, (_, step) =>
    parts.reduce((sum, { values }) => sum + values[rows + step], 0),
  );
  const hasFuture = sums.length > 0;
  const shade = { colour: COLOUR.blue, opacity: 0.1 };
  const future = () =>
    Plot.rect([0], {
      x1: span.timeline.at(rows - 1),
      x2: span.timeline.at(span.to - 1),
      fill: shade.colour,
      opacity: shade.opacity,
    });
  const panel = (
    heading: string,
    lines: { points: [number, number][]; stroke: string }[],
    covered: number[] = [],
  ) => ({
    ...timePanel(
      span,
      Math.round(height * 0.36),
      [covered, ...lines.map(({ points }) => heights(points))],
      [
        hasFuture ? future() : null,
        lines.map(({ points, stroke }) => lineMarks(points, { stroke, className: "component" })),
      ],
    ),
    heading,
  });

  const whole = [{ points: past, stroke: COLOUR.ink as string }];
  if (hasFuture) whole.push({ points: visiblePoints(span, sums, rows), stroke: COLOUR.blue });
  const panels = [
    panel(hasFuture ? "Observed, and the sum of the parts" : "Observed", whole),
    ...varying.map(({ heading, points, covered }) =>
      panel(heading, [{ points, stroke: COLOUR.blue }], covered),
    ),
  ];
  return {
    description: `The series and its components: ${curves.map(({ heading }) => heading.toLowerCase()).join(", ")}.`,
    legend: hasFuture ? [{ label: "Forecast", shape: "band", ...shade, opacity: 0.2 }] : [],
    panels: panels.map((drawn, index) => ({ ...drawn, hideX: index < varying.length })),
    note: constant.length > 0 ? `Constant, so not drawn: ${constant.join(", ")}.` : undefined,
  };
}
