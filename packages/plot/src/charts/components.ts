import type { Regressors } from "@pathcast/core";
import { invalidOption, isArrayLike, isRecord } from "@pathcast/core/kit";
import { type Chart, type ChartForm, renderChart } from "../chart";
import type { ModelWithComponents, ModelWithExplanation, ModelWithStates, SeriesWithParts } from "../inputs";
import { historySpan, modelHistory, readColumn, TIME_OPTIONS, type TimeChartOptions } from "./history";
import { capitalized, legibleRows, partsFigure, readParts } from "./parts";

/** The options of `plotComponents`. */
export interface ComponentsChartOptions<Form extends ChartForm = ChartForm> extends TimeChartOptions<Form> {
  /** How many steps of the forecast to draw as well. Only for a model that has `explain`, as the default does. */
  horizon?: number;
  /** With `horizon`, the future values of the model's regressors. */
  regressors?: Regressors;
}

/**
 * Draws a series above the parts that a model splits it into, each on its own scale: the default's
 * level, seasons, holidays and regressors, tulip's states, or Silverkite's components. A part that
 * never changes is named in a note.
 * @example plotComponents(fitTulip(sales))
 */
export function plotComponents<Form extends ChartForm = ChartForm>(
  model: ModelWithExplanation | SeriesWithParts | ModelWithStates | ModelWithComponents,
  options: ComponentsChartOptions<Form> = {},
): Chart<Form> {
  return renderChart(
    "plotComponents",
    options,
    ["horizon", "regressors", ...TIME_OPTIONS],
    ({ width, height }) => {
      const series = modelHistory("plotComponents", model);
      const rows = series.values.length;
      const { horizon, regressors } = options;
      if (!("explain" in model) && (horizon ?? regressors) !== undefined) {
        throw invalidOption(
          "horizon and regressors",
          "left out for a model without `explain`",
          horizon ?? regressors,
        );
      }
      if ("explain" in model || "parts" in model) {
        const parts = readParts(
          ("explain" in model ? model.explain({ horizon, regressors }) : model).parts,
          rows,
        );
        const span = historySpan(series, options, width, legibleRows(width));
        return partsFigure(series.values, parts, { ...span, to: parts[0].values.length }, height);
      }
      const parts = namedParts(model).map(([name, column]) => ({
        name,
        heading: capitalized(name),
        values: readColumn(`The component ${name}`, column, rows),
      }));
      return partsFigure(series.values, parts, historySpan(series, options, width), height);
    },
  );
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
    "the default, or one with `level`, `trend` and `season`, as tulip has, or with `components`, as Silverkite has";
  throw invalidOption("The model of plotComponents", expected, "kind" in model ? model.kind : model);
}

function columnsOf(parts: unknown): [string, unknown][] {
  return isRecord(parts) ? Object.entries(parts).filter(([, part]) => isArrayLike(part)) : [];
}
