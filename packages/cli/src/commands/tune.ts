import type { SeriesSearch, TuneTask } from "@pathcast/batch";
import type { TuneReportSeries } from "@pathcast/plot";
import { withScoredHorizon } from "@pathcast/table/kit";
import { checkLimits, checkOneStdin, outputFormat } from "../flags/checks";
import type { TuneFlags } from "../flags/declared";
import { readingArguments, readOptionsOf } from "../flags/reading";
import type { Invocation } from "../invocation";
import { ModelSaver } from "../model-saver";
import { openInput } from "../open-input";
import { openReport } from "../report";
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

  const input = await openInput("tune", file, readOptionsOf(flags), invocation);
  const { source } = input;
  const { total, header } = source;
  const pooled = total > 1 && !flags.bySeries;
  const records =
    format === "table" ? undefined : new RecordWriter(format, flags.bySeries ? header.labels.id : []);
  const saver = modelsOut && new ModelSaver(modelsOut, source);
  const overall = new OverallRanking();
  const run = new SeriesRun(flags, total, invocation);
  const { choices, log } = run.narrator;
  const task = { kind: "tune", options, samples, seed, min, max, save: saver !== undefined } as TuneTask;

  await run.perform({
    task,
    items: source.items(),
    async onResult(found, entry) {
      const { id, key, series, warnings } = entry;
      const search = withScoredHorizon(found, series, task);
      overall.add(search);
      choices.add(choicesOf(search));
      report?.collector.add({ id, history: series, search, choices: choicesOf(search), warnings });
      log.warn(id, search.warnings);
      if (total > 1) log.detail(id, `Winner: ${optionsText(search.candidates[search.winner].options)}`);
      await saver?.add(entry, search.saved);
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
    await report?.write(input, run, (plot, whole) =>
      plot.renderTuneReport({ ...whole, overall: overall.records(top) }),
    );
  });
  if (run.succeeded > 0) {
    const which = total > 1 ? "the options that did best over all series" : "the winner";
    messages.note(`To forecast with ${which}:`);
    messages.verbatim(`  ${forecastCommand(file, flags, overall.winner(), options.horizon)}`);
  }
  return status;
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
