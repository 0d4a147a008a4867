import { DAY, formatMoment, type Moment, parseMoment } from "@pathcast/core/kit";
import { ambiguous } from "../errors";
import type { Settings } from "../options";
import { isNamed, plainName } from "../roles/names";
import { profileOf } from "../roles/profile";
import type { Column } from "../table/column";
import { describeCode, type Table, usedCodes } from "../table/table";
import { listed } from "../words";
import { findDateOrder, type OpenDate } from "./date-order";
import { readOnClock } from "./local-days";
import { numberOf, splitNumber } from "./number";
import { excelWall, findNumberedTimes } from "./time-numbers";
import {
  type DateOrder,
  type DateStyle,
  dateOf,
  momentOf,
  needsOrder,
  splitTime,
  type WrittenTime,
} from "./time-text";
import type { Zone } from "./zones";

/** The times of a column, by code. */
export interface Times {
  column: Column;
  /** Whether they are whole numbers that count steps, and not dates. */
  steps: boolean;
  /** The clock reading or the step; NaN for a cell that is not a time. */
  walls: Float64Array;
  /** NaN for a time without an offset; absent if none has one. */
  offsets?: Float64Array;
  dateOnly: boolean;
  /** The zone, if it is known by name. */
  offsetAt?: Zone;
  /** The advice to name a zone, if the times seem to need one. */
  zoneAdvice?: string;
  /** The order of day and month, if any cell left it open. */
  order?: DateOrder;
  /** The codes of years among finer times, and of quarters among months. */
  subtotals: Set<number>;
}

/** The years 1 to 9999. */
const [EARLIEST, LATEST] = [-62_135_596_800_000, 253_402_300_800_000];
const ORDER_NAMES = { dmy: "day", mdy: "month", ymd: "year" };

export function readTimeColumn(
  table: Table,
  column: Column,
  skipped: Uint8Array,
  settings: Settings,
  notes: string[],
): Times {
  const codes = usedCodes(column, skipped);
  const times: Times = {
    column,
    steps: false,
    walls: new Float64Array(column.size).fill(Number.NaN),
    dateOnly: true,
    subtotals: new Set(),
  };
  if (profileOf(column).kind === "number") readNumbered(times, codes, settings, notes);
  else readDates(table, times, codes, settings, notes);
  readOnClock(times, settings, table.isLocal ?? false, notes);
  times.dateOnly = times.walls.every((wall) => !(wall % DAY));
  if (times.dateOnly) times.offsets = undefined;
  return times;
}

function store(times: Times, code: number, moment: Pick<Moment, "wall" | "offset"> | undefined): void {
  if (!moment || !(moment.wall >= EARLIEST && moment.wall < LATEST)) return;
  times.walls[code] = moment.wall;
  if (moment.offset === undefined) return;
  times.offsets ??= new Float64Array(times.walls.length).fill(Number.NaN);
  times.offsets[code] = moment.offset;
}

function noteExample({ column, walls }: Times, code: number, how: string, notes: string[]): void {
  if (Number.isNaN(walls[code] ?? Number.NaN)) return;
  const time = formatMoment({ wall: walls[code], dateOnly: walls[code] % DAY === 0 });
  notes.push(`Read ${listed([column.cell(code)])} as ${time}: ${how}.`);
}

function readNumbered(times: Times, codes: Uint32Array, settings: Settings, notes: string[]): void {
  const { column, walls } = times;
  const numbers = Array.from(codes, (code) => {
    const cell = column.cell(code);
    const written = typeof cell === "string" ? splitNumber(cell) : undefined;
    // Steps are whole, so 1,234 and 1.234 both have a thousands separator.
    const grouped = written?.mark === "either" && written.digits.includes(".");
    return written ? numberOf(written, written.mark === "," || grouped ? "," : ".") : Number(cell);
  });
  const form = findNumberedTimes(numbers.filter(Number.isFinite), plainName(column.name), settings.timeUnit);
  times.steps = !form;
  codes.forEach((code, index) => {
    const number = numbers[index];
    if (!form) walls[code] = Number.isSafeInteger(number) ? number : Number.NaN;
    else if (Number.isNaN(number)) store(times, code, readAlone(String(column.cell(code))));
    else store(times, code, { wall: form.wallOf(number), offset: form.utc ? 0 : undefined });
  });
  if (form && !settings.timeUnit)
    noteExample(times, codes[0], `the times are ${form.name} (\`timeUnit\` changes that)`, notes);
}

/** A time among numbers, such as a year with a footnote's star. */
function readAlone(text: string): Moment | undefined {
  const written = splitTime(text);
  return (
    parseMoment(text) ??
    (written?.shape === "Y" ? momentOf(written, { order: "ymd", lastYear: 0 }) : undefined)
  );
}

function readDates(
  table: Table,
  times: Times,
  codes: Uint32Array,
  settings: Settings,
  notes: string[],
): void {
  const { column } = times;
  const weeks =
    /week|woche|kw/.test(plainName(column.name)) &&
    codes.some((code) => /^\d{4}\D(1[3-9]|[2-5]\d)$/.test(String(column.cell(code))));
  const open = new Map<string, OpenDate>();
  const shortYears = new Set<number>();
  const yearless: WrittenTime[] = [];
  const [years, quarters]: number[][] = [[], []];
  /** The codes that wait for the order or the century. */
  const waiting: number[] = [];
  const style: DateStyle = { order: settings.dateOrder ?? "dmy", lastYear: 2045, weeks };
  for (const code of codes) {
    const text = String(column.cell(code));
    // Among dates, a spreadsheet's serial number is one that lost its format, but a bare year is a subtotal.
    if (/^\d{1,5}(\.\d+)?$/.test(text)) {
      if (/^[1-6]\d{4}(\.|$)/.test(text)) store(times, code, { wall: excelWall(Number(text)) });
      else if (/^(19|20)\d\d$/.test(text)) years.push(code);
      continue;
    }
    const iso = weeks ? undefined : parseMoment(text);
    const written = iso ? undefined : splitTime(text);
    if (written?.shape.includes("q")) quarters.push(code);
    if (!written || (written.shape.includes("Y") && !needsOrder(written))) {
      store(times, code, iso ?? (written && momentOf(written, style)));
      continue;
    }
    waiting.push(code);
    if (/^(MN|NM)$/.test(written.shape)) yearless.push(written);
    if (needsOrder(written) && !open.has(`${written.numbers}`)) {
      const date = { shape: written.shape, numbers: written.numbers };
      open.set(`${written.numbers}`, {
        written: date,
        dotted: /^\d+\./.test(text),
        describe: () => describeCode(table, column, code),
      });
    }
  }
  if (runsThroughDays(yearless)) {
    throw ambiguous(
      `The date ${describeCode(table, column, waiting[0])} has no year. Add the year.${runsForward(yearless) ? ' Or take the rows in order, with `time: "none"`.' : ""}`,
    );
  }
  if (open.size > 0) times.order = settings.dateOrder ?? findDateOrder([...open.values()]);
  style.order = times.order ?? style.order;

  const readWaiting = () => {
    for (const code of waiting) {
      const written = splitTime(String(column.cell(code)));
      const moment = written && momentOf(written, style);
      store(times, code, moment);
      if (moment && !written.shape.includes("Y")) shortYears.add(new Date(moment.wall).getUTCFullYear());
    }
  };
  readWaiting();
  if (shortYears.has(2045) && shortYears.has(1946)) {
    style.lastYear = shortYears.has(2000) ? 2030 : 1999;
    readWaiting();
  }
  markSubtotals(table, times, years, quarters);
  if (open.size > 0 && !settings.dateOrder) {
    noteExample(
      times,
      waiting[waiting.length - 1],
      `the ${ORDER_NAMES[style.order]} comes first (\`dateOrder\` changes that)`,
      notes,
    );
  } else if (shortYears.size > 0) noteExample(times, waiting[0], "the years have two digits", notes);
}

const month = ({ shape, numbers }: WrittenTime) => numbers[shape.indexOf("M")];
const number = ({ shape, numbers }: WrittenTime) => numbers[shape.indexOf("N")];

/** Whether days without a year run from oldest to newest by equal steps, in a common year or a leap year. */
function runsForward(dates: readonly WrittenTime[]): boolean {
  return [2023, 2024].some((year) => {
    const length = year % 4 ? 365 : 366;
    const days = dates.map((date) => dateOf(year, month(date), number(date)) / DAY);
    const steps = days.slice(1).map((day, index) => (day - days[index] + length) % length);
    return steps.every((step) => step === steps[0] && step < length / 2);
  });
}

/** Whether cells such as "Jan 20" keep the month while the number moves on: then it is a day, not a year. */
function runsThroughDays(dates: readonly WrittenTime[]): boolean {
  const sameMonth = dates.filter((date, index) => index > 0 && month(date) === month(dates[index - 1]));
  return (
    dates.length > 1 &&
    sameMonth.length >= dates.length / 2 &&
    dates.every((date) => number(date) >= 1 && number(date) <= 31)
  );
}

/**
 * Statistics offices list years, quarters and months in one column, and the finest are the series.
 * With ids, each series may have a frequency of its own.
 */
function markSubtotals(table: Table, times: Times, years: number[], quarters: number[]): void {
  const { column, walls } = times;
  const mayBeId = (other: Column) =>
    other !== column && (profileOf(other).kind === "text" || isNamed(other, "id", "seriesId"));
  if (years.length + quarters.length === 0) return;
  if (table.columns.some(mayBeId)) {
    for (const code of years.length > 2 ? years : [])
      store(times, code, readAlone(String(column.cell(code))));
    return;
  }
  const timed = walls.filter((wall) => !Number.isNaN(wall));
  const coincide = timed.length - new Set(timed).size > quarters.length / 2;
  const coarse = coincide && timed.length > 2 * quarters.length ? [...years, ...quarters] : years;
  for (const code of coarse.length < timed.length ? coarse : []) {
    walls[code] = Number.NaN;
    times.subtotals.add(code);
  }
}
