import { invalidOption, isArrayLike, isRecord } from "@pathcast/core/kit";
import { type Chart, type ChartForm, renderChart } from "../chart";
import { COLOUR } from "../drawing/palette";
import { extent } from "../drawing/ticks";
import { lineMarks, visiblePoints } from "../drawing/timeline";
import { formatNumber } from "../format";
import type { ModelWithComponents, ModelWithStates } from "../inputs";
import {
  heights,
  historySpan,
  modelHistory,
  readColumn,
  TIME_OPTIONS,
  type TimeChartOptions,
  timePanel,
} from "./history";

/**
 * Draws a series above the parts that a model splits it into, each on its own scale: tulip's level,
 * trend and season, or Silverkite's components. A part that never changes is named in a note.
 * @example plotComponents(fitTulip(sales))
 */
export function plotComponents<Form extends ChartForm = ChartForm>(
  model: ModelWithStates | ModelWithComponents,
  options: TimeChartOptions<Form> = {},
): Chart<Form> {
  return renderChart("plotComponents", options, TIME_OPTIONS, ({ width, height }) => {
    const series = modelHistory("plotComponents", model);
    const { values } = series;
    const span = historySpan(series, options, width);

    const parts = namedParts(model).map(([name, column]) => {
      const points = visiblePoints(span, readColumn(`The component ${name}`, column, span.to));
      const [low, high] = extent(heights(points));
      const level = heights(points).every(Number.isNaN) ? Number.NaN : low;
      const constant = low === high || Number.isNaN(level) ? `${name} (${formatNumber(level)})` : undefined;
      return { heading: name.charAt(0).toUpperCase() + name.slice(1), points, constant, stroke: COLOUR.blue };
    });
    const varying = parts.filter(({ constant }) => !constant);
    const constant = parts.flatMap(({ constant }) => constant ?? []);
    const observed = { heading: "Observed", points: visiblePoints(span, values), stroke: COLOUR.ink };
    return {
      description: `The series and its components: ${parts.map(({ heading }) => heading.toLowerCase()).join(", ")}.`,
      legend: [],
      panels: [observed, ...varying].map(({ heading, points, stroke }, index) => ({
        ...timePanel(
          span,
          Math.round(height * 0.36),
          [heights(points)],
          [lineMarks(points, { stroke, className: "component" })],
        ),
        heading,
        hideX: index < varying.length,
      })),
      note: constant.length > 0 ? `Constant, so not drawn: ${constant.join(", ")}.` : undefined,
    };
  });
}

function namedParts(model: ModelWithStates | ModelWithComponents): [string, unknown][] {
  const parts =
    "components" in model
      ? model.components
      : { level: model.level, trend: model.trend, season: model.season };
  const columns = columnsOf(parts).flatMap((part): [string, unknown][] => {
    const seasons = part[0] === "seasonality" && "seasons" in parts ? columnsOf(parts.seasons) : [];
    return seasons.length > 1 ? seasons.map(([name, season]) => [`seasonality (${name})`, season]) : [part];
  });
  if (columns.length > 0) return columns;
  const expected =
    "one with `level`, `trend` and `season`, as tulip has, or with `components`, as Silverkite has";
  throw invalidOption("The model of plotComponents", expected, "kind" in model ? model.kind : model);
}

function columnsOf(parts: unknown): [string, unknown][] {
  return isRecord(parts) ? Object.entries(parts).filter(([, part]) => isArrayLike(part)) : [];
}
