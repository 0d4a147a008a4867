import type { BacktestResult, BacktestScores, PooledBacktest } from "@pathcast/auto";
import { counted } from "@pathcast/core/kit";
import { alignedTable } from "../terminal/text";
import type { Cell } from "./records";

type Backtest = BacktestResult | PooledBacktest;
type Entry = Backtest["models"][number];

function byRank({ models }: Backtest): Entry[] {
  return [...models].sort((one, other) => one.rank - other.rank);
}

function failures(model: Entry): number {
  return "failed" in model ? model.failed : Number(model.error !== undefined);
}

function percent(share: number, decimals: number): string {
  return Number.isFinite(share) ? `${Number((share * 100).toFixed(decimals))}%` : "-";
}

/** For each model by rank, a row for all steps together and then one for each step. */
export function backtestRecords(backtest: Backtest): Record<string, Cell>[] {
  const coverage = (shares: number[]) =>
    Object.fromEntries(backtest.levels.map((level, index) => [`coverage${level}`, shares[index]]));
  return byRank(backtest).flatMap((model) => {
    const { name, rank, mase, mae, scaledQuantileLoss, crps, byStep } = model;
    const all = {
      model: name,
      rank,
      step: "all",
      mase,
      mae,
      scaledQuantileLoss,
      crps,
      ...coverage(model.coverage),
      failed: failures(model),
    };
    const steps = byStep.mae.map((_, step) => ({
      ...all,
      step: step + 1,
      mase: byStep.mase[step],
      mae: byStep.mae[step],
      scaledQuantileLoss: null,
      crps: null,
      ...coverage(byStep.coverage.map((shares) => shares[step])),
    }));
    return [all, ...steps];
  });
}

/** The models by rank, then their error and coverage at each step ahead. */
export function backtestText(backtest: Backtest): string {
  const models = byRank(backtest);
  return [overallTable(backtest, models), undefinedNote(backtest), errorsByStep(backtest, models)]
    .filter(Boolean)
    .join("\n");
}

function overallTable({ levels }: Backtest, models: Entry[]): string {
  const anyFailed = models.some((model) => failures(model) > 0);
  const header = [
    "rank",
    "model",
    "MASE",
    "MAE",
    "quantile loss",
    "CRPS",
    ...levels.map((level) => `in ${percent(level, 6)}`),
  ];
  const rows = models.map((model) => [
    ...[model.rank, model.name, model.mase, model.mae, model.scaledQuantileLoss, model.crps],
    ...model.coverage.map((share) => percent(share, 0)),
    ...(anyFailed ? [failures(model)] : []),
  ]);
  return alignedTable(anyFailed ? [...header, "failed"] : header, rows);
}

function undefinedNote(backtest: Backtest): string {
  if (!("undefinedMase" in backtest) || backtest.undefinedMase === 0) return "";
  const { undefinedMase, series } = backtest;
  return `MASE is undefined for ${undefinedMase.toLocaleString("en-US")} of ${counted(series, "series")}; the means of MASE and quantile loss leave those out.\n`;
}

function errorsByStep({ levels: [level], horizon }: Backtest, models: BacktestScores[]): string {
  const error = models.some(({ mase }) => Number.isFinite(mase)) ? "mase" : "mae";
  const rows = Array.from({ length: horizon }, (_, step) => [
    step + 1,
    ...models.flatMap(({ byStep }) => [
      byStep[error][step] ?? Number.NaN,
      percent(byStep.coverage[0][step], 0),
    ]),
  ]);
  const header = ["step", ...models.flatMap(({ name }) => [name, ""])];
  return `${error.toUpperCase()} by step ahead, and the share inside the ${percent(level, 6)} interval:\n${alignedTable(header, rows)}`;
}
