import { backtest, clamp, type FitProgress, fitModel, gridSearch, seriesSeed } from "pathcast";
import { LEVELS, quantilesOf } from "../bands";
import { answerRequests, type Channel } from "./answer-requests";
import type {
  BacktestRequest,
  ForecastRequest,
  ForecastResult,
  SearchOutcome,
  SearchRequest,
  Subject,
} from "./messages";

answerRequests((request: ForecastRequest | BacktestRequest | SearchRequest, channel) => {
  if (request.kind === "forecast") return runForecast(request, channel);
  return request.kind === "backtest" ? runBacktest(request, channel) : runSearch(request, channel);
});

function runForecast(request: ForecastRequest, { report, transfer }: Channel): ForecastResult {
  const { entry, horizon, options } = request;
  const model = fitModel(entry.series, options);
  report({ label: "Drawing paths" });
  const forecast = model.predict({ horizon, regressors: entry.future.regressors, ...sampling(request) });
  transfer.push(forecast.paths.buffer);
  return {
    parts: { paths: forecast.paths, horizon, times: forecast.times },
    mean: forecast.mean(),
    quantiles: new Map(quantilesOf(LEVELS).map((edge) => [edge, forecast.quantile(edge)])),
    description: "description" in model ? String(model.description) : undefined,
    warnings: model.warnings,
  };
}

function runBacktest(request: BacktestRequest, channel: Channel) {
  const { entry, models, horizon, period } = request;
  return backtest(entry.series, { models, horizon, period, ...sampling(request), onProgress: fits(channel) });
}

function runSearch(request: SearchRequest, channel: Channel): SearchOutcome {
  const { entry, grid, selectionMetric, horizon, seed } = request;
  // As in the command, a search takes the seed as it is, whatever the series.
  const options = { grid, selectionMetric, horizon, ...sampling(request), seed, onProgress: fits(channel) };
  const { model: _, ...outcome } = gridSearch(fitModel, entry.series, options);
  return outcome;
}

function sampling({ entry, seed, floor }: Subject) {
  return {
    seed: seriesSeed(seed, entry.id),
    postprocess: floor === undefined ? undefined : clamp({ min: floor }),
  };
}

function fits({ report }: Channel) {
  return ({ done, total }: FitProgress) => report({ label: `${done} of ${total} fits`, share: done / total });
}
