import { DAY, formatMoment } from "@pathcast/core/kit";
import type { SchemaElement } from "hyparquet";
import { offsetsIn } from "../../cells/zones";
import { limitOf } from "../../limits";
import type { Cell } from "../../table/column";
import type { ColumnHint } from "./hints";

/** Turns a value that is not null into a cell. */
export type CellReader = (value: unknown) => Cell;

const NOT_CELLS = /^(INTERVAL|BSON|JSON|GEOMETRY|GEOGRAPHY|VARIANT)$/;
const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

/**
 * How to read a column, or undefined if it holds nothing that a series could use. Where hyparquet would
 * round, this takes the logical type off `element`, so that the stored bytes arrive.
 */
export function cellReaderOf(element: SchemaElement, hint: ColumnHint = {}): CellReader | undefined {
  const { type, logical_type: logical, converted_type: converted = "" } = element;
  const kind = logical?.type ?? converted;
  if (NOT_CELLS.test(kind) || NOT_CELLS.test(converted) || hint.isDuration) return undefined;
  if (hint.period) {
    const wallOf = periodStarts(hint.period);
    return wallOf && ((count) => dateCell(wallOf(Number(count))));
  }
  if (kind === "DECIMAL") {
    const scale = logical?.type === "DECIMAL" ? logical.scale : (element.scale ?? 0);
    Object.assign(element, { logical_type: undefined, converted_type: undefined });
    return (value) => decimalCell(value, scale);
  }
  if (/^TIME(_|$)/.test(kind)) {
    const unit = logical?.type === "TIME" ? logical.unit : kind === "TIME_MILLIS" ? "MILLIS" : "MICROS";
    return (count) =>
      formatMoment({ wall: Math.round(Number(count) / PER_MILLISECOND[unit]), dateOnly: false }).slice(11);
  }
  if (kind === "DATE") return (date) => dateCell(Number(date));
  if (kind.startsWith("TIMESTAMP") || type === "INT96") {
    // Without a logical type, the format's older names stand for instants.
    const isInstant =
      logical?.type === "TIMESTAMP" ? logical.isAdjustedToUTC : type !== "INT96" && !hint.isLocal;
    const offsetAt = hint.zone ? offsetsIn(hint.zone) : () => (isInstant ? 0 : undefined);
    return (date) => {
      if (!isDate(Number(date))) return OUT_OF_RANGE;
      const offset = offsetAt(Number(date));
      return formatMoment({ wall: Number(date) + (offset ?? 0), offset, dateOnly: false });
    };
  }
  return type === "FLOAT" ? (value) => shortestSingle(Number(value)) : plainCell;
}

const OUT_OF_RANGE = "(a date out of range)";

function isDate(wall: number): boolean {
  return Math.abs(wall) < 8e15;
}

function dateCell(wall: number): string {
  return isDate(wall) ? formatMoment({ wall, dateOnly: wall % DAY === 0 }) : OUT_OF_RANGE;
}

/** A text too long for a cell, such as a document in a column that nobody asks for, is no id or number either. */
function plainCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  const text = value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value);
  return text.length > limitOf("cellLength") ? `(a text of ${text.length} characters)` : text;
}

/** A number, or text if it has more digits than a number holds, as a long id has. */
function decimalCell(stored: unknown, scale: number): Cell {
  const digits =
    stored instanceof Uint8Array
      ? BigInt.asIntN(
          8 * stored.length,
          stored.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
        )
      : BigInt(String(stored));
  const number = Number(`${digits}e-${scale}`);
  if (Math.abs(number) < 1e15) return number;
  const whole = digits / 10n ** BigInt(scale);
  return whole * 10n ** BigInt(scale) === digits ? String(whole) : number;
}

/** The number that was stored in single precision: 12.8, not 12.800000190734863. */
function shortestSingle(value: number): number {
  const candidates = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return candidates.find((candidate) => Math.fround(candidate) === value) ?? value;
}

/** pandas counts periods from 1970. A week, quarter or year is named by the day or month that ends it. */
function periodStarts(frequency: string): ((count: number) => number) | undefined {
  const [unit, last = unit === "W" ? "SUN" : "DEC"] = frequency.split("-");
  const weekday = "SUN MON TUE WED THU FRI SAT".split(" ").indexOf(last);
  const monthsEarly = "DEC NOV OCT SEP AUG JUL JUN MAY APR MAR FEB JAN".split(" ").indexOf(last);
  if (unit === "W") return (count) => (7 * count + weekday - 10) * DAY;
  if (unit === "B") return (count) => (count + 2 * Math.floor((count + 3) / 5)) * DAY;
  const months = new Map(Object.entries({ M: 1, Q: 3, Y: 12, A: 12 })).get(unit);
  if (months) return (count) => Date.UTC(1970, count * months - monthsEarly);
  const lengths = {
    D: DAY,
    H: 3_600_000,
    h: 3_600_000,
    T: 60_000,
    min: 60_000,
    S: 1000,
    s: 1000,
    L: 1,
    ms: 1,
  };
  const length = new Map(Object.entries(lengths)).get(unit);
  return length ? (count) => count * length : undefined;
}
