import { kindOf } from "../cells/kind";
import { monthOf } from "../cells/months";
import { momentOf, splitTime } from "../cells/time-text";
import { checkLimit } from "../limits";
import type { Settings } from "../options";
import { isNamed, isTotalLabel } from "../roles/names";
import { joinTime, NO_PLACE } from "../roles/time-parts";
import { sumsUp } from "../roles/totals";
import { listed } from "../words";
import { type Cell, Column } from "./column";
import { findHeadings, type Headings } from "./headings";
import { IntList } from "./int-list";
import { type Table, uniqueNames } from "./table";

/**
 * A table whose times run along the header, wholly or in part, as a long table. Any other table is returned
 * as it is, and so is one of whose columns `time` names: a turned table calls its times "time".
 */
export function turnTable(table: Table, settings: Settings, notes: string[]): Table {
  if (settings.time?.length && settings.time[0] !== "time") return table;
  if (isLineOfNumbers(table)) return standUp(table, notes);
  const headings = findHeadings(table);
  if (!headings) return table;
  const { across, heading, parts } = headings;
  const { columns } = table;
  // Naming one of the numbered columns as the values says that they are series.
  if (parts.length > 1 && settings.value?.some((name) => across.some((column) => column.name === name)))
    return table;
  checkLimit("rows", table.rows * across.length, "With a row for each time, the table");

  const dating = parts.map(({ column }) => column).filter((column) => column !== heading);
  const left = [...columns.slice(0, columns.indexOf(across[0])), ...(table.labels ?? [])];
  const labels = left.filter((column) => column.size > 1 && !dating.includes(column));
  const { kept, dropped } = rowsOfData(table, across, labels, dating);
  const [sources, origins] = [new IntList(), new IntList()];
  const times = timesOf(headings, kept);
  const names = uniqueNames(["time", "value", ...labels.map(labelName)]);
  const [time, value, ...turned] = names.map((name) => new Column(name));
  value.isPercent = across.every((column) => column.isPercent || column.size === 1);
  for (const [at, row] of kept.entries()) {
    const cells = labels.map((column) => column.at(row));
    let width = across.length;
    // Series without times differ in length, and what follows the end of one is not its future.
    if (heading.name === "step" && /^(V|column )/.test(across[0].name))
      while (kindOf(across[width - 1].at(row)) === "empty") width--;
    for (let place = 0; place < width; place++) {
      const [when, cell] = [times.at(at * across.length + place), across[place].at(row)];
      if (parts.length > 1 && isPadding(when, cell, settings)) continue;
      for (const [index, label] of cells.entries()) turned[index].push(label);
      time.push(when);
      value.push(cell);
      sources.push(row);
      origins.push(place);
    }
  }
  const beside = dating.length > 0 ? `${listed(dating.map(({ name }) => name))} and ` : "";
  notes.push(
    `Took the times from ${beside}the header, ${listed([across[0].name])} to ${listed([across.at(-1)?.name])}.`,
  );
  const used = new Set([...labels, ...dating, ...across]);
  const unused = columns.filter((column) => column.size > 1 && !used.has(column));
  const skipped = [...unused.map(({ name }) => name), ...dropped.filter(Boolean)];
  if (skipped.length > 0) notes.push(`Skipped ${listed(skipped)}.`);
  const firstRowOf = (row: number) => sources.items.subarray(0, sources.length).indexOf(row);
  return {
    columns: [...turned, time, value],
    labels: turned,
    rows: sources.length,
    delimiter: table.delimiter,
    overflow: new Map([...(table.overflow ?? [])].map(([row, cell]) => [firstRowOf(row), cell])),
    rowNumber: (row) => table.rowNumber(sources.items[row]),
    origin: (row) => across[origins.items[row]].name,
  };
}

/** A corner that reads TIME names the header, not the column below it. */
function labelName(column: Column): string {
  return /^(column |V)1$/.test(column.name) || (isNamed(column, "time") && kindOf(column.cell(1)) === "text")
    ? "series"
    : column.name;
}

/** The rows with figures, but for totals: those in place of a time, and those that the other rows add up to. */
function rowsOfData(
  table: Table,
  across: Column[],
  labels: Column[],
  dating: Column[],
): { kept: number[]; dropped: string[] } {
  const all = Array.from({ length: table.rows }, (_, row) => row);
  const isLabelled = (columns: Column[], row: number) =>
    columns.some((column) => isTotalLabel(column.at(row)));
  const withFigures = all.filter(
    (row) => across.some((column) => kindOf(column.at(row)) === "number") && !isLabelled(dating, row),
  );
  // "Population, total" on every row says nothing.
  const telling = labels.filter((column) => withFigures.some((row) => !isTotalLabel(column.at(row))));
  const last = withFigures[withFigures.length - 1];
  const others = withFigures.filter((row) => !isLabelled(telling, row));
  const figures = across.filter((column) => kindOf(column.at(last)) === "number").slice(-12);
  const addsUp = (column: Column) => sumsUp(column, last, others);
  const endsInTotal =
    others.length > 0 && others.at(-1) !== last && figures.filter(addsUp).length >= 0.75 * figures.length;
  const kept = endsInTotal ? withFigures.slice(0, -1) : withFigures;
  const isKept = new Set(kept);
  const describe = (row: number) =>
    [...labels, ...dating]
      .map((column) => column.at(row))
      .join(" ")
      .trim();
  return { kept, dropped: all.filter((row) => !isKept.has(row)).map(describe) };
}

/** The time of each cell, row by row. */
function timesOf({ across, heading, parts }: Headings, rows: readonly number[]): Column {
  // Twelve months that do not begin with January are a fiscal year.
  const isFiscal =
    heading.name === "month" &&
    across.length === 12 &&
    (monthOf(String(heading.at(0)).toLowerCase()) ?? 1) > 1;
  const repeated = parts.map(({ column, unit }) => {
    const long = new Column(unit === "year" && isFiscal ? "fiscal year" : column.name);
    for (const row of rows)
      for (const place of across.keys()) long.push(column.at(column === heading ? place : row));
    return { column: long, unit };
  });
  return joinTime(repeated, rows.length * across.length);
}

/** Whether a cell only fills the grid, as that of 30 February does. */
function isPadding(when: Cell, cell: Cell, { missing = [] }: Settings): boolean {
  if (kindOf(cell) !== "empty" && Number(cell) !== 0 && !missing.includes(String(cell))) return false;
  const written = splitTime(String(when));
  const exists = (order: "dmy" | "mdy" | "ymd") => written && momentOf(written, { order, lastYear: 2045 });
  return (
    String(when).startsWith(NO_PLACE) ||
    Boolean(written && !(exists("dmy") || exists("mdy") || exists("ymd")))
  );
}

function isLineOfNumbers({ columns, rows }: Table): boolean {
  const isValue = (column: Column) =>
    /^column \d+$/.test(column.name) && /number|empty/.test(kindOf(column.at(0)));
  return rows === 1 && columns.length > 2 && columns.every(isValue);
}

/** A single line of numbers as a column. */
function standUp(table: Table, notes: string[]): Table {
  const { columns, delimiter } = table;
  const values = new Column("value");
  for (const column of columns) values.push(column.at(0));
  notes.push("Read the one line of numbers as one series.");
  return {
    columns: [values],
    rows: columns.length,
    delimiter,
    rowNumber: () => table.rowNumber(0),
    origin: (row) => columns[row].name,
  };
}
