import { PathcastError } from "@pathcast/core";
import { type ByteSource, evenChunks, rereaderOf } from "./bytes/source";
import type { Dataset } from "./dataset";
import { attempt } from "./errors";
import { readTable } from "./formats/read-table";
import { type ReadOptions, readSettings } from "./options";
import { readDataset } from "./read-dataset";
import { unfoldListCells } from "./table/list-cells";
import { joinStacked } from "./table/stacked";

/**
 * Reads the series in a CSV, TSV, xlsx, Parquet, JSON or JSON lines file. It works out the format,
 * the columns and how dates and numbers are written, and says so in `notes`. Where a file can be read
 * in two ways, it throws a `PathcastError` that names the option which settles it.
 * @example
 * const dataset = await readSeries(new TextEncoder().encode("month;sales\nJan-24;1,5\nFeb-24;2"));
 * dataset.get(0).series.values; // 1.5 and 2
 */
export async function readSeries(source: ByteSource, options: ReadOptions = {}): Promise<Dataset> {
  const settings = readSettings("readSeries", options);
  const notes: string[] = [];
  const chunks = evenChunks(source);
  // Closing the chunks closes the caller's stream, also after a refusal.
  const table = await readTable(chunks, settings, notes, rereaderOf(source)).finally(() => chunks.return());
  const dataset = attempt(() =>
    readDataset(unfoldListCells(joinStacked(table, settings, notes), notes), settings, notes),
  );
  if (!(dataset instanceof PathcastError)) {
    if (table.flaw) notes.push(table.flaw);
    return dataset;
  }
  throw table.flaw ? new PathcastError(dataset.code, `${table.flaw} ${dataset.message}`) : dataset;
}
