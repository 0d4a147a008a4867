import { describeValue, formatMoment, isRecord } from "@pathcast/core/kit";
import { DAY } from "./cells/time-text";
import type { Dataset } from "./dataset";
import { unreadable } from "./errors";
import { type RowOptions, readSettings } from "./options";
import { readDataset } from "./read-dataset";
import type { Row } from "./table/lists";
import { RecordBuilder } from "./table/records";

/**
 * Reads the series in an array of objects, and finds their columns as `readSeries` does in a file.
 * Times may be Dates, text or epoch milliseconds. Dates that all lie at midnight, in UTC or on this
 * machine's clock, are plain dates; any others are read in UTC. Messages count the rows from 1.
 * @example
 * const dataset = readRows([{ date: "2025-01-01", sales: 12 }, { date: "2025-01-02", sales: 15 }]);
 * dataset.get(0).series.values; // 12 and 15
 */
export function readRows(rows: readonly object[], options: RowOptions = {}): Dataset {
  const settings = readSettings("readRows", options);
  const records = checkRows(rows);
  const localKeys = keysOfLocalMidnights(records);
  const notes: string[] = [];
  const builder = new RecordBuilder(notes);
  for (const record of records)
    builder.add(localKeys.length > 0 ? withLocalDates(record, localKeys) : record);
  return readDataset(builder.finish(), settings, notes);
}

function checkRows(rows: unknown): readonly Row[] {
  const example = 'such as { date: "2025-01-31", sales: 12 }';
  if (!Array.isArray(rows))
    throw unreadable(`The rows must be an array of objects ${example}; got ${describeValue(rows)}.`);
  if (rows.length === 0) throw unreadable("The array has no rows.");
  const bad = rows.findIndex((row) => !isRecord(row) || Array.isArray(row) || row instanceof Date);
  if (bad < 0) return rows;
  throw unreadable(`Row ${bad + 1} must be an object ${example}; got ${describeValue(rows[bad])}.`);
}

/** The keys whose Dates were all made as `new Date(2025, 0, 31)` makes them, and as database drivers do. */
function keysOfLocalMidnights(rows: readonly Row[]): string[] {
  const isMidnight = (date: Date) => date.getTime() === new Date(date).setHours(0, 0, 0, 0);
  return Object.keys(rows[0]).filter((key) => {
    const dates = rows.map((row) => row[key]).filter((value) => value instanceof Date);
    return dates.every(isMidnight) && dates.some((date) => date.getTime() % DAY !== 0);
  });
}

function withLocalDates(row: Row, keys: readonly string[]): Row {
  const copy = { ...row };
  for (const key of keys) {
    const date = row[key];
    if (date instanceof Date)
      copy[key] = formatMoment({
        wall: Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()),
        dateOnly: true,
      });
  }
  return copy;
}
