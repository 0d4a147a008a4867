// A time that is spread over several columns, such as a year, a month and a day.
import { DAY, formatMoment } from "@pathcast/core/kit";
import { isFiscalYear } from "../cells/fiscal";
import { monthOf } from "../cells/months";
import { dateOf, splitTime } from "../cells/time-text";
import { Column } from "../table/column";
import { isNamed, type NameKind, plainName } from "./names";
import { profileOf } from "./profile";

type Unit =
  "year" | "quarter" | "month" | "week" | "dayOfYear" | "day" | "clock" | "hour" | "slot" | "minute";

/** A column, and the finest unit of the time that it gives. */
export interface TimePart {
  column: Column;
  unit?: Unit;
}

/** How a column shows that it counts a unit. */
interface Signs {
  /** A name that settles it. */
  name?: NameKind;
  /** Short names, which also need whole numbers up to `most`, since mm may be rain. */
  short?: RegExp;
  most?: number;
  /** A column without a name must reach this. */
  least?: number;
  /** Cells that settle it. */
  cell?(text: string): unknown;
}

const SIGNS: Record<Exclude<Unit, "year">, Signs> = {
  month: {
    name: "month",
    short: /^(m|mm|mo|mth|mnth|month .+)$/,
    most: 12,
    least: 12,
    cell: (text) => monthOf(plainName(text)) ?? /^M[01]\d$/.test(text),
  },
  quarter: { name: "quarter", short: /^(q|fq|qu)$/, most: 4, cell: (text) => /^Q0?[1-5]$/i.test(text) },
  week: { name: "week", short: /^(w|ww|cw|week .+)$/, most: 53, cell: (text) => /^W\d\d?$/.test(text) },
  dayOfYear: { short: /^(doy|ddd|[yj] ?day|julian( day)?|day( of( the)? year)?)$/, most: 366, least: 365 },
  day: { name: "day", short: /^(d|dd|dy|da|dom|day of month)$/, most: 31, least: 28 },
  clock: { cell: (text) => CLOCK.test(text) },
  slot: {
    short: /^((settlement|trading) ?)?(period|interval|slot|half hour|sp)( (no|number|id))?$/,
    most: 300,
  },
  hour: { name: "hour", short: /^(h|hh|he|hhmm|time|hour .+)$/, most: 2400, least: 23 },
  minute: { name: "minute", short: /^(m|mm|mn|mi|min|minutes)( 2)?$/, most: 59 },
};

/** The units that can follow each, the likeliest first. */
const FINER: Partial<Record<Unit, (keyof typeof SIGNS)[]>> = {
  year: ["month", "quarter", "week", "dayOfYear"],
  month: ["day"],
  day: ["clock", "hour", "slot"],
  dayOfYear: ["clock", "hour", "slot"],
  hour: ["minute"],
};

/** A time of day, or a range of them, which is dated by its start. */
export const CLOCK =
  /^(\d\d?(?::\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?| ?[ap]m))(?: ?(?:[-–]|to) ?\d[\d:]*(?: ?[ap]m)?)?$/i;
/** A day has this many numbered slots, and up to a twelfth more when clocks go back. */
const SLOTS_A_DAY = [24, 48, 96, 144, 288];

function mostly(column: Column, test: (text: string) => unknown): boolean {
  const { sample } = profileOf(column);
  return sample.filter((cell) => test(String(cell))).length > sample.length / 2;
}

/** The range of a column's numbers, or NaN if one is not whole. */
function wholeRange(column: Column): { low: number; high: number } {
  const cells = Array.from({ length: Math.min(column.size, 2000) }, (_, code) => column.cell(code));
  const numbers = cells
    .filter((cell) => cell !== "")
    .map(Number)
    .filter(Number.isFinite);
  const isWhole = numbers.length > 0 && numbers.every(Number.isInteger);
  return isWhole
    ? { low: Math.min(...numbers), high: Math.max(...numbers) }
    : { low: Number.NaN, high: Number.NaN };
}

export function isUnnamed({ name }: Column): boolean {
  return /^(column |V)\d+$/.test(name);
}

/** How many slots a day has if they are numbered from `low` to `high`. */
export function slotsADay(low: number, high: number): number | undefined {
  return low === 0 || low === 1
    ? SLOTS_A_DAY.find((slots) => high - low + 1 >= slots && high - low + 1 <= (13 * slots) / 12)
    : undefined;
}

/** The finest unit that a column gives by itself. */
export function unitOf(column: Column): Unit | undefined {
  const isYears = mostly(column, (text) => /^(1[7-9]|2[01])\d\d$/.test(text));
  if (
    isYears ||
    mostly(column, isFiscalYear) ||
    (isNamed(column, "year") && profileOf(column).kind !== "date")
  )
    return "year";
  const written = profileOf(column).sample.flatMap((cell) => splitTime(String(cell)) ?? []);
  if (written.length === 0) return undefined;
  if (written.some(({ clock }) => clock)) return "clock";
  const [{ shape, numbers }] = written;
  return /q/.test(shape) ? "quarter" : /w/.test(shape) ? "week" : numbers.length > 2 ? "day" : "month";
}

function counts(column: Column, unit: keyof typeof SIGNS, isNext: boolean, following?: Column): boolean {
  const { name, short, most = 0, least = Infinity, cell } = SIGNS[unit];
  if (
    (name && isNamed(column, name) && profileOf(column).kind !== "date") ||
    (cell && profileOf(column).kind !== "number" && mostly(column, cell))
  )
    return true;
  const isShort = short?.test(plainName(column.name));
  if (!isShort && !(isNext && isUnnamed(column))) return false;
  const { low, high } = wholeRange(column);
  if (unit === "slot") return Boolean(isShort && slotsADay(low, high));
  if (unit === "dayOfYear" && isNamed(column, "day")) return high > 31 && high <= most;
  // Before its days, a month shows itself in less than a year.
  if (unit === "month" && following && counts(following, "day", true)) return low >= 1 && high <= most;
  return low >= 0 && (isShort ? high <= most : high >= least && high <= Math.min(most, least + 3));
}

/** Whether cells such as 05-Jan hold a day, or the month's own number, since `years` has another year. */
export function lacksYear(column: Column, years: Column): boolean {
  const written = splitTime(String(column.at(0)));
  if (!written || !/^(NM|MN)$/.test(written.shape)) return false;
  const year = Number(/\d\d(?!\d)/.exec(String(years.at(0)))?.[0]);
  return Math.abs(written.numbers[written.shape.indexOf("N")] - year) > 1;
}

/** `first`, and each finer part that some of the `others` gives. */
export function partsFrom(first: Column, others: readonly Column[]): TimePart[] {
  const parts: TimePart[] = [{ column: first, unit: unitOf(first) }];
  for (;;) {
    const { column: previous, unit: coarser } = parts[parts.length - 1];
    const free = others.filter((column) => !parts.some((part) => part.column === column));
    const at = others.indexOf(previous);
    const [next, afterNext] = others.slice(at + 1, at + 3);
    const found = (coarser ? (FINER[coarser] ?? []) : []).flatMap((unit) =>
      free
        .filter((column) => counts(column, unit, column === next, afterNext))
        .map((column) => ({ column, unit })),
    );
    const period =
      coarser === "year" ? free.find(({ name }) => /^(fiscal )?period$/.test(plainName(name))) : undefined;
    const yearless = coarser === "year" ? free.find((column) => lacksYear(column, previous)) : undefined;
    const part = found[0] ?? (yearless && { column: yearless }) ?? (period && { column: period });
    if (!part) return parts;
    parts.push(part);
  }
}

/** The parts that `time` names. A column that shows no unit has the one that usually comes next. */
export function givenParts(columns: readonly Column[]): TimePart[] {
  const parts: TimePart[] = [];
  for (const column of columns) {
    const coarser = parts.at(-1)?.unit;
    const finer = coarser ? (FINER[coarser] ?? []) : [];
    const { low, high } = wholeRange(column);
    const usual =
      coarser === "year" && high > 13
        ? high > 53
          ? "dayOfYear"
          : "week"
        : finer.includes("slot") && !Number.isNaN(high)
          ? high > 25 && slotsADay(low, high)
            ? "slot"
            : "hour"
          : finer[0];
    const named = (["quarter", "week", "hour", "minute"] as const).find((unit) => isNamed(column, unit));
    parts.push({
      column,
      unit: finer.find((unit) => counts(column, unit, false)) ?? named ?? usual ?? unitOf(column),
    });
  }
  return parts;
}

/** Starts the time of a row that has no place among the others, such as a year's average among its months. */
export const NO_PLACE = "# ";

/** A function that adds the cell of a part to the time so far. */
function writerOf({ column, unit }: TimePart, hasMinutes: boolean): (before: string, text: string) => string {
  const { low, high } = wholeRange(column);
  const repeatsMonth = (text: string) =>
    monthOf(text.replace(/^\d+\W*/, "").toLowerCase()) === Number.parseInt(text, 10);
  const numbersMonths = mostly(column, repeatsMonth);
  const clock = (minutes: number) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
  return (before, text) => {
    const number = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (numbersMonths) return `${before} ${text.replace(/^\d+\W*/, "")}`;
    // The Bureau of Labor Statistics numbers a year's average as one period more.
    if (/^(M13|Q0?5|S03)$/.test(text)) return `${NO_PLACE}${before} ${text}`;
    if (Number.isNaN(number)) {
      const plain = text.replace(CLOCK, "$1").replace(/[T ]00:00(:00)?$/, "");
      return `${before} ${plain.replace(/^S0(?=[12]$)/, "H").replace(/^A01$/, "")}`;
    }
    if (unit === "quarter" || unit === "week")
      return `${before} ${number < 100 ? unit[0].toUpperCase() : ""}${text}`;
    if (unit === "minute") return `${before}:${text.padStart(2, "0")}`;
    if (unit === "hour" && high > 100)
      return `${before} ${clock(60 * Math.floor(number / 100) + (number % 100))}`;
    if (unit === "hour")
      return number === 25 ? `${NO_PLACE}${before} 25` : `${before} ${number}${hasMinutes ? "" : ":00"}`;
    if (unit === "slot") {
      const minutes = ((number - low) * 1440) / (slotsADay(low, high) ?? 24);
      return minutes < 1440 ? `${before} ${clock(minutes)}` : `${NO_PLACE}${before} ${text}`;
    }
    const date = unit === "dayOfYear" ? dateOf(Number(before), 1, 1) + (number - 1) * DAY : Number.NaN;
    const isInYear = new Date(date).getUTCFullYear() === Number(before);
    if (isInYear) return formatMoment({ wall: date, dateOnly: true });
    return `${before} ${unit === "dayOfYear" ? "day " : ""}${text}`;
  };
}

/** One column of text from the parts of a time. */
export function joinTime(parts: readonly TimePart[], rows: number): Column {
  const [{ column: head }, ...rest] = parts;
  if (rest.length === 0) return head;
  const joined = new Column(profileOf(head).kind === "date" && parts[0].unit !== "year" ? head.name : "date");
  const hasMinutes = parts.some(({ unit }) => unit === "minute");
  const writers = rest.map((part) => writerOf(part, hasMinutes));
  const prefix =
    /^(fiscal|financial|fy)/.test(plainName(head.name)) && parts[1].unit !== "dayOfYear" ? "FY" : "";
  let first = "";
  for (let row = 0; row < rows; row++) {
    const [own, ...cells] = parts.map(({ column }) => String(column.at(row)));
    // A year or a date is often written only where it changes.
    first = own || first;
    const start = (cells[0] === "" ? own : first)
      .replace(/[T ]00:00(:00(\.000Z)?)?$/, "")
      .replace(/^\d/, `${prefix}$&`);
    if (start !== "" && cells.every(Boolean))
      joined.push(cells.reduce((before, text, index) => writers[index](before, text), start));
    else joined.push(start || cells.some(Boolean) ? `${[start, ...cells].join(" ").trim()} ?` : "");
  }
  return joined;
}
