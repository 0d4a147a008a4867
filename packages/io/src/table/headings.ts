import { isFiscalYear } from "../cells/fiscal";
import { kindOf } from "../cells/kind";
import { monthOf } from "../cells/months";
import { columnsOfKind, profileOf } from "../roles/profile";
import { CLOCK, partsFrom, slotsADay, type TimePart, unitOf } from "../roles/time-parts";
import { Column } from "./column";
import type { Table } from "./table";

/** Columns whose names are times, or parts of times. */
export interface Headings {
  across: Column[];
  /** What each name says of the time, a row for each of `across`. */
  heading: Column;
  /** The whole time: `heading`, and any columns to its left that complete it. */
  parts: TimePart[];
}

/** One way to read some of a table's names as times. `name` tells `partsFrom` what they count. */
interface Reading {
  name: string;
  across: Column[];
  texts: string[];
  /** Whether the texts are times even if no column completes them, or can then count as steps. */
  alone?: "times" | "steps";
  /** The column that the texts complete, if the reading has found it already. */
  beside?: Column;
}

const NUMBERED =
  /^(|[dhmptv]|day|week|wk|month|period|step|hour(?: ending)?|hr|he|slot|interval|sp|kwh|column)[ _.]?(\d+)$/i;

/** The first reading of the header under which each cell below it has a whole time. */
export function findHeadings(table: Table): Headings | undefined {
  for (const { name, across, texts, alone, beside } of readingsOf(table)) {
    if (across.length < 3) continue;
    const left = table.columns.slice(0, table.columns.indexOf(across[0])).filter((column) => column.size > 1);
    const columnOf = (title: string, cells: readonly string[]) => {
      const column = new Column(title);
      for (const cell of cells) column.push(cell);
      return column;
    };
    const heading = columnOf(name, texts);
    if (beside) return { across, heading, parts: [{ column: beside }, { column: heading }] };
    if (alone === "times") {
      // Beside the table's own dates, years are names of series, and dates may be those of forecasts.
      const dates = columnsOfKind(left, "date");
      const isWide =
        name === "year" ? dates.length > 0 : left.length === 1 && dates[0]?.size > table.rows / 2;
      if (!isWide) return { across, heading, parts: partsFrom(heading, left) };
      continue;
    }
    const chains = left.filter(unitOf).map((first) => partsFrom(first, [heading, ...left]));
    const parts = chains.find((chain) => chain.some(({ column }) => column === heading));
    if (parts) return { across, heading, parts };
    if (alone === "steps" && holdsSeriesInRows(table, across)) {
      const steps = columnOf(
        "step",
        name === "month" || name === "quarter" ? texts.map((_, index) => `${index + 1}`) : texts,
      );
      return { across, heading: steps, parts: [{ column: steps }] };
    }
  }
  return undefined;
}

function* readingsOf({ columns }: Table): Generator<Reading> {
  const reading = (name: string, textOf: (name: string) => unknown, alone?: Reading["alone"]): Reading => {
    const across = columns.filter((column) => textOf(column.name));
    return { name, across, texts: across.map((column) => column.name), alone };
  };
  const isYear = (name: string) =>
    /^(1[7-9]|2[01])\d\d( \[YR\d+\])?$/.test(name) || (isFiscalYear(name) && kindOf(name) !== "date");
  // q0.1 is a quantile, as in this program's own output.
  const isDate = (name: string) => kindOf(name) === "date" && !/^q0\./i.test(name);
  const times = reading("date", (name) => isYear(name) || isDate(name), "times");
  yield times.texts.every(isYear)
    ? { ...times, name: "year", texts: times.texts.map((text) => text.replace(/ \[.*/, "")) }
    : times;
  const months = reading("month", (name) => monthOf(name.toLowerCase().replace(".", "")), "steps");
  if (months.across.length > 3) yield months;
  const quarters = reading("quarter", (name) => /^q(tr)? ?[1-4]$/i.test(name), "steps");
  if (quarters.across.length > 3)
    yield { ...quarters, texts: quarters.texts.map((text) => `Q${text.slice(-1)}`) };

  // 0930 is a time of day only among many such.
  const isPacked = columns.filter(({ name }) => /^([01]\d|2[0-4])[0-5][05]$/.test(name)).length >= 24;
  const clockOf = (name: string) =>
    name
      .replace(/^(\d\d?)(?:h|h? ?[-–] ?\d\d?h?)$/, "$1:00")
      .replace(/^\d\d(?=\d\d$)/, isPacked ? "$&:" : "$&");
  const clocks = reading(
    "clock",
    (name) => CLOCK.test(clockOf(name)) && Number.parseInt(clockOf(name), 10) <= 24,
  );
  // A last column called 00:00 ends its day.
  const endsDay = (text: string, index: number) => index > 2 && /^(00?:00(:00)?|12(:00)? ?am)$/i.test(text);
  // Ranges such as 18-24 may be ages, unless they fill a day.
  if (clocks.texts.every((text) => !/^\d+ ?[-–] ?\d+$/.test(text)) || clocks.texts.length >= 23)
    yield {
      ...clocks,
      texts: clocks.texts.map(clockOf).map((text, index) => (endsDay(text, index) ? "24:00" : text)),
    };

  const weekdays = reading("weekday", weekdayNumber);
  const dated = columnsOfKind(columns, "date")[0];
  if (
    dated &&
    /week|^w\W?[ce]$/i.test(dated.name) &&
    unitOf(dated) === "day" &&
    weekdays.across.length >= 5
  ) {
    const direction = /end|^w\W?e$/i.test(dated.name) ? "<" : ">";
    yield {
      ...weekdays,
      texts: weekdays.texts.map((text) => direction + weekdayNumber(text)),
      beside: dated,
    };
  }

  const numbered = reading("step", (name) => NUMBERED.test(name));
  const prefixOf = (text = "") => text.replace(/[ _.]?\d+$/, "").toLowerCase();
  const prefix = prefixOf(numbered.texts.at(-1));
  const across = numbered.across.filter(
    (column) =>
      prefixOf(column.name) === prefix && (column !== columns[0] || profileOf(column).kind !== "text"),
  );
  const numbers = across.map(({ name }) => Number(NUMBERED.exec(name)?.[2]));
  const [low, high] = [numbers[0], numbers[numbers.length - 1]];
  const isRun = numbers.every((number, index) => number === low + index);
  const isNameless = prefix === "v" || prefix === "column";
  const texts = numbers.map((number) => String(isNameless ? number - low + 1 : number));
  const fits = {
    month: /^(|m|p|month|period)$/.test(prefix) && low === 1 && high === 12,
    week: /^(week|wk)$/.test(prefix),
    day: /^(|d|day)$/.test(prefix) && low === 1 && high >= 28 && high <= 31,
    slot: !isNameless && !/^([dmwt]|p$)/.test(prefix) && slotsADay(low, high),
    hour: /^h./.test(prefix) && high <= 25,
  };
  for (const [name, isPossible] of Object.entries(fits))
    if (isRun && isPossible) yield { name, across, texts };
  // Numbers alone, or R's V1 and V2, may as well name series, so those must be many.
  const isClear =
    prefix.length > 1 ? /^(day|week|wk|month|period|step|hour)$/.test(prefix) : /^d_/i.test(across[0]?.name);
  if (isClear || (isRun && (isNameless || low <= 1) && (across.length >= 6 || columns[0].name === "V1")))
    yield { name: "step", across, texts, alone: "steps" };
}

/** From 1 for Monday, or 0 for any other name. */
function weekdayNumber(name: string): number {
  const isWeekday = /^[a-z]{3}(s|rs?|(s|nes|rs|ur)?day)?$/i.test(name);
  return isWeekday ? "mon tue wed thu fri sat sun".split(" ").indexOf(name.slice(0, 3).toLowerCase()) + 1 : 0;
}

/** Whether the first column names each row, and does not date it or repeat as an id of a long table would. */
function holdsSeriesInRows({ columns, rows }: Table, across: readonly Column[]): boolean {
  const [first] = columns;
  if (profileOf(first).kind !== "text" || across.includes(first)) return false;
  if (first.size <= rows / 2 + 1 && columnsOfKind(columns, "date").length > 0) return false;
  if (!/^(V|column )?\d/.test(across[0].name)) return true;
  const isPeriod = (cell: unknown) => monthOf(String(cell).toLowerCase()) || weekdayNumber(String(cell));
  return (
    first.size > rows &&
    !isPeriod(first.at(0)) &&
    across.slice(0, 3).every((column) => profileOf(column).kind === "number")
  );
}
