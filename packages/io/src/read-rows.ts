import { PathcastError } from "@pathcast/core";
import type { Dataset } from "./dataset";
import { attempt, within } from "./errors";
import { tableOfRows } from "./formats/rows";
import { type RowOptions, readSettings, type Settings } from "./options";
import { type PlainTable, plainTable } from "./plain-table";
import { readDataset } from "./read-dataset";
import { isKnownName } from "./roles/names";
import type { Column } from "./table/column";
import { listed } from "./words";

/**
 * Reads the series in some objects, and finds their columns as `readSeries` does in a file. They may be an
 * array, any other iterable or an Arrow table, and a row or a value may be a library's own object.
 * Dates that all lie at midnight, in UTC or on this machine's clock, are plain dates; any others are read
 * in `timeZone`, or else in UTC. Messages count the rows from 1.
 * @example
 * const dataset = readRows([{ date: "2025-01-01", sales: 12 }, { date: "2025-01-02", sales: 15 }]);
 * dataset.get(0).series.values; // 12 and 15
 */
export function readRows(rows: Iterable<object>, options: RowOptions = {}): Dataset {
  const settings = readSettings("readRows", options, "future");
  const notes: string[] = [];
  const table = tableOfRows(rows, settings, notes);
  const { future } = options;
  const coming = future === undefined ? undefined : within("future", () => tableOfRows(future, settings, []));
  const dataset = attempt(() => readDataset(table, settings, notes, coming));
  const needed = table.opaque.find(
    (column) => dataset instanceof PathcastError || mayBeNeeded(column, dataset, settings),
  );
  if (needed) throw notUnderstood(needed, dataset instanceof PathcastError ? dataset : undefined);
  if (dataset instanceof PathcastError) throw dataset;
  return dataset;
}

/**
 * Reads some objects as a plain table, whose rows need be no series.
 * @example columnsOfRows([{ name: "Fair", from: new Date(2024, 8, 21) }]).times("from"); // 2024-09-21
 */
export function columnsOfRows(rows: Iterable<object>, options: Omit<RowOptions, "future"> = {}): PlainTable {
  const settings = readSettings("columnsOfRows", options);
  const notes: string[] = [];
  return plainTable(tableOfRows(rows, settings, notes), settings, notes);
}

/** A column that could not be read is passed over only where the times and the values plainly lie in others. */
function mayBeNeeded({ name }: Column, { chosen }: Dataset, settings: Settings): boolean {
  if (Object.values(chosen).flat().includes(name) || (chosen.time.length === 0 && !settings.time))
    return true;
  return !settings.value && (isKnownName(name) || !chosen.value.every(isKnownName));
}

function notUnderstood(column: Column, cause?: PathcastError): PathcastError {
  return new PathcastError(
    "INVALID_CELL",
    `The column ${listed([column.name])} holds objects that say neither through toJSON nor through toString what they stand for. Turn them into numbers, text or Dates, or name a field within them, as in ${listed([`${column.name}.id`])}. To do without the column, name the one to forecast with \`value\`.${cause ? ` Without it: ${cause.message}` : ""}`,
  );
}
