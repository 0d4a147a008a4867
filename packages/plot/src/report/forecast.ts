import { invalidOption, mean, readNumbers } from "@pathcast/core/kit";
import { anomalyColumn } from "../charts/anomalies";
import { fanFigure } from "../charts/fan";
import { readHistory } from "../charts/history";
import { extent } from "../drawing/ticks";
import { createTimeline } from "../drawing/timeline";
import { columnFormat, countOf, formatFixed, formatNumber, formatPercent } from "../format";
import { chart, disclosure, remark } from "./blocks";
import { anomalyList, effectList, partsChart } from "./explanation";
import type { Content } from "./html";
import { renderPage } from "./page";
import { quantileName, readQuantiles, shapeFan } from "./quantiles";
import { type Column, figures, table } from "./table";
import { totalCards } from "./totals";
import { trackRecordSection } from "./track-record";
import type { ForecastReportSeries, Report } from "./types";

const MAX_CELLS = 10_000;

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

function forecastBody(entry: ForecastReportSeries, alone: boolean): Content {
  const { values, calendar } = readHistory(entry.history);
  const timeline = createTimeline(calendar, entry.rowNumbers);
  const means = readNumbers("mean", entry.mean, "INVALID_OPTION");
  const horizon = means.length;
  if (horizon === 0) throw invalidOption("mean", "an array with a value for each step", entry.mean);
  const quantiles = readQuantiles(entry.quantiles, horizon);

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
  const anomalies = entry.anomalies && anomalyColumn("anomalies", entry.anomalies, values);
  const fan = { values, timeline, anomalies, ...shapeFan(means, quantiles) };
  return [
    chart((size) => fanFigure(fan, size)),
    entry.totals && totalCards(entry.totals),
    trackRecordSection(entry),
    effectList(entry.effects ?? [], alone),
    anomalyList(entry.anomalies ?? [], values, timeline, alone),
    partsChart(entry.parts ?? [], values, timeline, alone),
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
