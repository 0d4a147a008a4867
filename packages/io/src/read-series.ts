import { PathcastError } from "@pathcast/core";
import { type ByteSource, evenChunks, rereaderOf } from "./bytes/source";
import type { Dataset } from "./dataset";
import { attempt, concerning } from "./errors";
import { readTable } from "./formats/read-table";
import { type ReadOptions, readSettings, type Settings } from "./options";
import { type PlainTable, plainTable } from "./plain-table";
import { readDataset } from "./read-dataset";
import { unfoldListCells } from "./table/list-cells";
import { joinStacked } from "./table/stacked";
import type { Table } from "./table/table";

/** The options of `readSeries`. */
export interface FileOptions extends ReadOptions {
  /** The regressors' coming values, as a second file with the time column and any of the id columns. */
  future?: ByteSource;
}

/**
 * Reads the series in a CSV, TSV, xlsx, Parquet, JSON or JSON lines file. It works out the format,
 * the columns and how dates and numbers are written, and says so in `notes`. Where a file can be read
 * in two ways, it throws a `PathcastError` that names the option which settles it.
 * @example
 * const dataset = await readSeries(new TextEncoder().encode("month;sales\nJan-24;1,5\nFeb-24;2"));
 * dataset.get(0).series.values; // 1.5 and 2
 */
export async function readSeries(source: ByteSource, options: FileOptions = {}): Promise<Dataset> {
  const settings = readSettings("readSeries", options, "future");
  const notes: string[] = [];
  const table = await tableOfFile(source, settings, notes);
  const coming =
    options.future === undefined
      ? undefined
      : await tableOfFile(options.future, { encoding: settings.encoding }, []).catch((error) => {
          throw concerning("future", error);
        });
  const dataset = attempt(() =>
    readDataset(unfoldListCells(joinStacked(table, settings, notes), notes), settings, notes, coming),
  );
  if (!(dataset instanceof PathcastError)) {
    if (table.flaw) notes.push(table.flaw);
    return dataset;
  }
  throw table.flaw ? new PathcastError(dataset.code, `${table.flaw} ${dataset.message}`) : dataset;
}

/**
 * Reads a file as a plain table, whose rows need be no series.
 * @example
 * const table = await readColumns(new TextEncoder().encode("name;from\nFair;21.09.2024"));
 * table.times("from"); // 2024-09-21
 */
export async function readColumns(source: ByteSource, options: ReadOptions = {}): Promise<PlainTable> {
  const settings = readSettings("readColumns", options);
  const notes: string[] = [];
  return plainTable(await tableOfFile(source, { ...settings, showsPercent: true }, notes), settings, notes);
}

function tableOfFile(source: ByteSource, settings: Settings, notes: string[]): Promise<Table> {
  const chunks = evenChunks(source);
  // Closing the chunks closes the caller's stream, also after a refusal.
  return readTable(chunks, settings, notes, rereaderOf(source)).finally(() => chunks.return());
}
