import type { DatasetEntry } from "@pathcast/io";
import type { ForecastReportSeries } from "@pathcast/plot";
import {
  answerSheet,
  answerTimes,
  type Charts,
  checkChanges,
  checkEventsSuit,
  DEFAULT_QUANTILES,
  definedChoices,
  describeCrossing,
  type ForecastTask,
  forecastTaskOf,
  modelChoices,
  quantileNames,
  type SeriesForecast,
  thresholdLabel,
  withChanges,
} from "@pathcast/table/kit";
import { checkForecast } from "../check";
import { badCall, checkLimits, rowsFormat } from "../flags/checks";
import type { ForecastFlags } from "../flags/declared";
import type { Invocation } from "../invocation";
import { ModelSaver } from "../model-saver";
import { openInput } from "../open-input";
import { openReport } from "../report";
import { SeriesRun } from "../series-run";
import { openSheets } from "../tables/sheets";
import { textChart } from "../terminal/chart";

export async function forecast(
  file: string | undefined,
  flags: ForecastFlags,
  invocation: Invocation,
): Promise<number> {
  const { outputs, streams } = invocation;
  const { quantiles = DEFAULT_QUANTILES, loadModels, saveModels, future, events, whatIf } = flags;
  checkLimits(flags);
  if (flags.folds !== undefined && !flags.check) throw badCall("--folds needs --check.");
  const format = rowsFormat(flags, streams);
  const out = outputs.open("--out", flags.out ?? "-", [file, loadModels, future, events]);
  // Models may be saved over the file that they were loaded from: that is how they are kept up to date.
  const modelsOut =
    saveModels === undefined ? undefined : outputs.open("--save-models", saveModels, [file, future, events]);
  const report = await openReport<ForecastReportSeries>(
    flags,
    [file, loadModels, future, events],
    invocation,
  );

  const input = await openInput("forecast", file, flags, invocation);
  const { source } = input;
  const { labels, options, holidays } = source.header;
  const sheets = openSheets(out, labels, format, flags.explain);
  const saver = modelsOut && new ModelSaver(modelsOut, source);
  const charts = report ? "report" : format === "table" ? "forecast" : undefined;
  const task: ForecastTask = {
    ...forecastTaskOf(flags),
    ...source.task,
    options,
    holidays,
    save: saver !== undefined,
    charts,
  };
  const run = new SeriesRun({ ...flags, ...source.task }, source.total, invocation);
  checkEventsSuit(source.items(), source.events, task).forEach(run.notice);
  if (whatIf) checkChanges(whatIf, source.header).forEach(run.notice);
  run.narrator.choices.add({
    "What if":
      whatIf &&
      Object.entries(whatIf)
        .map((pair) => pair.join("="))
        .join(", "),
  });
  const ids: string[] = [];
  let chart: string | undefined;

  await run.perform({
    task,
    items: whatIf
      ? withChanges(source.items(), whatIf, { task, header: source.header, onNotice: run.notice })
      : source.items(),
    idColumns: labels.id,
    async onResult(value, entry) {
      await sheets.add(answerSheet(entry, value.rows, value, quantileNames(quantiles)), entry.percent);
      await saver?.add(entry, value.saved, value.fits);
      run.narrator.forecast(entry, value, task);
      if (flags.check) ids.push(entry.id);
      if (!value.charts) return;
      if (format === "table") chart ??= textChart(value.charts, entry, streams.stdout.columns);
      report?.collector.add(reportEntry({ ...value, charts: value.charts }, entry, labels.id, task));
    },
    async onFailure(item, { message }) {
      report?.collector.fail(item.id, message);
      await saver?.keep(item);
    },
  });

  const made = { source, task, ids, reported: report?.collector.results().series ?? [] };
  const tellRecord = ids.length > 0 ? await checkForecast(made, run, flags, invocation) : undefined;

  return run.finish(async () => {
    await sheets.end();
    await out.write(chart ?? "");
    await saver?.end();
    await report?.write(input, run, (plot, whole) => plot.renderForecastReport(whole));
  }, tellRecord);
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
