import type { SeriesResult } from "pathcast";
import { quantilesOf } from "../bands";
import { suggestThreshold, TOTAL_LEVEL } from "../question";
import { messageOf, type Report } from "./answer-requests";
import { fitOf, inFocus } from "./fit";
import type { Answers, ForecastReply, ForecastRequest } from "./messages";
import { viewOf } from "./view";

export async function runForecast(request: ForecastRequest, report: Report): Promise<ForecastReply> {
  const fit = await fitOf(request, report);
  const series = inFocus(fit.result, request);
  const key = `${fit.key} ${series.id} ${request.sensitivity}`;
  return {
    view: key === request.viewOnPage ? undefined : { key, ...viewOf(series, fit, request.sensitivity) },
    answers: answersOf(series, request),
  };
}

function answersOf(series: SeriesResult, { totals: period, threshold }: ForecastRequest): Answers {
  const { side, value = suggestThreshold(series.forecast, side) } = threshold;
  const { chance = new Float64Array(), crossing } = series.answer({ [side]: value, quantiles: [] });
  const answers = { crossing: { side, value, chance, crossing } };
  if (!period) return answers;
  try {
    const answer = series.answer({ totals: period, quantiles: quantilesOf([TOTAL_LEVEL]) });
    return { ...answers, totals: { period, answer } };
  } catch (error) {
    return { ...answers, totals: { period, refusal: messageOf(error) } };
  }
}
