import { counted, formatCount } from "@pathcast/core/kit";
import { anomalySheet, incidentRows } from "@pathcast/table/kit";
import { outputFormat, rowsFormat } from "../flags/checks";
import type { AnomaliesFlags } from "../flags/declared";
import type { Invocation } from "../invocation";
import { ModelSaver } from "../model-saver";
import { openInput } from "../open-input";
import { SeriesRun } from "../series-run";
import { openIncidents } from "../tables/incidents";
import { openSheets } from "../tables/sheets";

export async function anomalies(
  file: string | undefined,
  flags: AnomaliesFlags,
  invocation: Invocation,
): Promise<number> {
  const { messages, outputs, streams } = invocation;
  const { loadModels, saveModels, sensitivity, incidents } = flags;
  const format = rowsFormat(flags, streams);
  // A workbook's columns hold only numbers, so this refuses one.
  const textFormat = incidents && (format === "xlsx" ? outputFormat(flags, ["csv", "json"]) : format);
  const out = outputs.open("--out", flags.out ?? "-", [file, loadModels]);
  const modelsOut = saveModels === undefined ? undefined : outputs.open("--save-models", saveModels, [file]);

  const { source } = await openInput("anomalies", file, flags, invocation);
  const { labels, options, holidays } = source.header;
  const sheets = openSheets(out, labels, format);
  const listed = textFormat && openIncidents(out, labels, textFormat);
  const saver = modelsOut && new ModelSaver(modelsOut, source);
  const run = new SeriesRun(flags, source.total, invocation);
  const found = { rows: 0, lastRows: 0 };

  await run.perform({
    task: { kind: "anomalies", options, holidays, sensitivity, incidents, save: saver !== undefined },
    items: source.items(),
    async onResult(value, entry) {
      const { anomalies, incidents = [] } = value;
      if (listed) await listed.add(entry.key, incidentRows(entry, incidents), entry.percent);
      else await sheets.add(anomalySheet(entry, anomalies), entry.percent);
      await saver?.add(entry, value.saved);
      run.narrator.model(entry.id, value);
      found.rows += incidents.reduce((total, { count }) => total + count, anomalies.length);
      if ((incidents.at(-1)?.lastRow ?? anomalies.at(-1)?.row) === value.rows - 1) found.lastRows++;
    },
    onFailure: (item) => saver?.keep(item),
  });

  const status = await run.finish(async () => {
    await (listed ?? sheets).end();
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
