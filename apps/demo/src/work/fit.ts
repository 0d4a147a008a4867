// Calls `forecast`, and keeps its result so that another question or series needs no new fit.
import type { HolidayList } from "pathcast/holidays";
import type { Dataset, DatasetEntry } from "pathcast/io";
import { type ForecastResult, forecast, type SeriesResult } from "pathcast/table";
import { counted, formatCount } from "../format";
import { coveredChoice, type HolidayChoice, holidaysOf } from "../holidays";
import { usualHorizon } from "../horizon";
import type { Report } from "./answer-requests";
import { datasetOf } from "./dataset";
import type { FitRequest } from "./messages";

/** Series times steps. With 1,000 paths each, that is 400 MB. */
const MOST_STEPS_TOGETHER = 50_000;

export interface Fit {
  key: string;
  /** Whether the file's series were forecast together, or the chosen one alone. */
  together: boolean;
  dataset: Dataset;
  /** The calendar that was used, and its days. */
  holidays?: HolidayChoice;
  days?: HolidayList | "none";
  result: ForecastResult;
}

let latest: Fit | undefined;

export async function fitOf(request: FitRequest, report: Report): Promise<Fit> {
  const { file, chosen, run } = request;
  const together = Boolean(run.pool || run.groups);
  const key = JSON.stringify([file.key, together || file.index, run]);
  if (latest?.key === key) return latest;
  // The old paths are let go before the new ones are drawn.
  latest = undefined;
  const dataset = together ? await wholeFile(request) : datasetWith(chosen.table, [chosen.entry]);
  const holidays = await coveredChoice(run.holidays);
  const days = await holidaysOf(holidays);
  const onProgress = ({ done, total }: { done: number; total: number }) =>
    together &&
    report({ label: `${formatCount(done)} of ${formatCount(total)} series`, share: done / total });
  const result = forecast(dataset, { ...run, holidays: days, explain: !run.model, onProgress });
  latest = { key, together, dataset, holidays, days, result };
  return latest;
}

/** The series that the page shows. */
export function inFocus(result: Pick<ForecastResult, "series">, { focus }: FitRequest): SeriesResult {
  return result.series.find(({ id }) => id === focus) ?? result.series[0];
}

/** A table with only some of its series. */
export function datasetWith(
  table: Omit<Dataset, "size" | "id" | "get">,
  entries: readonly DatasetEntry[],
): Dataset {
  return { ...table, size: entries.length, id: (index) => entries[index].id, get: (index) => entries[index] };
}

async function wholeFile({ file, chosen, run }: FitRequest): Promise<Dataset> {
  const { length } = chosen.table.ids;
  const steps = run.horizon ?? usualHorizon(chosen.entry);
  if (length * steps > MOST_STEPS_TOGETHER) {
    throw new Error(
      `${formatCount(length)} series of ${counted(steps, "step")} are too much for a page. Shorten the horizon, or use the command line.`,
    );
  }
  return datasetOf(file);
}
