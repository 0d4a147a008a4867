// What the objects of libraries stand for. None is known by name: they tell through the methods that they share.
import { formatMoment, isRecord } from "@pathcast/core/kit";
import { machineZone, offsetsIn } from "../cells/zones";
import type { Row } from "./lists";

/** Whether an object is a bare set of fields, also if it was made in another realm. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What a method without arguments gives, or undefined if there is no such method. */
function ask(value: Row, method: string): unknown {
  return typeof value[method] === "function" ? value[method]() : undefined;
}

/** The fields of a row. A model of Sequelize or Mongoose, and a row of Arrow, give theirs through `toJSON`. */
export function fieldsOf(row: unknown): unknown {
  return isRecord(row) && !(row instanceof Date) ? (ask(row, "toJSON") ?? row) : row;
}

/** A value as a Date, a number, text or plain fields. An object that says nothing of itself is returned as it is. */
export function plainValue(value: unknown): unknown {
  if (!isRecord(value) || value instanceof Date) return value;
  const [date, minutes] = [ask(value, "toDate"), ask(value, "utcOffset")];
  if (date instanceof Date) {
    // dayjs and moment keep to this machine's clock unless they were given another.
    const [instant, offset] = [date.getTime(), Number(minutes) * 60_000];
    const hasOwnClock = Math.abs(offset - machineZone(instant)) > 0;
    return hasOwnClock ? formatMoment({ wall: instant + offset, offset, dateOnly: false }) : date;
  }
  if (typeof value.toJSON === "function") {
    const json = value.toJSON() ?? String(value);
    // A Date of another realm.
    if (Object.prototype.toString.call(value) === "[object Date]") return new Date(Number(value));
    // MongoDB's decimals wrap their digits.
    const inner = (isRecord(json) && json.$numberDecimal) || json;
    return exactNumber(inner) ?? inner;
  }
  const text = isPlain(value) ? "[object Object]" : String(value);
  if (text.startsWith("[object ")) return value;
  // DuckDB writes an instant with the offset that this machine has today, whatever its date.
  const isInstant = /^\d{4}-\d\d-\d\d [\d:.]+[+-]\d\d(:\d\d)?$/.test(text);
  return isInstant ? new Date(text) : (exactNumber(text) ?? text);
}

/** The number that a decimal type writes, so that 12.500 needs no decimal mark chosen. Longer digits may be an id. */
function exactNumber(text: unknown): number | undefined {
  return typeof text === "string" && /^-?(0|[1-9]\d{0,14})\.\d+$/.test(text) ? Number(text) : undefined;
}

/** Arrow's numbers for some of its types. */
const ARROW = { decimal: 7, date: 8, timestamp: 10 };

/**
 * For each column of an Arrow table whose values need its schema, a function that reads one: its rows hold
 * times as bare milliseconds, and decimals without their point.
 */
export function arrowColumns(
  table: unknown,
): { name: string; zone?: string; read(value: unknown): unknown }[] {
  const fields = isRecord(table) && isRecord(table.schema) ? table.schema.fields : undefined;
  return (Array.isArray(fields) ? fields : []).flatMap(({ name, type }) => {
    const { typeId, scale, timezone } = type ?? {};
    const zone = timezone ? offsetsIn(timezone) : undefined;
    const read = (value: unknown) => {
      if (typeId === ARROW.decimal) return typeof value === "number" ? value : Number(`${value}e${-scale}`);
      const instant = Math.round(Number(value));
      if (!(Math.abs(instant) < 8e15)) return "(a date out of range)";
      const offset = zone?.(instant);
      return formatMoment({ wall: instant + (offset ?? 0), offset, dateOnly: typeId === ARROW.date });
    };
    return Object.values(ARROW).includes(typeId) ? [{ name, zone: timezone, read }] : [];
  });
}
