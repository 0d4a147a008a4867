import { isRecord } from "@pathcast/core/kit";
import type { Texts } from "../bytes/decode";
import { kindOf } from "../cells/kind";
import { ambiguous, unreadable } from "../errors";
import type { Settings } from "../options";
import { isNamed, TIME_NAMES } from "../roles/names";
import { checkSize, TableBuilder } from "../table/builder";
import { cellOf, RecordBuilder } from "../table/records";
import type { Table } from "../table/table";
import { listed } from "../words";
import { jsonValues } from "./json-values";

const DEEPEST = 4;

function withoutComments(head: string): string {
  return head.replace(/^(?:\s*(?:\/\/|#|```)[^\n]*\n){1,100}/, "");
}

/** Whether text starts as JSON does, and not as a title such as [Draft]. */
export function isJson(head: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*([[\]{"]|null|NaN|-?[\d.eE+-]+\s*(,|\]\s*$)))/.test(withoutComments(head));
}

/** Reads JSON or JSON lines. A row's number is that of its record. */
export async function readJson(
  texts: Texts,
  head: string,
  settings: Settings,
  notes: string[],
): Promise<Table> {
  const start = withoutComments(head);
  const isArray = /^\s*\[/.test(start) && !/^\s*\[[^\n[]*\]\s*\n\s*\[/.test(start);
  const records = new RecordBuilder(notes);
  const grid = new TableBuilder(notes, settings.header);
  const add = (values: readonly unknown[]) => {
    for (const value of values) {
      if (records.records > 0 || (grid.seen === 0 && isRecord(value))) records.add(value);
      else grid.add([Array.isArray(value) ? value.map(cellOf) : [cellOf(value)]]);
    }
  };
  // A lone object is a whole table, so the first value waits until a second shows that it is a row.
  let waiting: unknown[] | undefined = isArray ? undefined : [];
  for await (const values of jsonValues(texts, isArray)) {
    waiting = waiting?.concat(values);
    if (waiting && waiting.length < 2) continue;
    add(waiting ?? values);
    waiting = undefined;
  }
  if (waiting?.length) add(rowsOf(waiting[0], notes));
  return records.records > 0 ? records.finish() : grid.finish();
}

/** The rows of a table that is one object: columns by name, values by date, or rows under some key. */
function rowsOf(document: unknown, notes: string[], depth = 0): unknown[] {
  if (!isRecord(document)) return Array.isArray(document) ? document : [document];
  const { columns, data, index } = document;
  checkPrometheus(document);
  if ("start" in document && Array.isArray(document.target)) return [document];
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return Array.isArray(index)
      ? [["index", ...columns], ...data.map((row, at) => [index[at], ...row])]
      : [columns, ...data];
  }
  const entries = Object.entries(document);
  if (entries.length > 0 && entries.every(([key]) => /number|date/.test(kindOf(key)))) {
    if (!entries.some(([, value]) => Array.isArray(value)))
      return entries.map(([time, value]) => (isRecord(value) ? keyedRow(time, value) : { time, value }));
  }
  const nested = entries.filter(
    (entry): entry is [string, object] => typeof entry[1] === "object" && entry[1] !== null,
  );
  const isFlat = (value: object) =>
    Object.values(value).every((cell) => typeof cell !== "object" || cell === null);
  const isColumn = (value: object) =>
    isFlat(value) && (Array.isArray(value) || Object.keys(value).every((key) => kindOf(key) !== "text"));
  const tables = nested.filter(([, value]) => !isFlat(value));
  const named = tables.find(([key]) =>
    /^(data|rows|records|results?|values|observations|items|series)$/i.test(key),
  );
  if (depth < DEEPEST && (named || tables.length === 1)) {
    const [key, value] = named ?? tables[0];
    notes.push(`Read the rows under ${listed([key])}.`);
    return rowsOf(value, notes, depth + 1);
  }
  if (tables.length > 1) {
    const isPairs = (list: object) =>
      Array.isArray(list) && list.every((item) => Array.isArray(item) && item.length === 2);
    if (tables.every(([, list]) => isPairs(list)))
      return tables.map(([series, values]) => ({ series, values }));
    if (!tables.every(([, value]) => Array.isArray(value) && value.every(isRecord))) {
      throw ambiguous(
        `The JSON has several tables: ${listed(tables.map(([key]) => key))}. Save the one to read as an array of records.`,
      );
    }
    return tables.flatMap(([series, rows]) => Object.values(rows).map((row) => ({ series, ...row })));
  }
  const lists = nested.filter(([, value]) => isColumn(value));
  return lists.length > 0 ? rowsOfColumns(lists) : [document];
}

/** Only a reply to a range query holds series, and one without results or with an error holds none. */
function checkPrometheus({ status, errorType, error, resultType, result }: Record<string, unknown>): void {
  if (status === "error" && errorType)
    throw unreadable(`The file is the reply to a query that failed: ${listed([error])}.`);
  if (resultType === "vector" || resultType === "scalar")
    throw unreadable(
      "The file is Prometheus' reply to an instant query, which has one time. Ask query_range instead.",
    );
  if (resultType === "matrix" && Array.isArray(result) && result.length === 0)
    throw unreadable("The file is Prometheus' reply to a query that matched no series.");
}

/** A row's key is its time, unless the row has one of its own. */
function keyedRow(key: string, row: Record<string, unknown>): object {
  const hasTime = Object.keys(row).some((name) => isNamed({ name }, ...TIME_NAMES));
  return { [hasTime ? "index" : "time"]: key, ...row };
}

/** Columns are arrays, or objects that share their keys, as pandas writes them. */
function rowsOfColumns(columns: [string, object][]): unknown[] {
  const keys = [...new Set(columns.flatMap(([, column]) => Object.keys(column)))];
  checkSize(keys.length, columns.length);
  const counts = keys.every((key, row) => key === String(row));
  return keys.map((key) => {
    const cells = columns.map(([name, column]) => [name, Reflect.get(column, key)]);
    return Object.fromEntries(counts ? cells : [["index", key], ...cells]);
  });
}
