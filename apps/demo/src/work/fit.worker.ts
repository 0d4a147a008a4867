import { answerRequests } from "./answer-requests";
import type { BacktestRequest, ForecastRequest, SearchRequest } from "./messages";
import { runForecast } from "./run-forecast";
import { runBacktest, runSearch } from "./run-studies";

answerRequests((request: ForecastRequest | BacktestRequest | SearchRequest, report) => {
  if (request.kind === "forecast") return runForecast(request, report);
  return request.kind === "backtest" ? runBacktest(request, report) : runSearch(request, report);
});
