// Calls `forecast`, and keeps its result so that another question or series needs no new fit.

import type { Dataset } from "pathcast/io";
import { type ForecastResult, forecast, type SeriesResult } from "pathcast/table";
import { quantilesOf } from "../bands";
import { counted, formatCount } from "../format";
import { coveredChoice, type HolidayChoice, holidaysOf } from "../holidays";
import { usualHorizon } from "../horizon";
import { suggestThreshold, TOTAL_LEVEL } from "../question";
import { messageOf, type Report } from "./answer-requests";
import { datasetOf } from "./dataset";
import type { Answers, ForecastReply, ForecastRequest } from "./messages";
import { viewOf } from "./view";

/** Series times steps. With 1,000 paths each, that is 400 MB. */
const MOST_STEPS_TOGETHER = 50_000;

interface Fitted {
  key: string;
  dataset: Dataset;
  holidays?: HolidayChoice;
  /** What the calendar of holidays lacks. */
  omissions: readonly string[];
  result: ForecastResult;
}

let latest: Fitted | undefined;

export async function runForecast(request: ForecastRequest, report: Report): Promise<ForecastReply> {
  const { file, run, focus, viewOnPage } = request;
  const together = Boolean(run.pool || run.groups);
  const key = JSON.stringify([file.key, together || file.index, run]);
  if (latest?.key !== key) {
    // The old paths are let go before the new ones are drawn.
    latest = undefined;
    latest = { key, ...(await fit(request, together, report)) };
  }
  const { dataset, result, holidays, omissions } = latest;
  const series = result.series.find(({ id }) => id === focus) ?? result.series[0];
  const answers = answersOf(series, request);
  const viewKey = `${key} ${series.id}`;
  if (viewKey === viewOnPage) return { answers };
  const view = viewOf(series, result, dataset, together);
  return { view: { ...view, key: viewKey, holidays, warnings: [...omissions, ...view.warnings] }, answers };
}

async function fit(
  request: ForecastRequest,
  together: boolean,
  report: Report,
): Promise<Omit<Fitted, "key">> {
  const { run } = request;
  const dataset = together ? await wholeFile(request) : chosenSeries(request);
  const holidays = await coveredChoice(run.holidays);
  const days = await holidaysOf(holidays);
  const onProgress = ({ done, total }: { done: number; total: number }) =>
    together &&
    report({ label: `${formatCount(done)} of ${formatCount(total)} series`, share: done / total });
  const result = forecast(dataset, { ...run, holidays: days, explain: !run.model, onProgress });
  return { dataset, holidays, omissions: (days !== "none" && days?.warnings) || [], result };
}

function chosenSeries({ chosen: { table, entry } }: ForecastRequest): Dataset {
  return { ...table, size: 1, id: () => entry.id, get: () => entry };
}

async function wholeFile({ file, chosen, run }: ForecastRequest): Promise<Dataset> {
  const { length } = chosen.table.ids;
  const steps = run.horizon ?? usualHorizon(chosen.entry);
  if (length * steps > MOST_STEPS_TOGETHER) {
    throw new Error(
      `${formatCount(length)} series of ${counted(steps, "step")} are too much for a page. Shorten the horizon, or use the command line.`,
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
