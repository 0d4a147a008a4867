import type { DatasetEntry } from "@pathcast/io";
import type { ForecastReportSeries } from "@pathcast/plot";
import {
  answerSheet,
  answerTimes,
  type Charts,
  DEFAULT_QUANTILES,
  definedChoices,
  describeCrossing,
  type EntryItem,
  type ForecastTask,
  forecastTaskOf,
  modelChoices,
  quantileNames,
  type SeriesForecast,
  thresholdLabel,
  withFuture,
} from "@pathcast/table/kit";
import { checkLimits, checkOneStdin, rowsFormat } from "../flags/checks";
import type { ForecastFlags } from "../flags/declared";
import type { Invocation } from "../invocation";
import { openReport } from "../report";
import { SeriesRun } from "../series-run";
import { ModelSaver, readSource, type Source } from "../source";
import { openSheets } from "../tables/sheets";
import { textChart } from "../terminal/chart";

export async function forecast(
  file: string | undefined,
  flags: ForecastFlags,
  invocation: Invocation,
): Promise<number> {
  const { outputs, streams } = invocation;
  const { quantiles = DEFAULT_QUANTILES, loadModels, saveModels } = flags;
  checkLimits(flags);
  checkOneStdin(file, "--load-models", loadModels);
  const format = rowsFormat(flags, streams);
  const out = outputs.open("--out", flags.out ?? "-", [file, loadModels]);
  // Models may be saved over the file that they were loaded from: that is how they are kept up to date.
  const modelsOut = saveModels === undefined ? undefined : outputs.open("--save-models", saveModels, [file]);
  const report = await openReport<ForecastReportSeries>(flags, [file, loadModels], invocation);

  const source = await readSource("forecast", file, flags, invocation);
  const { labels, options, holidays } = source.header;
  const sheets = openSheets(out, labels, format, flags.explain);
  const saver = modelsOut && new ModelSaver(modelsOut, source);
  const charts = report ? "report" : format === "table" ? "forecast" : undefined;
  const task: ForecastTask = {
    ...forecastTaskOf(flags),
    options,
    holidays,
    save: saver !== undefined,
    charts,
  };
  const run = new SeriesRun(flags, source.total, invocation);
  let chart: string | undefined;

  await run.perform({
    task,
    items: withFutures(source.items, flags.horizon),
    idColumns: labels.id,
    async onResult(value, entry) {
      await sheets.add(answerSheet(entry, value.rows, value, quantileNames(quantiles)), entry.percent);
      await saver?.add(entry, value.saved);
      run.narrator.forecast(entry, value, task);
      if (!value.charts) return;
      if (format === "table") chart ??= textChart(value.charts, entry, streams.stdout.columns);
      report?.collector.add(reportEntry({ ...value, charts: value.charts }, entry, labels.id, task));
    },
    async onFailure(item, { message }) {
      report?.collector.fail(item.id, message);
      await saver?.keep(item);
    },
  });

  return run.finish(async () => {
    await sheets.end();
    await out.write(chart ?? "");
    await saver?.end();
    await report?.write(source.dataset, run.narrator.choices.summary(), (plot, whole) =>
      plot.renderForecastReport(whole),
    );
  });
}

async function* withFutures(items: Source["items"], horizon: number | undefined): AsyncGenerator<EntryItem> {
  for await (const item of items) yield withFuture(item, horizon);
}

function reportEntry(
  value: SeriesForecast & { charts: Charts },
  entry: DatasetEntry,
  idNames: readonly string[],
  task: ForecastTask,
): ForecastReportSeries {
  const crossing = describeCrossing(value, answerTimes(entry, value.rows, value), task);
  const findings = {
    keys: Object.fromEntries(idNames.map((name, column) => [name, entry.key[column]])),
    effects: value.effects,
  };
  return {
    id: entry.id,
    rowNumbers: entry.rowNumbers,
    ...value.charts,
    ...findings,
    choices: definedChoices({ ...modelChoices(value), [thresholdLabel(task, entry.percent)]: crossing }),
    warnings: [...entry.warnings, ...value.warnings],
  };
}
