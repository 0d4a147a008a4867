import { checkNumber, invalidOption, mean, readNumbers } from "@pathcast/core/kit";
import { type Fan, fanFigure } from "../charts/fan";
import { readHistory } from "../charts/history";
import { extent } from "../drawing/ticks";
import { createTimeline } from "../drawing/timeline";
import { columnFormat, countOf, formatFixed, formatNumber, formatPercent } from "../format";
import { type Column, chart, disclosure, figures, remark, table } from "./blocks";
import type { Content } from "./html";
import { renderPage } from "./page";
import type { ForecastReportSeries, Report, ReportQuantile } from "./types";

const MAX_CELLS = 10_000;
const MAX_BANDS = 4;
const MAX_LINES = 3;

/**
 * One HTML page, which opens offline, with each series' forecast as a chart and a table.
 * @example renderForecastReport({ series: [{ id: "north", history: model.series, mean, quantiles }] })
 */
export function renderForecastReport(report: Report<ForecastReportSeries>): string {
  return renderPage(report, {
    owner: "renderForecastReport",
    name: "Forecast",
    verb: "forecast",
    body: forecastBody,
    indexColumns(entries) {
      const histories = entries.map(({ history }) => readHistory(history).values);
      const lasts = histories.map(
        (values) => values.filter((value) => !Number.isNaN(value)).at(-1) ?? Number.NaN,
      );
      return [
        figures(
          "Rows",
          histories.map(({ length }) => length),
        ),
        figures("Last value", lasts, formatNumber),
        figures(
          "Mean forecast",
          entries.map((entry) => mean(entry.mean)),
          formatNumber,
        ),
      ];
    },
  });
}

const quantileName = ({ probability }: ReportQuantile) => `q${probability}`;

function readQuantiles({ quantiles }: ForecastReportSeries, horizon: number): ReportQuantile[] {
  if (!Array.isArray(quantiles))
    throw invalidOption("quantiles", "an array of { probability, values }", quantiles);
  return quantiles.map((quantile: ReportQuantile) => {
    const probability = checkNumber("A quantile's probability", quantile?.probability, { min: 0, max: 1 });
    const values = readNumbers(`The quantile ${probability}`, quantile.values, "INVALID_OPTION");
    if (values.length === horizon) return { probability, values };
    throw invalidOption(
      `The quantile ${probability}`,
      `an array of ${horizon} values, as the mean is`,
      values,
    );
  });
}

function forecastBody(entry: ForecastReportSeries, alone: boolean): Content {
  const { values, calendar } = readHistory(entry.history);
  const timeline = createTimeline(calendar, entry.rowNumbers);
  const means = readNumbers("mean", entry.mean, "INVALID_OPTION");
  const horizon = means.length;
  if (horizon === 0) throw invalidOption("mean", "an array with a value for each step", entry.mean);
  const quantiles = readQuantiles(entry, horizon);

  const listed = Math.max(1, Math.min(horizon, Math.floor(MAX_CELLS / (quantiles.length + 2))));
  const head = (column: ArrayLike<number>) => Array.from({ length: listed }, (_, step) => column[step]);
  const named = [
    { name: "Mean", cells: head(means) },
    ...quantiles.map((quantile) => ({ name: quantileName(quantile), cells: head(quantile.values) })),
  ];
  const cells = named.flatMap((column) => column.cells);
  const format = columnFormat(cells, digitsFor(cells));
  const columns: Column[] = [
    {
      heading: calendar ? "Time" : "Row",
      cells: head(means).map((_, step) => timeline.label(values.length + step)),
    },
    ...named.map((column) => figures(column.name, column.cells, format)),
  ];
  const fan = { values, timeline, ...shapeFan(means, quantiles) };
  return [
    chart((size) => fanFigure(fan, size)),
    disclosure("The figures", alone, [
      table("The forecast of each step", columns),
      quantiles.length > 0 &&
        remark(
          `A value falls below ${quantileName(quantiles[0])} with a chance of ${formatPercent(quantiles[0].probability)}.`,
        ),
      listed < horizon &&
        remark(`These are the first ${formatFixed(listed, 0)} of ${countOf(horizon, "step")}.`),
    ]),
  ];
}

/** Five significant digits, and more where a large level would hide the differences. */
function digitsFor(cells: readonly number[]): number {
  const [low, high] = extent(cells);
  const hidden = Math.log10(Math.max(-low, high) / (high - low));
  return hidden > 2 && hidden < 12 ? Math.ceil(hidden) + 3 : 5;
}

/** Pairs quantiles into nested bands around the median, or around the mean if that is absent. */
function shapeFan(
  means: Float64Array,
  quantiles: readonly ReportQuantile[],
): Omit<Fan, "values" | "timeline"> {
  const sorted = [...quantiles].sort((a, b) => a.probability - b.probability);
  const median = sorted.find(({ probability }) => probability === 0.5);
  const below = sorted.filter(({ probability }) => probability < 0.5);
  const above = sorted.filter(({ probability }) => probability > 0.5).reverse();
  const pairs = Math.min(below.length, above.length);
  const bands = below.slice(0, pairs).map((lower, index) => {
    const upper = above[index];
    const central = Math.abs(lower.probability + upper.probability - 1) < 1e-9;
    const label = central
      ? formatPercent(1 - 2 * lower.probability)
      : `${quantileName(lower)} to ${quantileName(upper)}`;
    return { label, lower: lower.values, upper: upper.values };
  });
  return {
    centre: median ? { label: "Median", values: median.values } : { label: "Mean", values: means },
    bands: bands.filter((_, index) => index % Math.ceil(pairs / MAX_BANDS) === 0),
    quantiles: [...below.slice(pairs), ...above.slice(pairs)]
      .slice(0, MAX_LINES)
      .map((quantile) => ({ label: quantileName(quantile), values: quantile.values })),
  };
}
