import { backtestFigure } from "../charts/backtest";
import { columnFormat, countOf, formatFixed, formatPercent } from "../format";
import type { BacktestModelSummary, BacktestSummary } from "../inputs";
import { checkBacktest, scoreOf, scoresOf } from "../results";
import { chart, disclosure, remark } from "./blocks";
import { type Content, html } from "./html";
import { renderPage } from "./page";
import { type Column, figures, table } from "./table";
import type { BacktestReport } from "./types";

const MAX_STEPS = 500;
const SCORES = { mase: "MASE", mae: "MAE", scaledQuantileLoss: "Quantile loss", crps: "CRPS" } as const;

/**
 * One HTML page, which opens offline, that compares models on each series and over all of them.
 * @example renderBacktestReport({ series: [{ id: "north", backtest: backtest(sales) }] })
 */
export function renderBacktestReport(report: BacktestReport): string {
  return renderPage(report, {
    owner: "renderBacktestReport",
    fields: ["overall"],
    name: "Backtest",
    verb: "backtested",
    overview: (total) =>
      total > 1 &&
      report.overall &&
      html`<section><h2>All series</h2>${backtestBody(report.overall, true)}</section>`,
    body: ({ backtest }, alone) => backtestBody(backtest, alone),
    indexColumns(entries) {
      const best = entries.map(({ backtest }) => ranked(backtest)[0]);
      const naive = entries.map(({ backtest }) => backtest.models.find(({ name }) => name === "naive"));
      return [
        { heading: "Best model", cells: best.map(({ name }) => name) },
        figures("Its MASE", scoresOf(best.map(({ mase }) => mase))),
        figures("Naive MASE", scoresOf(naive.map((model) => model?.mase))),
      ];
    },
  });
}

function ranked(backtest: BacktestSummary): BacktestModelSummary[] {
  checkBacktest(backtest);
  return [...backtest.models].sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
}

function backtestBody(backtest: BacktestSummary, explain: boolean): Content {
  const models = ranked(backtest);
  const { series = 1, undefinedMase = 0, splits } = backtest;
  const hasWinner = models[0].rank === 1 && !models[0].error;
  const basis = splits
    ? `, over ${countOf(splits.length, "fold")}`
    : series > 1
      ? `, over ${formatFixed(series, 0)} series`
      : "";
  return [
    hasWinner && html`<p><strong>${models[0].name}</strong> ranks first${basis}.</p>`,
    table("The scores of each model", scoreColumns(backtest, models), hasWinner ? 0 : -1),
    explain &&
      remark(
        "Lower errors are better. MASE is the mean absolute error over that of the seasonal naive forecast on the training rows. Quantile loss, on the same scale, and CRPS score the whole distribution. An honest 80% interval holds 80% of the actual values.",
      ),
    undefinedMase > 0 &&
      remark(`MASE is undefined for ${formatFixed(undefinedMase, 0)} series, which its average leaves out.`),
    chart((size) => backtestFigure(backtest, size)),
    stepTable(models, series > 1 && undefinedMase < series ? "mase" : "mae"),
  ];
}

function scoreColumns({ levels }: BacktestSummary, models: readonly BacktestModelSummary[]): Column[] {
  const columns: Column[] = [{ heading: "Model", cells: models.map(({ name }) => name) }];
  for (const key of Object.keys(SCORES) as (keyof typeof SCORES)[]) {
    const scores = models.map((model) => model[key]);
    if (scores.some((score) => score !== undefined)) columns.push(figures(SCORES[key], scoresOf(scores)));
  }
  for (const [index, level] of levels.entries()) {
    const shares = models.map(({ coverage }) => scoreOf(coverage?.[index]));
    const format = (share: number) => (Number.isNaN(share) ? "–" : `${formatFixed(100 * share, 1)}%`);
    columns.push(figures(`Inside ${formatPercent(level)}`, shares, format));
  }
  if (models.some(({ failed }) => failed))
    columns.push(
      figures(
        "Failed",
        models.map(({ failed = 0 }) => failed),
      ),
    );
  if (models.some(({ error }) => error)) {
    columns.push({ heading: "Failure", cells: models.map(({ error }) => error), kind: "prose" });
  }
  return columns;
}

function stepTable(models: readonly BacktestModelSummary[], metric: "mae" | "mase"): Content {
  const errors = models.map(({ byStep }) => scoresOf(byStep[metric]));
  const horizon = Math.max(...errors.map(({ length }) => length));
  const steps = Array.from({ length: Math.min(horizon, MAX_STEPS) }, (_, step) => step);
  const label = `${SCORES[metric]} by step`;
  const format = columnFormat(errors.flat());
  return disclosure(label, false, [
    table(label, [
      { heading: "Steps ahead", cells: steps.map((step) => step + 1) },
      ...models.map(({ name }, index) =>
        figures(
          name,
          steps.map((step) => errors[index][step]),
          format,
        ),
      ),
    ]),
    steps.length < horizon && remark(`These are the first ${steps.length} of ${countOf(horizon, "step")}.`),
  ]);
}
