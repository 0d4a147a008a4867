import { backtest, clamp, type FitProgress, fitModel, gridSearch, seriesSeed } from "pathcast";
import { holidaysOf } from "../holidays";
import { withHolidays } from "../models";
import type { Report } from "./answer-requests";
import type { BacktestRequest, SearchOutcome, SearchRequest, Subject } from "./messages";

export async function runBacktest(request: BacktestRequest, report: Report) {
  const { entry, horizon, period } = request;
  const models = withHolidays(request.models, await holidaysOf(request.holidays));
  return backtest(entry.series, { models, horizon, period, ...sampling(request), onProgress: fits(report) });
}

export function runSearch(request: SearchRequest, report: Report): SearchOutcome {
  const { entry, grid, selectionMetric, horizon, seed } = request;
  // As in the command, a search takes the seed as it is, whatever the series.
  const options = { grid, selectionMetric, horizon, ...sampling(request), seed, onProgress: fits(report) };
  const { model: _, warnings, ...outcome } = gridSearch(fitModel, entry.series, options);
  // The page forecasts with the winner itself, and gives it the regressors' future then.
  return { ...outcome, warnings: warnings.filter((warning) => !warning.includes("has no pointForecast")) };
}

function sampling({ entry, seed, min }: Subject) {
  return { seed: seriesSeed(seed, entry.id), postprocess: min === undefined ? undefined : clamp({ min }) };
}

function fits(report: Report) {
  return ({ done, total }: FitProgress) => report({ label: `${done} of ${total} fits`, share: done / total });
}
