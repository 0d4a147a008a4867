import { answerRequests } from "./answer-requests";
import type { ForecastRequest, StudyRequest } from "./messages";
import { runCheck } from "./run-check";
import { runForecast } from "./run-forecast";
import { runBacktest, runSearch } from "./run-studies";

answerRequests((request: ForecastRequest | StudyRequest, report) => {
  switch (request.kind) {
    case "forecast":
      return runForecast(request, report);
    case "check":
      return runCheck(request, report);
    case "backtest":
      return runBacktest(request, report);
    case "search":
      return runSearch(request, report);
  }
});
