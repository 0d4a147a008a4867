import { sliceSeries } from "@pathcast/core/kit";
import type { ImpactReportSeries } from "@pathcast/plot";
import {
  type Counterfactual,
  definedChoices,
  ImpactReader,
  impactSheet,
  modelChoices,
  planImpact,
  runningChange,
} from "@pathcast/table/kit";
import { readEvents } from "../events-file";
import { checkLimits, checkOneStdin, rowsFormat } from "../flags/checks";
import type { ImpactFlags } from "../flags/declared";
import type { Invocation } from "../invocation";
import { readDataset } from "../open-input";
import { openReport } from "../report";
import { SeriesRun } from "../series-run";
import { openSheets } from "../tables/sheets";

export async function impact(file: string, flags: ImpactFlags, invocation: Invocation): Promise<number> {
  const { messages, outputs, streams } = invocation;
  const { level = 0.8 } = flags;
  checkLimits(flags);
  checkOneStdin(file, "--events", flags.events);
  const format = rowsFormat(flags, streams);
  const out = outputs.open("--out", flags.out ?? "-", [file, flags.events]);
  const report = await openReport<ImpactReportSeries>(flags, [file, flags.events], invocation);

  const events = flags.events === undefined ? undefined : await readEvents(flags.events, flags, invocation);
  const dataset = await readDataset(file, flags, flags, invocation);
  const ids = new Set(Array.from({ length: dataset.size }, (_, index) => dataset.id(index)));
  // An id may itself hold a comma.
  const controls = flags.controls?.flatMap((text) =>
    ids.has(text) ? text : text.split(",").map((id) => id.trim()),
  );
  const settings = { ...flags, controls, events };
  const { source, task, items } = planImpact(dataset, settings);
  for (const note of source.notes) messages.note(note);
  const sheets = openSheets(out, source.header.labels, format);
  const run = new SeriesRun(flags, source.total, invocation);
  const reader = new ImpactReader(run.narrator, settings, source.total);

  await run.perform({
    task,
    items: items(),
    setAside({ item: { context }, value }) {
      if (context?.study?.isPlacebo && value) reader.accept(context, value);
      return context?.study?.isPlacebo ?? false;
    },
    async onResult(value, entry) {
      const counterfactual = reader.accept(entry, value);
      if (!counterfactual) return;
      await sheets.add(impactSheet(counterfactual, flags), entry.percent);
      report?.collector.add({
        ...reportEntry(counterfactual, level),
        choices: definedChoices(modelChoices(value)),
        warnings: [...entry.warnings, ...value.warnings],
      });
    },
    onFailure: (item, { message }) => report?.collector.fail(item.id, message),
  });

  reader.finish();
  return run.finish(async () => {
    await sheets.end();
    await report?.write({ source, dataset }, run, (plot, whole) => plot.renderImpactReport(whole));
  });
}

function reportEntry(counterfactual: Counterfactual, level: number): ImpactReportSeries {
  const { entry, start, end, expected, findings } = counterfactual;
  return {
    id: entry.id,
    rowNumbers: entry.rowNumbers,
    percent: entry.percent,
    history: sliceSeries(entry.series, 0, start),
    actual: entry.series.values.slice(start, end),
    level,
    expected: { mean: expected.mean(), ...expected.interval(level) },
    total: runningChange(counterfactual, { level }),
    findings,
  };
}
