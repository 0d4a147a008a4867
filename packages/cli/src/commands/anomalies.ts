import { counted, formatCount } from "@pathcast/core/kit";
import { anomalySheet } from "@pathcast/table/kit";
import { rowsFormat } from "../flags/checks";
import type { AnomaliesFlags } from "../flags/declared";
import type { Invocation } from "../invocation";
import { ModelSaver } from "../model-saver";
import { openInput } from "../open-input";
import { SeriesRun } from "../series-run";
import { openSheets } from "../tables/sheets";

export async function anomalies(
  file: string | undefined,
  flags: AnomaliesFlags,
  invocation: Invocation,
): Promise<number> {
  const { messages, outputs, streams } = invocation;
  const { loadModels, saveModels } = flags;
  const format = rowsFormat(flags, streams);
  const out = outputs.open("--out", flags.out ?? "-", [file, loadModels]);
  const modelsOut = saveModels === undefined ? undefined : outputs.open("--save-models", saveModels, [file]);

  const { source } = await openInput("anomalies", file, flags, invocation);
  const { labels, options, holidays } = source.header;
  const sheets = openSheets(out, labels, format);
  const saver = modelsOut && new ModelSaver(modelsOut, source);
  const run = new SeriesRun(flags, source.total, invocation);
  const found = { rows: 0, lastRows: 0 };

  await run.perform({
    task: { kind: "anomalies", options, holidays, save: saver !== undefined },
    items: source.items(),
    async onResult(value, entry) {
      await sheets.add(anomalySheet(entry, value.anomalies), entry.percent);
      await saver?.add(entry, value.saved);
      run.narrator.model(entry.id, value);
      found.rows += value.anomalies.length;
      if (value.anomalies.at(-1)?.row === value.rows - 1) found.lastRows++;
    },
    onFailure: (item) => saver?.keep(item),
  });

  const status = await run.finish(async () => {
    await sheets.end();
    await saver?.end();
  });
  if (run.succeeded > 0) messages.note(verdict(found, source.total));
  return status;
}

function verdict({ rows, lastRows }: { rows: number; lastRows: number }, series: number): string {
  if (rows === 0) return "No row is far from what was expected.";
  const latest =
    series > 1
      ? `The last row is among them in ${formatCount(lastRows)} of ${counted(series, "series")}.`
      : `The last row is ${lastRows > 0 ? "" : "not "}among them.`;
  return `Far from what was expected: ${counted(rows, "row")}. ${latest}`;
}
