import { answerRequests } from "./answer-requests";
import type { ForecastRequest, StudyRequest } from "./messages";
import { runCheck } from "./run-check";
import { runForecast } from "./run-forecast";
import { runImpact } from "./run-impact";
import { runBacktest, runSearch } from "./run-studies";
import { runWhatIf } from "./run-what-if";

answerRequests((request: ForecastRequest | StudyRequest, report) => {
  switch (request.kind) {
    case "forecast":
      return runForecast(request, report);
    case "check":
      return runCheck(request, report);
    case "whatIf":
      return runWhatIf(request, report);
    case "impact":
      return runImpact(request, report);
    case "backtest":
      return runBacktest(request, report);
    case "search":
      return runSearch(request, report);
  }
});
