import * as Plot from "@observablehq/plot";
import { checkChoice } from "@pathcast/core/kit";
import { type Chart, type ChartForm, type ChartOptions, renderChart } from "../chart";
import type { Figure, Size } from "../drawing/figure";
import { COLOUR } from "../drawing/palette";
import type { Panel } from "../drawing/panel";
import { extent, linearAxis } from "../drawing/ticks";
import { createTimeline, lineMarks, timeAxis, visiblePoints } from "../drawing/timeline";
import { countOf, formatPercent } from "../format";
import type { BacktestModelSummary, BacktestSummary } from "../inputs";
import { checkBacktest, scoreOf, scoresOf } from "../results";

/** The options of `plotBacktest`. */
export interface BacktestChartOptions<Form extends ChartForm = ChartForm> extends ChartOptions<Form> {
  /** The error to draw by step. The default is MAE for one series, and MASE for a pool of them. */
  metric?: "mae" | "mase";
}

/**
 * Draws each model's error by step, and how often its intervals held the actual values.
 * @example plotBacktest(backtest(sales, { horizon: 12 }))
 */
export function plotBacktest<Form extends ChartForm = ChartForm>(
  backtest: BacktestSummary,
  options: BacktestChartOptions<Form> = {},
): Chart<Form> {
  return renderChart("plotBacktest", options, ["metric"], (size) =>
    backtestFigure(backtest, size, options.metric),
  );
}

const BASELINE = "naive";

function lookOf(model: BacktestModelSummary, models: readonly BacktestModelSummary[]) {
  if (model.name === BASELINE) return { colour: COLOUR.grey, dash: "2 3" };
  const index = models.filter(({ name }) => name !== BASELINE).indexOf(model);
  const colours = [COLOUR.blue, COLOUR.orange, COLOUR.green, COLOUR.pink, COLOUR.gold, COLOUR.ink];
  const dashes = [undefined, "7 3", "7 2 2 2", "4 2", "12 3"];
  return { colour: colours[index % colours.length], dash: dashes[index % dashes.length] };
}

export function backtestFigure(
  backtest: BacktestSummary,
  { width, height }: Size,
  choice?: "mae" | "mase",
): Figure {
  checkBacktest(backtest);
  const { models, levels, series = 1 } = backtest;
  const scaled = series > 1 && models.some(({ byStep }) => scoresOf(byStep.mase).some(Number.isFinite));
  const metric = checkChoice("metric", choice ?? (scaled ? "mase" : "mae"), ["mae", "mase"]);
  const entries = models.map((model) => ({
    model,
    errors: scoresOf(model.byStep[metric]),
    ...lookOf(model, models),
  }));
  const scored = entries.filter(({ errors }) => errors.some(Number.isFinite));
  const unscored = entries.filter((entry) => !scored.includes(entry)).map(({ model }) => model.name);
  const horizon = Math.max(1, ...entries.map(({ errors }) => errors.length));
  const span = { timeline: createTimeline(undefined, { start: 1 }), from: 0, to: horizon, width };
  const name = metric.toUpperCase();

  const errorPanel: Panel = {
    heading: `Error by step (${name})`,
    height: Math.round(height * 0.8),
    x: timeAxis(span),
    xLabel: "Steps ahead",
    y: linearAxis(extent([0], ...scored.map(({ errors }) => errors)), height / 70),
    marks: scored.map(({ errors, colour, dash }) =>
      lineMarks(visiblePoints(span, errors), {
        stroke: colour,
        strokeWidth: 2,
        strokeDasharray: dash,
        className: "error",
      }),
    ),
  };
  const coveragePanels = levels.flatMap((level, index) => {
    const bars = entries
      .map(({ model, colour }) => ({ name: model.name, colour, share: scoreOf(model.coverage?.[index]) }))
      .filter(({ share }) => !Number.isNaN(share));
    return bars.length > 0 ? [coveragePanel(level, bars)] : [];
  });
  return {
    description: `${name} by step, over ${countOf(horizon, "step")}, and the coverage of intervals, for ${models.map(({ name }) => name).join(", ")}.`,
    legend: scored.map(({ model, colour, dash }) => ({ label: model.name, shape: "line", colour, dash })),
    panels: [errorPanel, ...coveragePanels],
    note: unscored.length > 0 ? `No ${name} for ${unscored.join(", ")}.` : undefined,
  };
}

function coveragePanel(level: number, bars: { name: string; colour: string; share: number }[]): Panel {
  return {
    heading: `Actual values inside the ${formatPercent(level)} interval`,
    height: 22 * bars.length,
    x: {
      type: "linear",
      domain: [0, 1],
      ticks: [0, level],
      format: (tick) => (tick ? `Target ${formatPercent(tick)}` : "0"),
    },
    y: { type: "labels", labels: bars.map(({ name }) => name) },
    marks: [
      bars.map(({ colour, share }, row) => {
        const bar = { y1: row - 0.36, y2: row + 0.36, x1: 0 };
        return [
          Plot.rect([0], { ...bar, x2: 1, fill: COLOUR.grid }),
          Plot.rect([0], { ...bar, x2: share, fill: colour, className: "coverage" }),
          Plot.text([formatPercent(share, 0)], {
            x: share,
            y: row,
            ...(share > 0.3 ? { x: 0, fill: COLOUR.paper } : { fill: COLOUR.ink }),
            dx: 6,
            fontWeight: 600,
            textAnchor: "start",
          }),
        ];
      }),
      Plot.ruleX([level], { stroke: COLOUR.paper, strokeWidth: 4 }),
      Plot.ruleX([level], { stroke: COLOUR.ink, strokeWidth: 1.5 }),
    ],
  };
}
