import type { SeriesSearch, TuneTask } from "@pathcast/batch";
import { defaultHorizon } from "@pathcast/core";
import type { TuneReportSeries } from "@pathcast/plot";
import { checkLimits, checkOneStdin, outputFormat } from "../flags/checks";
import { readingArguments } from "../flags/reading";
import type { TuneFlags } from "../flags/types";
import { itemsOf, readDataset } from "../input";
import type { Invocation } from "../invocation";
import { openReport } from "../report";
import { SavedModelsWriter, savedSeriesOf } from "../saved/format";
import { readSearchConfig } from "../search-config";
import { SeriesRun } from "../series-run";
import { RecordWriter } from "../tables/records";
import { OverallRanking, searchRecords, searchText } from "../tables/search";
import { optionsText, seriesHeading, shellWord } from "../terminal/text";

export async function tune(file: string, flags: TuneFlags, invocation: Invocation): Promise<number> {
  const { messages, outputs } = invocation;
  const { min, max, saveModels, top = Number.POSITIVE_INFINITY } = flags;
  checkLimits(flags);
  checkOneStdin(file, "--config", flags.config);
  const format = outputFormat(flags, ["table", "csv", "json"]);
  const inputs = [file, flags.config];
  const out = outputs.open("--out", flags.out ?? "-", inputs);
  const modelsOut = saveModels === undefined ? undefined : outputs.open("--save-models", saveModels, inputs);
  const report = await openReport<TuneReportSeries>(flags, inputs, invocation);
  const { samples, seed, ...options } = await readSearchConfig(flags, invocation);

  const dataset = await readDataset(file, flags, invocation);
  const pooled = dataset.size > 1 && !flags.bySeries;
  const records =
    format === "table" ? undefined : new RecordWriter(format, flags.bySeries ? dataset.labels.id : []);
  const header = { labels: dataset.labels, regressors: dataset.chosen.regressors, options: {} };
  const saver = modelsOut && new SavedModelsWriter(modelsOut, header);
  const overall = new OverallRanking();
  const run = new SeriesRun(flags, invocation);

  await run.perform({
    task: { kind: "tune", options, samples, seed, min, max, save: saver !== undefined } as TuneTask,
    items: itemsOf(dataset),
    total: dataset.size,
    async onResult(found, entry) {
      const { id, key, series, warnings } = entry;
      const { horizon = defaultHorizon(series.values.length, series.calendar), gap = 0 } = options;
      const search = withLagHorizon(found, Number(gap) + Number(horizon));
      overall.add(search);
      run.choices.add(choicesOf(search));
      report?.collector.add({ id, history: series, search, choices: choicesOf(search), warnings });
      run.log.warn(id, search.warnings);
      if (dataset.size > 1)
        run.log.detail(id, `Winner: ${optionsText(search.candidates[search.winner].options)}`);
      if (search.saved) await saver?.add(savedSeriesOf(entry, search.saved));
      if (pooled) return;
      if (records) await out.write(records.rows(flags.bySeries ? key : [], searchRecords(search, top)));
      else await out.write(seriesHeading(id, run.succeeded) + searchText(search, top));
    },
    onFailure: ({ id }, { message }) => report?.collector.fail(id, message),
  });

  const status = await run.finish(async () => {
    if (pooled) await out.write(records ? records.rows([], overall.records(top)) : overall.text(top));
    await out.write(records?.end() ?? "");
    await saver?.end();
    await report?.write(dataset, run.choices.summary(), (plot, whole) =>
      plot.renderTuneReport({ ...whole, overall: overall.records(top) }),
    );
  });
  if (run.succeeded > 0) {
    const which = dataset.size > 1 ? "the options that did best over all series" : "the winner";
    messages.note(`To forecast with ${which}:`);
    messages.note(`  ${forecastCommand(file, flags, overall.winner(), options.horizon)}`);
  }
  return status;
}

/**
 * Silverkite picks its lags by a horizon that a search supplies and a plain fit does not. Written into
 * the options, it makes `forecast --options` fit the model that was scored.
 */
function withLagHorizon(search: SeriesSearch, horizon: number): SeriesSearch {
  const candidates = search.candidates.map((candidate) => {
    const { options } = candidate;
    const picksLags =
      options.model === "silverkite" && [undefined, "auto"].some((lags) => lags === options.autoregression);
    return picksLags ? { ...candidate, options: { horizon, ...options } } : candidate;
  });
  return { ...search, candidates };
}

function choicesOf({ candidates, splits, selectionMetric }: SeriesSearch) {
  return { Candidates: candidates.length, Folds: splits.length, "Ranked by": selectionMetric };
}

function forecastCommand(file: string, flags: TuneFlags, winner: object, horizon: unknown): string {
  const shared = Object.entries({ horizon, min: flags.min, max: flags.max });
  const words = [
    // A name that begins with a dash would be read as a flag.
    /^-./.test(file) ? `./${file}` : file,
    ...readingArguments(flags),
    ...shared.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)])),
    ...["--options", optionsText(winner)],
  ];
  return `pathcast forecast ${words.map(shellWord).join(" ")}`;
}
