import type { Series, Values } from "@pathcast/core";
import { checkNumber, invalidOption, readNumbers } from "@pathcast/core/kit";
import { fanFigure } from "../charts/fan";
import { readColumn, readHistory } from "../charts/history";
import type { Figure, Size } from "../drawing/figure";
import { createTimeline } from "../drawing/timeline";
import { columnFormat, countOf, formatFixed, formatNumber, formatPercent } from "../format";
import type { RowNumbers } from "../inputs";
import { chart, disclosure, remark } from "./blocks";
import { type Content, html } from "./html";
import { renderPage } from "./page";
import { figures, table } from "./table";
import type { Report, ReportSeries } from "./types";

/** A mean and its interval, with a value for each step. */
export interface ReportRange {
  /** The mean. */
  mean: ArrayLike<number>;
  /** Where the interval starts. */
  lower: ArrayLike<number>;
  /** Where it ends. */
  upper: ArrayLike<number>;
}

/** One series of an impact report. */
export interface ImpactReportSeries extends ReportSeries {
  /** The rows before the first that was affected. Its calendar dates the steps. */
  history: Values | Series;
  /** The numbers of the rows, for a series that is counted rather than dated. */
  rowNumbers?: RowNumbers;
  /** Whether the values are shares, to be labelled as percentages. */
  percent?: boolean;
  /** What happened on each step. */
  actual: Values;
  /** The share of the paths that the intervals hold. */
  level: number;
  /** What would have happened. */
  expected: ReportRange;
  /** The running total of the difference. */
  total: ReportRange;
  /** Sentences to show above the chart. */
  findings?: readonly string[];
}

const MAX_ROWS = 2000;

/** One HTML page, which opens offline, with what happened to each series beside what would have. */
export function renderImpactReport(report: Report<ImpactReportSeries>): string {
  return renderPage(report, {
    owner: "renderImpactReport",
    name: "Impact",
    verb: "compared",
    body: impactBody,
    indexColumns: (entries) =>
      (
        [
          ["Change", "mean"],
          ["From", "lower"],
          ["To", "upper"],
        ] as const
      ).map(([heading, edge]) =>
        figures(
          heading,
          entries.map(({ total }) => total[edge][total[edge].length - 1]),
          formatNumber,
        ),
      ),
  });
}

function impactBody(entry: ImpactReportSeries, alone: boolean): Content {
  const { values, calendar } = readHistory(entry.history);
  const timeline = createTimeline(calendar, entry.rowNumbers);
  const actual = readNumbers("actual", entry.actual, "INVALID_OPTION");
  if (actual.length === 0) throw invalidOption("actual", "an array with a value for each step", entry.actual);
  const label = formatPercent(checkNumber("level", entry.level, { min: 0, max: 1 }));
  const [expected, total] = (["expected", "total"] as const).map((name) => {
    const read = (edge: keyof ReportRange) =>
      readColumn(`${name}.${edge}`, entry[name]?.[edge], actual.length);
    return { mean: read("mean"), label, lower: read("lower"), upper: read("upper") };
  });

  const shared = { timeline, percent: entry.percent };
  function figure(size: Size): Figure {
    const centre = { label: "Expected otherwise", values: expected.mean };
    const history = Math.min(values.length, 2 * actual.length + 14);
    const above = fanFigure({ ...shared, values, actual, centre, bands: [expected] }, size, history);
    // A history of zeros is the line that the total is read against.
    const running = { values: new Float64Array(values.length), centre: { label: "", values: total.mean } };
    const below = fanFigure(
      { ...shared, ...running, bands: [total] },
      { ...size, height: Math.round(0.6 * size.height) },
      history,
    );
    return {
      description: `What happened on ${countOf(actual.length, "step")} from ${timeline.label(values.length)}, beside what was expected otherwise. The difference adds up to ${formatNumber(total.mean[actual.length - 1])}.`,
      legend: above.legend,
      panels: [above.panels[0], { ...below.panels[0], heading: "The difference, added up" }],
    };
  }

  const head = (column: Float64Array) => Array.from(column.subarray(0, MAX_ROWS));
  const format = columnFormat([...head(actual), ...head(expected.mean)]);
  const times = head(actual).map((_, step) => timeline.label(values.length + step));
  return [
    entry.findings?.map((finding) => html`<p>${finding}</p>`),
    chart(figure),
    disclosure("The figures", alone, [
      table("What happened on each step, and what was expected", [
        { heading: calendar ? "Time" : "Row", cells: times },
        figures("Value", head(actual), format),
        figures("Expected", head(expected.mean), format),
        figures("Change", head(actual.map((value, step) => value - expected.mean[step])), format),
        figures("Change so far", head(total.mean), format),
      ]),
      actual.length > MAX_ROWS &&
        remark(`These are the first ${formatFixed(MAX_ROWS, 0)} of ${countOf(actual.length, "step")}.`),
    ]),
  ];
}
