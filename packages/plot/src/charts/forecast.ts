import { Forecast, type Series, type Values } from "@pathcast/core";
import { checkInteger, checkNumber, invalidOption, parseMoment, readNumbers } from "@pathcast/core/kit";
import { type Chart, type ChartForm, renderChart } from "../chart";
import { createTimeline, type Timeline } from "../drawing/timeline";
import { formatPercent } from "../format";
import type { AnomalySummary, ModelWithHistory } from "../inputs";
import { anomalyColumn } from "./anomalies";
import { fanFigure } from "./fan";
import { readHistory, TIME_OPTIONS, type TimeChartOptions } from "./history";

/** The options of `plotForecast`. */
export interface ForecastChartOptions<Form extends ChartForm = ChartForm> extends TimeChartOptions<Form> {
  /**
   * How many of the latest rows to show, or `"all"`; 0 shows the forecast alone. By default a series
   * so long that it would crowd the forecast out shows its latest rows, above a strip with all of them.
   */
  history?: number | "all";
  /** The share of the paths that each band holds. The default is 0.5, 0.8 and 0.95. */
  levels?: readonly number[];
  /** How many sample paths to draw, up to 1,000. None by default. */
  paths?: number;
  /** What really happened, from step 0 on, to set against the forecast. */
  actual?: Values;
  /** Rows of the history to ring, such as the default model's `anomalies()`. */
  anomalies?: readonly AnomalySummary[];
}

const MAX_PATHS = 1000;

/**
 * Draws the history, the median and nested bands.
 * @param source The model that made the forecast, or the series that it was fitted to.
 * @example plotForecast(model, model.predict({ horizon: 12 }), { paths: 20 })
 */
export function plotForecast<Form extends ChartForm = ChartForm>(
  source: ModelWithHistory | Values | Series,
  forecast: Forecast,
  options: ForecastChartOptions<Form> = {},
): Chart<Form> {
  return renderChart(
    "plotForecast",
    options,
    ["levels", "paths", "actual", "anomalies", ...TIME_OPTIONS],
    (size) => {
      if (!(forecast instanceof Forecast)) {
        throw invalidOption(
          "The second argument of plotForecast",
          "a Forecast, as `predict` returns",
          forecast,
        );
      }
      const { values, calendar } = readHistory(source);
      const { levels = [0.5, 0.8, 0.95], paths = 0, actual = [] } = options;
      if (!Array.isArray(levels)) throw invalidOption("levels", "an array such as [0.8, 0.95]", levels);
      for (const level of levels) checkNumber("A band's level", level, { above: 0, max: 1 });
      const length = Math.min(checkInteger("paths", paths, { min: 0, max: MAX_PATHS }), forecast.samples);
      const fan = {
        values,
        timeline: withTimes(createTimeline(calendar, options.rowNumbers), values.length, forecast.times),
        centre: { label: "Median", values: forecast.median() },
        bands: [...new Set(levels)]
          .sort((a, b) => b - a)
          .map((level) => ({ label: formatPercent(level), ...forecast.interval(level) })),
        paths: Array.from({ length }, (_, path) => forecast.path(path)),
        actual: readNumbers("actual", actual).subarray(0, forecast.horizon),
        anomalies: options.anomalies && anomalyColumn("anomalies", options.anomalies, values),
        percent: options.percent,
      };
      return fanFigure(fan, size, options.history);
    },
  );
}

/** The steps of a total, as `aggregate` gives, are not the calendar's next rows, so a forecast's own times win. */
function withTimes(timeline: Timeline, rows: number, times: readonly string[] | undefined): Timeline {
  if (!timeline.dated || !times) return timeline;
  return {
    dated: true,
    at: (row) => parseMoment(times[row - rows])?.wall ?? timeline.at(row),
    label: (row) => times[row - rows] ?? timeline.label(row),
  };
}
