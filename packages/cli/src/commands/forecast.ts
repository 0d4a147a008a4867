import { loadModel, type ModelOptions } from "@pathcast/auto";
import type { SeriesForecast } from "@pathcast/batch";
import { createForecastWriter, type Dataset, type DatasetEntry, entryTimes } from "@pathcast/io";
import type { ForecastReportSeries } from "@pathcast/plot";
import { badCall, checkLimits, checkOneStdin, outputFormat, withFlags } from "../flags/checks";
import type { ForecastFlags } from "../flags/types";
import { type EntryItem, itemAt, itemsOf, readDataset } from "../input";
import type { Invocation } from "../invocation";
import { openReport } from "../report";
import { type SavedHeader, SavedModelsWriter, savedSeriesOf } from "../saved/format";
import { readSavedModels } from "../saved/read";
import { type Resumed, readingLike, resume } from "../saved/resume";
import { SeriesRun } from "../series-run";
import { definedChoices, describeChoices } from "../terminal/choices";

/** The series to forecast, from a file, from saved models or from both. */
interface Source extends Partial<Pick<Resumed, "lines">> {
  header: SavedHeader;
  items: Iterable<EntryItem> | AsyncIterable<EntryItem>;
  total: number;
  dataset?: Dataset;
}

export async function forecast(
  file: string | undefined,
  flags: ForecastFlags,
  invocation: Invocation,
): Promise<number> {
  const { outputs } = invocation;
  const { horizon, quantiles, samples, seed, min, max, loadModels, saveModels } = flags;
  checkLimits(flags);
  checkOneStdin(file, "--load-models", loadModels);
  const format = outputFormat(flags, ["csv", "json"]);
  const out = outputs.open("--out", flags.out ?? "-", [file, loadModels]);
  // Models may be saved over the file that they were loaded from: that is how they are kept up to date.
  const modelsOut = saveModels === undefined ? undefined : outputs.open("--save-models", saveModels, [file]);
  const report = await openReport<ForecastReportSeries>(flags, [file, loadModels], invocation);

  const source = await readSource(file, flags, invocation);
  const writer = createForecastWriter({ labels: source.header.labels, quantiles, format });
  const saver = modelsOut && new SavedModelsWriter(modelsOut, source.header);
  const run = new SeriesRun(flags, invocation);
  // The report draws an updated model's rows, which only the model has in one piece.
  const save = saver !== undefined || (report !== undefined && loadModels !== undefined);
  const options = source.header.options as ModelOptions;

  await run.perform({
    task: { kind: "forecast", options, horizon, quantiles, samples, seed, min, max, save },
    items: withFutures(source.items, horizon),
    total: source.total,
    async onResult(value, entry) {
      const times = value.times ?? entryTimes(entry, value.rows, value.rows + value.mean.length);
      const lead = run.succeeded === 0 ? writer.head : writer.separator;
      await out.write(lead + writer.rows({ ...value, key: entry.key, times }));
      if (value.saved) await saver?.add(savedSeriesOf(entry, value.saved));
      report?.collector.add(reportEntry(value, entry, flags));
      run.choices.add(source.total === 1 ? choicesOf(value) : { ...choicesOf(value), Model: value.kind });
      if (source.total > 1) run.log.detail(entry.id, describeChoices(choicesOf(value)));
      run.log.warn(entry.id, value.warnings);
    },
    async onFailure(item, { message }) {
      report?.collector.fail(item.id, message);
      const earlier = source.lines?.get(item);
      if (earlier) await saver?.add(earlier);
    },
  });

  return run.finish(async () => {
    await out.write(writer.tail);
    await saver?.end();
    await report?.write(source.dataset, run.choices.summary(), (plot, whole) =>
      plot.renderForecastReport(whole),
    );
  });
}

async function readSource(
  file: string | undefined,
  flags: ForecastFlags,
  invocation: Invocation,
): Promise<Source> {
  if (flags.loadModels !== undefined) {
    const models = await readSavedModels(flags.loadModels, invocation);
    const reading = readingLike(models, flags);
    const dataset = file === undefined ? undefined : await readDataset(file, reading, invocation);
    return { header: models.header, dataset, ...resume(models, dataset) };
  }
  if (file === undefined) {
    throw badCall(
      'forecast needs a file, such as "pathcast forecast sales.csv", or "-" for stdin, or --load-models.',
    );
  }
  const options = withFlags(flags.options ?? {}, { model: flags.model, period: flags.period });
  const dataset = await readDataset(file, flags, invocation);
  noteAbsentLags(options, dataset, flags.horizon, invocation);
  const header = { labels: dataset.labels, regressors: dataset.chosen.regressors, options };
  return { header, items: itemsOf(dataset), total: dataset.size, dataset };
}

/** A backtest tells Silverkite its horizon and a plain fit does not, which matters where rows are shorter than months. */
function noteAbsentLags(
  options: Record<string, unknown>,
  dataset: Dataset,
  horizon: number | undefined,
  { messages }: Invocation,
): void {
  if (options.model !== "silverkite" || "horizon" in options || "autoregression" in options) return;
  const unit = itemAt(dataset, 0).context?.series.calendar?.unit;
  if (unit === undefined || unit === "month" || unit === "year") return;
  messages.note(
    `silverkite uses no lags here. In backtest and tune it does, for up to 30 days ahead; --options '{"horizon":${horizon ?? "N"}}' gives that model.`,
  );
}

/** Rows after a series' last value give the regressors' future values and, without `--horizon`, the horizon. */
async function* withFutures(items: Source["items"], horizon: number | undefined): AsyncGenerator<EntryItem> {
  for await (const item of items) {
    const { rows, regressors } = item.context?.future ?? {};
    yield Object.assign(item, { regressors, horizon: horizon ?? (rows || undefined) });
  }
}

function choicesOf({ kind, description, period, mean }: SeriesForecast) {
  return { Model: description ? `${kind} (${description})` : kind, Period: period, Horizon: mean.length };
}

function reportEntry(value: SeriesForecast, entry: DatasetEntry, flags: ForecastFlags): ForecastReportSeries {
  const updated = value.saved && value.rows !== entry.series.values.length;
  return {
    id: entry.id,
    history: updated ? loadModel(value.saved).series : entry.series,
    rowNumbers: entry.rowNumbers,
    mean: value.mean,
    quantiles: flags.quantiles.map((probability, index) => ({ probability, values: value.quantiles[index] })),
    choices: definedChoices(choicesOf(value)),
    warnings: [...entry.warnings, ...value.warnings],
  };
}
