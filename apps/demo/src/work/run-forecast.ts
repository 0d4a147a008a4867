// Calls `forecast`, and keeps its result so that another question or series needs no new fit.

import type { Dataset } from "pathcast/io";
import { type ForecastResult, forecast, type SeriesResult } from "pathcast/table";
import { quantilesOf } from "../bands";
import { counted, formatCount } from "../format";
import { holidaysOf } from "../holidays";
import { usualHorizon } from "../horizon";
import { suggestThreshold, TOTAL_LEVEL } from "../question";
import { messageOf, type Report } from "./answer-requests";
import { datasetOf } from "./dataset";
import type { Answers, ForecastReply, ForecastRequest } from "./messages";
import { viewOf } from "./view";

/** Series times steps. With 1,000 paths each, that is 400 MB. */
const MOST_STEPS_TOGETHER = 50_000;

let latest: { key: string; dataset: Dataset; result: ForecastResult } | undefined;

export async function runForecast(request: ForecastRequest, report: Report): Promise<ForecastReply> {
  const { file, run, focus, viewOnPage } = request;
  const together = Boolean(run.pool || run.groups);
  const key = JSON.stringify([file.key, together || file.index, run]);
  if (latest?.key !== key) {
    latest = undefined;
    const dataset = together ? await wholeFile(request) : chosenSeries(request);
    const holidays = await holidaysOf(run.holidays);
    const onProgress = ({ done, total }: { done: number; total: number }) =>
      together &&
      report({ label: `${formatCount(done)} of ${formatCount(total)} series`, share: done / total });
    latest = {
      key,
      dataset,
      result: forecast(dataset, { ...run, holidays, explain: !run.model, onProgress }),
    };
  }
  const { dataset, result } = latest;
  const series = result.series.find(({ id }) => id === focus) ?? result.series[0];
  const viewKey = `${key} ${series.id}`;
  return {
    view: viewKey === viewOnPage ? undefined : { key: viewKey, ...viewOf(series, result, dataset, together) },
    answers: answersOf(series, request),
  };
}

function chosenSeries({ chosen: { table, entry } }: ForecastRequest): Dataset {
  return { ...table, size: 1, id: () => entry.id, get: () => entry };
}

async function wholeFile({ file, chosen, run }: ForecastRequest): Promise<Dataset> {
  const { length } = chosen.table.ids;
  const steps = run.horizon ?? usualHorizon(chosen.entry);
  if (length * steps > MOST_STEPS_TOGETHER) {
    throw new Error(
      `${formatCount(length)} series of ${counted(steps, "step")} are too much for a page. Shorten the horizon, or use the command with ${run.groups ? "--groups" : "--pool"}.`,
    );
  }
  return datasetOf(file);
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
