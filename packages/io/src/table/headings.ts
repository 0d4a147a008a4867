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
}

const NUMBERED = /^(|[dhmptv]|day|week|wk|month|period|step|hour|hr|he|slot|interval|sp|column)[ _.]?(\d+)$/i;

/** The first reading of the header under which each cell below it has a whole time. */
export function findHeadings(table: Table): Headings | undefined {
  for (const { name, across, texts, alone } of readingsOf(table)) {
    if (across.length < 3) continue;
    const left = table.columns.slice(0, table.columns.indexOf(across[0])).filter((column) => column.size > 1);
    const columnOf = (title: string, cells: readonly string[]) => {
      const column = new Column(title);
      for (const cell of cells) column.push(cell);
      return column;
    };
    const heading = columnOf(name, texts);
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
  const times = reading("date", (name) => isYear(name) || kindOf(name) === "date", "times");
  yield times.texts.every(isYear)
    ? { ...times, name: "year", texts: times.texts.map((text) => text.replace(/ \[.*/, "")) }
    : times;
  const months = reading("month", (name) => monthOf(name.toLowerCase().replace(".", "")), "steps");
  if (months.across.length > 3) yield months;
  const quarters = reading("quarter", (name) => /^q(tr)? ?[1-4]$/i.test(name), "steps");
  if (quarters.across.length > 3)
    yield { ...quarters, texts: quarters.texts.map((text) => `Q${text.slice(-1)}`) };

  const clocks = reading("clock", (name) => CLOCK.test(name));
  // A last column called 00:00 ends its day.
  yield {
    ...clocks,
    texts: clocks.texts.map((text, index) =>
      index > 2 && /^(00?:00(:00)?|12(:00)? ?am)$/i.test(text) ? "24:00" : text,
    ),
  };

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
    slot: !isNameless && !/^[dmwt]/.test(prefix) && slotsADay(low, high),
    hour: /^h/.test(prefix),
  };
  for (const [name, isPossible] of Object.entries(fits))
    if (isRun && isPossible) yield { name, across, texts };
  // Numbers alone, or R's V1 and V2, may as well name series, so those must be many.
  const isClear = prefix.length > 1 ? !isNameless : /^d_/i.test(across[0]?.name);
  if (isClear || (isRun && across.length >= 6 && (isNameless || low <= 1)))
    yield { name: "step", across, texts, alone: "steps" };
}

/** Whether the first column names each row, and does not date it or repeat as an id of a long table would. */
function holdsSeriesInRows({ columns: [first], rows }: Table, across: readonly Column[]): boolean {
  if (profileOf(first).kind !== "text" || across.includes(first)) return false;
  if (!/^(V|column )?\d/.test(across[0].name)) return true;
  const isPeriod = (cell: unknown) =>
    monthOf(String(cell).toLowerCase()) || /^(mon|tue|wed)/i.test(String(cell));
  return (
    first.size > rows && !isPeriod(first.at(0)) && columnsOfKind(across.slice(0, 6), "number").length === 6
  );
}
