// Records that hold a whole series in a list, as GluonTS, Prometheus and chart libraries have them.
import { type Calendar, type CalendarUnit, calendarTimes } from "@pathcast/core";
import { formatMoment, isRecord, parseMoment } from "@pathcast/core/kit";
import { kindOf } from "../cells/kind";
import { checkLimit } from "../limits";
import { isNamed, TIME_NAMES } from "../roles/names";
import { plainValue } from "./objects";

export type Row = Record<string, unknown>;

/** A longer list within a list is a series of its own, not a time and its values. */
const LONGEST_POINT = 8;

/** The keys whose lists hold the record's series: the longest, unless the numbers to forecast stand beside them. */
export function seriesKeys(record: Row): string[] {
  const isItem = (item: unknown) =>
    Array.isArray(item)
      ? item.length <= LONGEST_POINT || "columns" in record
      : typeof item !== "string" || kindOf(item) !== "text";
  const lists = Object.entries(record).filter(
    (entry): entry is [string, unknown[]] =>
      Array.isArray(entry[1]) && entry[1].length > 0 && isItem(entry[1][0]),
  );
  if (lists.length === 0) return [];
  const named = lists.find(([name]) => isNamed({ name }, "target", "list"));
  const hasMeasure = Object.entries(record).some(
    ([name, value]) =>
      (typeof value === "number" || (typeof value === "string" && kindOf(value) === "number")) &&
      !isNamed({ name }, "id", "seriesId", ...TIME_NAMES),
  );
  const isDated = Object.keys(record).some(
    (name) => isNamed({ name }, "time") && !Array.isArray(record[name]),
  );
  if (hasMeasure && (!named || (isDated && !("start" in record)))) return [];
  const length = named?.[1].length ?? lists.reduce((most, [, list]) => Math.max(most, list.length), 0);
  const isPoints = (list: unknown[]) => Array.isArray(list[0]) || fieldsOfItem(list[0]);
  const main = named ?? lists.find(([, list]) => list.length === length) ?? lists[0];
  return isPoints(main[1])
    ? [main[0]]
    : lists.filter(([, list]) => list.length >= length && !isPoints(list)).map(([key]) => key);
}

/** What a record says of its whole series, and a row for each item of its lists. */
export function unfold(record: Row, keys: readonly string[]): { labels: Row; rows: Row[] } {
  const lists = keys.map((key): [string, unknown[]] => [key, Array.isArray(record[key]) ? record[key] : []]);
  const length = lists.reduce((most, [, list]) => Math.max(most, list.length), 1);
  checkLimit("rows", length);
  const calendar = calendarOf(record);
  const times = calendar && calendarTimes(calendar, 0, length);
  const isLabel = ([key, value]: [string, unknown]) =>
    !Array.isArray(value) && !(times && /^(start|freq)/.test(key));
  const rows = Array.from({ length }, (_, index) => {
    const cells = lists.flatMap(([key, list]) => cellsOfItem(key, list[index], record.columns));
    return Object.fromEntries(times ? [["time", times[index]], ...cells] : cells);
  });
  return { labels: Object.fromEntries(Object.entries(record).filter(isLabel)), rows };
}

/** The fields of an item that is a point, and not a single value such as a date. */
function fieldsOfItem(item: unknown): Row | undefined {
  const value = plainValue(item);
  return isRecord(value) && !(value instanceof Date) ? value : undefined;
}

function cellsOfItem(key: string, item: unknown, columns: unknown): [string, unknown][] {
  if (!Array.isArray(item)) return Object.entries(fieldsOfItem(item) ?? { [key]: item });
  // Graphite puts the value first.
  const names = Array.isArray(columns)
    ? columns
    : key === "datapoints"
      ? ["value", "time"]
      : ["time", item.length === 2 ? "value" : "value 1"];
  return item.map((cell, index) => [String(names[index] ?? `value ${index}`), cell]);
}

/** pandas' and Monash's names for frequencies, after any number. */
const FREQUENCIES: [RegExp, CalendarUnit, number][] = [
  [/^(s|sec.*)$/i, "second", 1],
  [/^(t|min.*)$/i, "minute", 1],
  [/^half/, "minute", 30],
  [/^h/i, "hour", 1],
  [/^d/i, "day", 1],
  [/^b$/i, "businessDay", 1],
  [/^w/i, "week", 1],
  [/^(M[ES]?|month.*)$/, "month", 1],
  [/^q/i, "month", 3],
  [/^[ya]/i, "year", 1],
];

function calendarOf({ start, freq, frequency = freq }: Row): Calendar | undefined {
  const moment = parseMoment(start);
  const [, count, name = ""] =
    /^([1-9]\d{0,4})?[_ ]?(.+)$/.exec(typeof frequency === "string" ? frequency : "") ?? [];
  const [, unit, step = 1] = FREQUENCIES.find(([pattern]) => pattern.test(name)) ?? [];
  if (!moment || !unit) return undefined;
  return { start: formatMoment({ ...moment, dateOnly: false }), unit, step: step * Number(count ?? 1) };
}
